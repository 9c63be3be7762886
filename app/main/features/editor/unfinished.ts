import { reasonOf } from '../../../../core/errors.ts';
import { newEntryId } from '../../../../core/history/entry.ts';
import { joined, msg, type Message } from '../../../../core/language/message.ts';
import type { Snip } from '../../services/capture/snip.ts';
import { loadSnip } from '../../services/history/content.ts';
import type { Shelf } from '../../services/history/shelf.ts';
import type { Needs } from '../../services/index.ts';
import { UnsavedOffer } from '../../services/unsaved-offer.ts';
import type { EditorWindow } from './window.ts';

/** An editor that dies twice within this time would go on doing so. */
const RELAPSE_MS = 5000;

/** Makes the editors' work outlast their renderer processes and the app. */
export class Unfinished {
  private readonly known = new WeakMap<Snip, { readonly id: string; diedAt?: number }>();
  /** The work that has no window, with its id on the shelf. The snip is null where only the shelf has it. */
  private readonly homeless: UnsavedOffer<{ readonly id: string; readonly snip: Snip | null }>;
  private isQuitting = false;

  constructor(
    private readonly services: Needs<'gate' | 'log' | 'toasts'>,
    private readonly shelf: Shelf,
    private readonly open: (snip: Snip, title?: Message) => Promise<void>,
  ) {
    this.homeless = new UnsavedOffer(services.toasts, {
      title: (count) => msg('unfinished.title', { count }),
      detail: (count) => msg('unfinished.detail', { count }),
      open: ({ id, snip }) => this.reopen(id, snip),
      discard: ({ id }) => shelf.remove(id),
    });
  }

  /** From when the editor has started until it has gone. */
  follow(editor: EditorWindow, snip: Snip, title: Message): void {
    const { shelf, services } = this;
    const work = this.known.get(snip) ?? { id: newEntryId(new Date()) };
    this.known.set(snip, work);
    const store = (): void =>
      editor.isUnsaved
        ? shelf.putUnfinished(work.id, snip.id, services.gate.unfinished(snip))
        : shelf.remove(work.id);
    const stops = [snip.changes.add(store), editor.unsavedChanges.add(store)];
    store();
    void editor.page.closed.then(() => {
      for (const stop of stops) stop();
      const { death } = editor.page;
      if (this.isQuitting) return;
      if (!death) return shelf.remove(work.id);
      void services.log(`An editor's renderer process ended (${death})`);
      snip.origin = { ...snip.origin, isKept: !editor.isUnsaved };
      const isRelapse = performance.now() - (work.diedAt ?? -Infinity) < RELAPSE_MS;
      work.diedAt = performance.now();
      const cause =
        death === 'oom'
          ? msg('problem.editorStopped.memory')
          : msg('problem.editorStopped.process', { reason: death });
      if (isRelapse) return this.putAside(work.id, snip, cause);
      services.toasts.show({
        tone: 'problem',
        title: msg('problem.editorStopped'),
        detail: joined([cause, msg('unfinished.back')], 'lines'),
      });
      void this.reopen(work.id, snip, title);
    });
  }

  /** What earlier runs left. Call it before any editor opens. */
  async offerLeft(): Promise<void> {
    for (const id of await this.shelf.left()) this.homeless.add(id, { id, snip: null });
    this.homeless.offer();
  }

  /** The editors that close from now on keep their work. */
  quit(): void {
    this.isQuitting = true;
  }

  private async reopen(id: string, held: Snip | null, title?: Message): Promise<void> {
    try {
      const snip = held ?? (await loadSnip(this.shelf.folder, id)).asRecovered();
      if (!held) this.known.set(snip, { id });
      await this.open(snip, title);
    } catch (error) {
      if (!this.isQuitting) this.putAside(id, held, reasonOf(error));
    }
  }

  private putAside(id: string, snip: Snip | null, problem: Message): void {
    this.homeless.add(id, { id, snip });
    this.homeless.offer([problem]);
  }
}
