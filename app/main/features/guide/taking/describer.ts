import { renumbered } from '../../../../../core/document/steps.ts';
import { elementsAt } from '../../../../../core/elements/elements.ts';
import type { StepAction } from '../../../../../core/guide/action.ts';
import { captionOf } from '../../../../../core/guide/caption.ts';
import { numbersOf, withDocument, withStep } from '../../../../../core/guide/document.ts';
import { indexOfStep } from '../../../../../core/guide/edits.ts';
import { targetAt, type Target } from '../../../../../core/guide/label.ts';
import { marksFor } from '../../../../../core/guide/marks.ts';
import { t } from '../../../../../core/language/translate.ts';
import { Listeners } from '../../../../../core/listeners.ts';
import {
  contains,
  intersect,
  translate,
  type Point,
  type Rect,
} from '../../../../../core/pixels/geometry.ts';
import { readablePicture } from '../../../../../core/recognition/visible.ts';
import { collectGarbage } from '../../../../files/collect-garbage.ts';
import type { Guide, StepSnip } from '../../../services/capture/guide.ts';
import type { Needs } from '../../../services/index.ts';
import { StepSecrets } from './secrets.ts';

/** How far from a click its label may stand, in pixels at 100%. */
const REACH = { x: 700, y: 140 };
/** From this size on, a step's copies are worth a garbage collection. */
const LARGE_PIXELS = 3_000_000;

interface Described {
  readonly target: Target;
  readonly words: readonly Rect[];
}

const UNKNOWN: Described = { target: {}, words: [] };

/** Gives each new step its boxes, caption, marks and crop: in the background, while the user goes on. */
export class Describer {
  /** Tells after each step. */
  readonly progress = new Listeners();
  private readonly secrets: StepSecrets;
  private readonly stopping = new AbortController();
  /** By the id of a step, where its typing went. */
  private readonly typedAt = new Map<string, Point>();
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
    const { guide, services } = this;
    const { signal } = this.stopping;
    // A map's iterator also meets what is added on the way.
    for (const [id, action] of guide.undescribed) {
      const step = guide.snipOf(id);
      const described = await step
        .use(async () => ((await this.secrets.cover(id, signal)) ? this.read(step, action) : UNKNOWN))
        .catch(
          (error: unknown) => (
            signal.aborted || void services.log('A step could not be read', error),
            UNKNOWN
          ),
        );
      if (signal.aborted) return;
      // It may have been taken back meanwhile, or have turned out to be a double click.
      if (guide.undescribed.get(id) === action) this.apply(id, action, described);
      if (step.picture.bounds.width * step.picture.bounds.height >= LARGE_PIXELS) collectGarbage();
      this.progress.tell();
    }
  }

  /** From the picture with its boxes, so that a caption cannot quote what they hide. */
  private async read(
    { snip, picture, screenScale: scale }: StepSnip,
    action: StepAction,
  ): Promise<Described> {
    const at = 'at' in action ? action.at : undefined;
    if (!at || !contains(picture.bounds, at)) return UNKNOWN;
    const [dx, dy] = [Math.round(REACH.x * scale), Math.round(REACH.y * scale)];
    const crop = intersect({ x: at.x - dx, y: at.y - dy, width: 2 * dx, height: 2 * dy }, picture.bounds)!;
    const near = readablePicture(snip.source, { ...snip.document, crop });
    const inward = <Each extends Point>(each: Each): Each => translate(each, -crop.x, -crop.y);
    const outward = (rect: Rect): Rect => translate(rect, crop.x, crop.y);
    const reading = this.services.recognition.words(near, { signal: this.stopping.signal });
    const elements = elementsAt(near, inward(at)).map(({ bounds }) => bounds);
    const rows = await reading;
    const typedAt = [...this.typedAt].flatMap(([id, place]) => (id === snip.id ? [] : inward(place)));
    const { label, control } = targetAt(
      inward(at),
      { rows, elements, scale, typedAt },
      action.kind === 'typing',
    );
    return {
      target: { label: label && { ...label, box: outward(label.box) }, control: control && outward(control) },
      words: rows.flat().map(({ box }) => outward(box)),
    };
  }

  private apply(id: string, action: StepAction, { target, words }: Described): void {
    const { guide } = this;
    const { picture, screenScale: scale } = guide.snipOf(id);
    if (action.kind === 'typing' && action.at) this.typedAt.set(id, action.at);
    const number = numbersOf(guide.document.steps)[indexOfStep(guide.document, id)] ?? 1;
    const numbering = { id, number, colour: this.services.state.now.styles.colour };
    const { crop, marks } = marksFor(action, target, { bounds: picture.bounds, scale, words }, numbering);
    guide.undescribed.delete(id);
    guide.propose(
      withStep(guide.document, id, (step) => {
        const others = step.document.annotations.filter((mark) => !mark.id.startsWith(id));
        const caption = t(captionOf(action, target.label?.text));
        return withDocument(
          { ...step, caption, quotes: target.label && [target.label] },
          { ...step.document, crop, annotations: renumbered([...others, ...marks]) },
        );
      }),
    );
  }
}
