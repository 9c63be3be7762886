import { bareDocument, type SnipDocument } from '../../../core/document/document.ts';
import { sameRect, union } from '../../../core/pixels/geometry.ts';
import { openEditor } from '../editor/open.ts';
import { showToast } from '../windows/toast.ts';
import { sourceOf, type FrozenDesktop } from './frozen-desktop.ts';
import { screenCapture } from './screen-reader.ts';

/** What was frozen on a monitor that has gone is out of the overlay's reach, but not of the editor's. */
export async function offerIfMonitorWent(desktop: FrozenDesktop, draft?: SnipDocument): Promise<void> {
  const frozen = desktop.pictures.map(({ monitor }) => monitor.bounds);
  const monitors = await (await screenCapture()).monitors();
  if (frozen.every((bounds) => monitors.some((monitor) => sameRect(monitor.bounds, bounds)))) return;
  const document = draft ?? bareDocument(union(frozen));
  showToast(
    {
      tone: 'problem',
      title: 'The monitors changed',
      detail: 'The frozen screen can still be edited.',
      action: 'Edit',
    },
    () => openEditor(sourceOf(desktop), document, { takenAt: desktop.takenAt, onDesktop: false }),
  );
}
