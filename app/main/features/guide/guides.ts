import { existsSync } from 'node:fs';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { MAX_STEPS, type GuideStep } from '../../../../core/guide/document.ts';
import { joined, msg, type Message } from '../../../../core/language/message.ts';
import { done } from '../../../../core/result.ts';
import type { Container } from '../../../files/editable/container.ts';
import { Guide } from '../../services/capture/guide.ts';
import type { Snip } from '../../services/capture/snip.ts';
import type { Action } from '../../services/delivery/action.ts';
import type { ReleasedGuide } from '../../services/release/gate.ts';
import { UnsavedOffer } from '../../services/unsaved-offer.ts';
import { GuideDraft } from './draft/draft.ts';
import { guideOfRelease, snipOfEntry, stepOfSnip } from './new-steps.ts';
import type { GuideParts, GuideWork } from './parts.ts';
import { Describer } from './taking/describer.ts';
import { GuideWindow } from './window.ts';

/** Shorter work needs no word. */
const BUSY_AFTER_MS = 700;

/** The guide windows, one for each guide, and the drafts that still want one. */
export class Guides {
  private readonly windows = new Map<string, GuideWindow>();
  private readonly describers = new Set<Describer>();
  private readonly unsaved: UnsavedOffer<GuideDraft>;
  private readonly unsavedFound: Promise<void>;
  private isQuitting = false;

  /** `select` has the user select a part of the screen. */
  constructor(
    private readonly parts: GuideParts,
    private readonly select: (signal?: AbortSignal) => Promise<Snip | undefined>,
  ) {
    this.unsaved = new UnsavedOffer(parts.toasts, {
      title: (count) => msg('guide.unsaved', { count }),
      detail: () => msg('guide.unsaved.detail'),
      open: (draft) => this.recover(draft),
      discard: (draft) => draft.remove(),
    });
    this.unsavedFound = this.findUnsaved();
  }

  /** From now on each change to the guide goes to its draft. */
  newWork(guide: Guide, draft = new GuideDraft(guide.id)): GuideWork {
    guide.keepsSecrets = !this.parts.settings.now.guideHidesSecrets;
    guide.changes.add(() => draft.keep(guide));
    return { guide, draft };
  }

  /** Shows the guide once `describer` has ended. It never fails: a draft that cannot be opened stays, and is offered. */
  async open(work: GuideWork, describer: Describer, problems: readonly Message[] = []): Promise<void> {
    if (this.isQuitting) return describer.stop().then(() => work.draft.close());
    this.describers.add(describer);
    const notice = problems.length > 0 ? joined(problems, 'lines') : undefined;
    await this.show(work, describer.finish(), notice).finally(() => this.describers.delete(describer));
  }

  /** Edit, for a guide that has been delivered. */
  readonly action: Action<ReleasedGuide> = async (released) => {
    const window = this.windows.get(released.id);
    // Its draft has edits that the release lacks.
    const draft = this.unsaved.take(released.id);
    if (window) await window.page.show();
    else await (draft ? this.recover(draft) : this.show(this.newWork(guideOfRelease(released))));
    return done({});
  };

  async openEditable(container: Container): Promise<void> {
    const { guideOfEditableFile } = await import('./editable-file.ts');
    await this.show(this.newWork(await this.withBusyToast(guideOfEditableFile(container))));
  }

  /** A new guide of these history entries. They stay as they are. */
  async openSnips(ids: readonly string[]): Promise<void> {
    if (ids.length > MAX_STEPS) throw new ExplainedError(msg('guide.full', { count: MAX_STEPS }));
    const work = this.newWork(new Guide());
    const steps: GuideStep[] = [];
    const gather = async (): Promise<void> => {
      for (const id of ids)
        steps.push(await stepOfSnip(this.parts, work, ...(await snipOfEntry(this.parts, id))));
    };
    await this.withBusyToast(gather()).catch(async (error: unknown) => {
      await work.draft.remove().finally(() => work.draft.close());
      throw error;
    });
    work.guide.propose({ ...work.guide.document, steps });
    await this.show(work);
  }

  async putAside(draft: GuideDraft, problems: readonly Message[]): Promise<void> {
    await draft.close();
    if (this.isQuitting || !existsSync(draft.recordPath)) return;
    this.unsaved.add(draft.id, new GuideDraft(draft.id));
    this.unsaved.offer(problems);
  }

  /** What earlier runs left. */
  async offerUnsaved(): Promise<void> {
    await this.unsavedFound;
    this.unsaved.offer();
  }

  /** Their drafts stay, and are offered at the next start. */
  async closeAll(): Promise<void> {
    this.isQuitting = true;
    const windows = [...this.windows.values()];
    for (const window of windows) window.page.close();
    await Promise.all([...this.describers].map((describer) => describer.stop()));
    await Promise.all(windows.map(({ ended }) => ended));
  }

  private async findUnsaved(): Promise<void> {
    for (const draft of await GuideDraft.all()) {
      if (existsSync(draft.recordPath)) this.unsaved.add(draft.id, draft);
      else await draft.remove().catch(() => undefined);
    }
  }

  private async recover(draft: GuideDraft): Promise<void> {
    try {
      const work = this.newWork(await draft.load(), draft);
      if (work.guide.document.steps.length > 0)
        return await this.open(work, new Describer(this.parts, work.guide));
      await draft.remove().finally(() => draft.close());
      this.parts.toasts.show({ tone: 'problem', title: msg('guide.empty') });
    } catch (error) {
      void this.parts.log('A guide could not be opened', error);
      await this.putAside(draft, [reasonOf(error)]);
    }
  }

  private withBusyToast<Value>(work: Promise<Value>): Promise<Value> {
    let end: (() => void) | undefined;
    const show = (): void =>
      void (end = this.parts.toasts.keep({ tone: 'busy', title: msg('guide.preparing') }));
    const timer = setTimeout(show, BUSY_AFTER_MS);
    return work.finally(() => (clearTimeout(timer), end?.()));
  }

  /** The page starts while the steps are still being read. */
  private async show(work: GuideWork, described?: Promise<void>, notice?: Message): Promise<void> {
    const { guide, draft } = work;
    const window = new GuideWindow(this.parts, work, this.select);
    this.windows.set(guide.id, window);
    let problem = msg('recorder.unsaved.windowClosed');
    void window.ended.then(() => {
      this.windows.delete(guide.id);
      return Promise.allSettled([described]).then(() => this.putAside(draft, [problem]));
    });
    try {
      await this.withBusyToast(Promise.resolve(described));
      await window.start(notice);
    } catch (error) {
      problem = reasonOf(error);
      window.page.close();
    }
  }
}
