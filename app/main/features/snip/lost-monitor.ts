import { bareDocument } from '../../../../core/document/document.ts';
import { msg } from '../../../../core/language/message.ts';
import { sameRect, union } from '../../../../core/pixels/geometry.ts';
import type { Needs } from '../../services/index.ts';
import type { FrozenDesktop } from '../../services/screen/frozen-desktop.ts';
import { newSnip, type Snip } from '../../services/capture/snip.ts';

/** What was frozen on a monitor that has gone is out of the overlay's reach, but not of the editor's. */
export function offerIfMonitorWent(
  { delivery, screens, toasts }: Needs<'delivery' | 'screens' | 'toasts'>,
  desktop: FrozenDesktop,
  { source, isEdited, document }: Snip,
): void {
  const frozen = desktop.pictures.map(({ monitor }) => monitor.bounds);
  const origin = { takenAt: desktop.takenAt, onDesktop: false };
  const snip = newSnip(source, isEdited ? document : bareDocument(union(frozen)), origin);
  const edit = (): void => toasts.ifFails(msg('problem.editorNotOpened'), delivery.edit(snip));
  async function offer(): Promise<void> {
    const monitors = await (await screens.capture()).monitors();
    if (frozen.every((bounds) => monitors.some((monitor) => sameRect(monitor.bounds, bounds)))) return;
    toasts.show({
      tone: 'problem',
      title: msg('screens.changed'),
      detail: msg('screens.changed.detail'),
      buttons: [{ label: msg('action.edit.short'), run: edit }],
    });
  }
  // It fails when the app is quitting. Any other cause shows with the next snip.
  offer().catch(() => undefined);
}
