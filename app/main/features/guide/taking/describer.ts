import { renumbered } from '../../../../../core/document/steps.ts';
import type { StepAction } from '../../../../../core/guide/action.ts';
import { captionOf } from '../../../../../core/guide/caption.ts';
import { numbersOf, withDocument, withStep } from '../../../../../core/guide/document.ts';
import { indexOfStep } from '../../../../../core/guide/edits.ts';
import { marksFor } from '../../../../../core/guide/marks.ts';
import { targetAt, type Target } from '../../../../../core/guide/target/target.ts';
import { View } from '../../../../../core/guide/target/view.ts';
import { Typing } from '../../../../../core/guide/typed.ts';
import { t } from '../../../../../core/language/translate.ts';
import { Listeners } from '../../../../../core/listeners.ts';
import { contains, intersect, type Rect } from '../../../../../core/pixels/geometry.ts';
import type { Row } from '../../../../../core/recognition/types.ts';
import { readablePicture } from '../../../../../core/recognition/visible.ts';
import { movedRows } from '../../../../../core/recognition/phrases.ts';
import { collectGarbage } from '../../../../files/collect-garbage.ts';
import type { Guide, StepSnip } from '../../../services/capture/guide.ts';
import type { Needs } from '../../../services/index.ts';
import { StepSecrets } from './secrets.ts';

/** From this size on, a step's copies are worth a garbage collection. */
const LARGE_PIXELS = 3_000_000;

/** Gives each new step its boxes, caption, marks and crop: in the background, while the user goes on. */
export class Describer {
  /** Tells after each step. */
  readonly progress = new Listeners();
  private readonly secrets: StepSecrets;
  private readonly stopping = new AbortController();
  /** By the id of a step, its typing. */
  private readonly typings = new Map<string, Typing>();
  /** The last step's typing, which shows only in the next step's picture. */
  private unseen: { readonly id: string; readonly typing: Typing } | undefined;
  private running: Promise<void> | undefined;

  constructor(
    private readonly services: Needs<'log' | 'recognition' | 'state'>,
    private readonly guide: Guide,
  ) {
    this.secrets = new StepSecrets(services, guide);
  }

  /** Call it whenever a step has become undescribed. */
  wake(): void {
    this.running ??= this.describeAll().finally(() => (this.running = undefined));
  }

  /** Once no more steps will come. */
  async finish(): Promise<void> {
    const { guide, stopping } = this;
    while (guide.undescribed.size > 0 && !stopping.signal.aborted) await (this.wake(), this.running);
    for (const { id } of guide.document.steps) if (!stopping.signal.aborted) await this.secrets.lookBack(id);
    if (!stopping.signal.aborted) guide.selection = undefined;
  }

  /** What is left stays undescribed, in the draft too. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async describeAll(): Promise<void> {
    // A map's iterator also meets what is added on the way.
    for (const [id, action] of this.guide.undescribed) {
      const { width, height } = this.guide.snipOf(id).picture.bounds;
      await this.describe(id, action);
      if (this.stopping.signal.aborted) return;
      if (width * height >= LARGE_PIXELS) collectGarbage();
      this.progress.tell();
    }
  }

  private async describe(id: string, action: StepAction): Promise<void> {
    const { guide, services } = this;
    const { signal } = this.stopping;
    const step = guide.snipOf(id);
    const report = (error: unknown): undefined =>
      void (signal.aborted || services.log('A step could not be read', error));
    const seen = await step
      .use(async ({ source }) => {
        const view = new View(source[0]!, step.screenScale);
        const isCovered = await this.secrets.cover(id, signal);
        return { view, target: (isCovered && (await this.read(step, action, view).catch(report))) || {} };
      })
      .catch(report);
    // It may have been taken back meanwhile, or have turned out to be a double click.
    if (!signal.aborted && guide.undescribed.get(id) === action) this.apply(id, action, seen);
  }

  private async read(step: StepSnip, action: StepAction, view: View): Promise<Target> {
    const { id } = step.snip;
    const at = 'at' in action && action.at && contains(view.bounds, action.at) ? action.at : undefined;
    const { unseen } = this;
    if (unseen && unseen.id !== id) {
      unseen.typing.seeAfter(await this.rowsIn(step, unseen.typing.area));
      this.unseen = undefined;
    }
    if (action.kind === 'typing') {
      const typing = new Typing(at, view);
      typing.seeBefore(await this.rowsIn(step, typing.area));
      this.typings.set(id, typing);
      this.unseen = { id, typing };
    }
    if (!at) return {};
    const { label, control } = await targetAt(
      at,
      view,
      (area) => this.rowsIn(step, area),
      action.kind === 'typing',
    );
    const isTyped = label && [...this.typings.values()].some((typing) => typing.wrote(label, view));
    return { label: isTyped ? undefined : label, control };
  }

  /** From the picture with its boxes, so that a caption cannot quote what they hide. */
  private async rowsIn({ snip, picture }: StepSnip, area: Rect): Promise<Row[]> {
    const crop = intersect(area, picture.bounds);
    if (!crop) return [];
    const part = readablePicture(snip.source, { ...snip.document, crop });
    // In the languages of the search for secrets, whose lines are then not read again.
    const options = { signal: this.stopping.signal, everyBuiltIn: true, lend: () => undefined };
    return movedRows(await this.services.recognition.words(part, options), crop.x, crop.y);
  }

  private apply(id: string, action: StepAction, seen: { view: View; target: Target } | undefined): void {
    const { guide } = this;
    const number = numbersOf(guide.document.steps)[indexOfStep(guide.document, id)] ?? 1;
    const numbering = { id, number, colour: this.services.state.now.styles.colour };
    const { crop, marks } = seen
      ? marksFor(action, seen.target, seen.view, numbering)
      : { crop: guide.snipOf(id).picture.bounds, marks: [] };
    const label = seen?.target.label;
    guide.undescribed.delete(id);
    guide.propose(
      withStep(guide.document, id, (step) => {
        const others = step.document.annotations.filter((mark) => !mark.id.startsWith(id));
        return withDocument(
          { ...step, caption: t(captionOf(action, label?.text)), quotes: label && [label] },
          { ...step.document, crop, annotations: renumbered([...others, ...marks]) },
        );
      }),
    );
  }
}
