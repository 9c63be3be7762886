import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Annotation } from '../../../../core/document/document.ts';
import { finished } from '../../../../core/document/finishing.ts';
import { flatten } from '../../../../core/document/flatten.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import type { GuideStep } from '../../../../core/guide/document.ts';
import type { MarksByStep, MergedPicture } from '../../../../core/guide/edits.ts';
import type { GuideFormat } from '../../../../core/guide/formats.ts';
import { mergedPictures } from '../../../../core/guide/merge.ts';
import { isSnip } from '../../../../core/history/entry.ts';
import { thumbnailOf } from '../../../../core/history/thumbnail.ts';
import type { StepPixels, StepSource } from '../../../../core/ipc/guide.ts';
import type { FinishOutcome } from '../../../../core/ipc/snip.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import { packScreen } from '../../../../core/pixels/packed-screen.ts';
import { attempt } from '../../../../core/result.ts';
import type { ActionId } from '../../../../core/tables/actions.ts';
import { collectGarbage } from '../../../files/collect-garbage.ts';
import { decodeBytes } from '../../../files/decode.ts';
import { encodeImage } from '../../../files/encode.ts';
import type { StepSnip } from '../../services/capture/guide.ts';
import { snipOfPicture, type Snip } from '../../services/capture/snip.ts';
import { hostIn } from '../../services/delivery/action.ts';
import { keptIn, outcomeOf } from '../../services/delivery/delivery.ts';
import { toolHandlers } from '../../services/editing/handlers.ts';
import { recognitionHandlers } from '../../services/editing/recognition-handlers.ts';
import { loadThumbnail } from '../../services/history/content.ts';
import { Painter } from '../../services/release/painter.ts';
import { Page } from '../../shell/page.ts';
import { boundsAround } from '../../shell/picture-window.ts';
import { snipOfEntry, stepOfSnip } from './new-steps.ts';
import type { GuideParts, GuideWork } from './parts.ts';
import { takeProposal } from './proposal.ts';
import { boxesForSecrets, boxesForWord } from './search.ts';

const WINDOW = { title: msg('title.guide'), minWidth: 900, minHeight: 540 };
const COMFORTABLE = { width: 1180, height: 800 };
const NO_SIZE = { width: 0, height: 0 };
/** How long other programs get to repaint what the window covered. */
const REPAINT_MS = 350;

/** The window in which a guide is edited and delivered. */
export class GuideWindow {
  readonly page: Page;
  /** Settles once the window has gone and its work has ended. */
  readonly ended: Promise<void>;
  private readonly painter = new Painter();
  /** Reading and painting take turns, so that few pictures are in memory at once. */
  private readonly inTurn = pLimit(1);
  private readonly thumbnails = pLimit(1);
  private running = new AbortController();
  /** The steps whose pixels are in memory for the tools, by id. */
  private readonly held = new Map<string, () => void>();
  private shown: string | undefined;

  constructor(
    private readonly parts: GuideParts,
    private readonly work: GuideWork,
    private readonly select: (signal?: AbortSignal) => Promise<Snip | undefined>,
  ) {
    const { gate, history } = parts;
    const { guide, draft } = work;
    const page: Page = (this.page = new Page(
      'guide',
      { ...WINDOW, ...boundsAround(NO_SIZE, NO_SIZE, COMFORTABLE) },
      {
        ...toolHandlers(parts),
        ...recognitionHandlers(parts, () => this.shownSnip),
        ...this.painter.handlers,
        'guide:propose': (proposal) => {
          takeProposal(guide, proposal);
          this.shown = proposal.shown;
          return gate.stepsOwingSearch(guide).length > 0;
        },
        'document:skipSearch': () => {
          for (const { id } of guide.document.steps) guide.snipOf(id).snip.skipSearch();
        },
        'guide:pixels': (id) => this.pixelsOf(id),
        'guide:thumbnail': (id) => this.thumbnails(() => this.thumbnailOf(guide.snipOf(id))),
        'guide:newStep': (from) => this.cancellable((signal) => this.newStep(from, signal)),
        'guide:snips': () =>
          history.inTurn(async () => history.folder.list(await history.folder.ids()).entries.filter(isSnip)),
        'history:thumbnail': (id) => loadThumbnail(history.folder, id),
        'guide:merge': (ids) => this.inTurn(() => this.merge(...ids)),
        'guide:findWord': (word) =>
          this.inEach(guide.document.steps, (step, signal) => boxesForWord(parts, step, word, signal)),
        'guide:findSecrets': () =>
          this.inEach(gate.stepsOwingSearch(guide), (step, signal) => boxesForSecrets(parts, step, signal)),
        'guide:deliver': async ({ action, format }) =>
          (await this.cancellable((signal) => this.deliver(action, format, signal))) ?? 'cancelled',
        'editor:openDropped': async ({ name, bytes }) => void (await parts.openIfKnown(name, bytes)),
        'guide:cancel': () => this.running.abort(),
        'guide:close': () => this.inTurn(() => draft.remove()).then(page.close),
      },
    ));
    this.painter.use(page);
    // The page knows whether closing would lose anything.
    page.window.on('close', (event) => {
      event.preventDefault();
      page.send('guide:closeAsked', null);
    });
    this.ended = page.closed.then(async () => {
      this.running.abort();
      this.thumbnails.clearQueue();
      await this.inTurn(() => draft.settled());
      this.letGoOf(() => true);
      setImmediate(collectGarbage);
    });
  }

  async start(notice?: Message): Promise<void> {
    const { guide, draft } = this.work;
    const { styles, guideFormat: format } = this.parts.state.now;
    const isKept = guide.released === guide.document && !draft.exists;
    this.page.send('guide:start', { guide: guide.document, styles, format, isKept, notice });
    await this.page.show();
  }

  private get shownSnip(): Snip | undefined {
    const { shown, page } = this;
    return shown && page.isOpen && this.held.has(shown) ? this.work.guide.snipOf(shown).snip : undefined;
  }

  private letGoOf(isDone: (id: string) => boolean): void {
    for (const [id, letGo] of this.held) if (isDone(id) && this.held.delete(id)) letGo();
  }

  private async pixelsOf(id: string): Promise<StepPixels> {
    const step = this.work.guide.snipOf(id);
    const letGo = await step.hold();
    this.letGoOf((each) => each !== this.shown || each === id);
    this.held.set(id, letGo);
    const strips = [...packScreen(step.snip.source[0]!.bitmap)];
    return { bounds: step.picture.bounds, strips, screenScale: step.screenScale };
  }

  private thumbnailOf(step: StepSnip): Promise<Uint8Array> {
    return step.use(async ({ source, document }) => {
      const { patches } = await this.painter.paint(source, document);
      return encodeImage(thumbnailOf(finished(flatten(source, document, patches), document)), 'png');
    });
  }

  private cancellable<Value>(work: (signal: AbortSignal) => Promise<Value>): Promise<Value | null> {
    return this.inTurn(() => {
      const { signal } = (this.running = new AbortController());
      return work(signal).catch((error: Error) => (signal.aborted ? null : Promise.reject(error)));
    });
  }

  private readonly onProgress = (share: number): void => this.page.send('guide:progress', share);

  private inEach(
    steps: readonly GuideStep[],
    find: (step: StepSnip, signal: AbortSignal) => Promise<Annotation[]>,
  ): Promise<MarksByStep | null> {
    return this.cancellable(async (signal) => {
      const found: Record<string, Annotation[]> = {};
      for (const [index, { id }] of steps.entries()) {
        this.onProgress(index / steps.length);
        found[id] = await find(this.work.guide.snipOf(id), signal);
      }
      return found;
    });
  }

  private async newStep(from: StepSource, signal: AbortSignal): Promise<GuideStep | null> {
    const { parts, work } = this;
    if (typeof from === 'object' && 'entry' in from)
      return stepOfSnip(parts, work, ...(await snipOfEntry(parts, from.entry)), signal);
    const takenAt = new Date();
    const snip =
      from === 'screen'
        ? await this.selectOnScreen(signal)
        : snipOfPicture(
            from === 'clipboard'
              ? await parts.clipboard.readPicture()
              : (await decodeBytes(from.bytes)).bitmap,
            { takenAt },
          );
    return snip ? stepOfSnip(parts, work, snip, '', signal) : null;
  }

  private async selectOnScreen(signal: AbortSignal): Promise<Snip | undefined> {
    this.page.window.hide();
    await sleep(REPAINT_MS);
    return this.select(signal).finally(() => this.page.show());
  }

  private merge(firstId: string, secondId: string): Promise<MergedPicture> {
    const { guide, draft } = this.work;
    const [first, second] = [firstId, secondId].map((id) =>
      guide.document.steps.find((step) => step.id === id),
    );
    if (!first || !second) throw new ExplainedError(msg('problem.snipClosed'));
    const later = guide.snipOf(secondId);
    return guide.snipOf(firstId).use((one) =>
      later.use((other) => {
        const { source, ...merged } = mergedPictures(
          { step: first, source: one.source },
          { step: second, source: other.source },
        );
        if (!source) return { id: secondId, ...merged };
        const step = guide.newStep(draft.add(source), later.screenScale, merged);
        if (one.isCleared(first.document) && other.isCleared(second.document))
          guide.snipOf(step.id).snip.skipSearch();
        return step;
      }),
    );
  }

  private async deliver(action: ActionId, format: GuideFormat, signal: AbortSignal): Promise<FinishOutcome> {
    const { delivery, gate, state } = this.parts;
    const { guide, draft } = this.work;
    const result = await attempt(async () => {
      const released = await gate.guide(guide, format, this.painter, { onProgress: this.onProgress, signal });
      return delivery.deliverFile(released, [action], hostIn(this.page.window));
    });
    if (result.outcome !== 'done') return outcomeOf(result);
    state.remember({ guideFormat: format });
    delivery.announce(result.value);
    await keptIn(result.value);
    // From here on, what was hidden or cropped away is in no file that has a name.
    await draft.remove();
    if (guide.released !== guide.document) draft.keep(guide);
    return 'done';
  }
}
