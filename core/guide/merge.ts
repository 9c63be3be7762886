import { moved } from '../document/annotations.ts';
import { bareDocument, type Annotation, type SnipDocument } from '../document/document.ts';
import { checkLimits } from '../document/finishing.ts';
import { renumbered } from '../document/steps.ts';
import { storedCopy } from '../document/stored-copy.ts';
import { lumaOf, motionFrame, type MotionFrame } from '../motion/frame.ts';
import { patchOf, shareAt } from '../motion/patch.ts';
import { compose, placedBounds, toRgba, type PlacedBitmap } from '../pixels/bitmap.ts';
import { sameRect, translate, union } from '../pixels/geometry.ts';
import type { GuideStep, Quote } from './document.ts';
import { withStoredDocument } from './stored.ts';

export interface StepWithSource {
  readonly step: GuideStep;
  readonly source: readonly PlacedBitmap[];
}

export interface Merged {
  /** Absent where the later step's own serves. */
  readonly source?: PlacedBitmap;
  readonly document: SnipDocument;
  readonly quotes: Quote[];
}

const GAP = 24;
/** Of the edges that the earlier step shows, the later must have this share for the two to be of one screen. */
const STILL_THERE = 0.6;
const NO_SHIFT = { x: 0, y: 0 };

const isPlain = ({ reshapes = [], outline }: SnipDocument): boolean => reshapes.length === 0 && !outline;

function areOfOneScreen(earlier: StepWithSource, later: StepWithSource): boolean {
  const boundsOf = ({ source }: StepWithSource) => union(source.map(placedBounds));
  if (![earlier, later].every(({ step }) => isPlain(step.document))) return false;
  if (!sameRect(boundsOf(earlier), boundsOf(later))) return false;
  const { crop } = earlier.step.document;
  const frameOf = ({ source }: StepWithSource): MotionFrame => motionFrame(lumaOf(compose(source, crop)));
  const patch = patchOf(frameOf(earlier), { ...crop, ...NO_SHIFT });
  return (shareAt(patch, frameOf(later), NO_SHIFT) ?? 0) >= STILL_THERE;
}

/** Marks that were copied from one step to the other have the same id. */
function together(first: readonly Annotation[], second: readonly Annotation[]): Annotation[] {
  const taken = new Set(second.map(({ id }) => id));
  const own = first.map((each) => (taken.has(each.id) ? { ...each, id: `+${each.id}`.slice(0, 64) } : each));
  return renumbered([...own, ...second]);
}

/** Two steps on one screen share the later picture. Others are stacked, each as far as it shows. */
export function mergedPictures(earlier: StepWithSource, later: StepWithSource): Merged {
  if (areOfOneScreen(earlier, later)) {
    const [first, second] = [earlier.step, later.step];
    // Together they may show more than either did, but only what lies between them.
    const crop = union([first.document.crop, second.document.crop]);
    const annotations = together(first.document.annotations, second.document.annotations);
    const quotes = [first, second].flatMap((step) => step.quotes ?? []);
    return { document: { ...second.document, crop, annotations }, quotes };
  }
  let top = 0;
  const [first, second] = [earlier, later].map(({ step, source }) => {
    const copy = storedCopy(source, step.document);
    const { document, quotes = [] } = withStoredDocument(step, copy.document);
    const [dx, dy] = [-document.crop.x, top - document.crop.y];
    top += document.crop.height + GAP;
    return {
      piece: { origin: { x: dx, y: dy }, bitmap: toRgba(copy.bitmap) },
      crop: translate(document.crop, dx, dy),
      annotations: document.annotations.map((each) => moved(each, dx, dy)),
      quotes: quotes.map((quote) => ({ ...quote, box: translate(quote.box, dx, dy) })),
    };
  });
  const crop = union([first!.crop, second!.crop]);
  const document = { ...bareDocument(crop), annotations: together(first!.annotations, second!.annotations) };
  checkLimits({ ...document, reshapes: [{ kind: 'keep', rect: crop }] });
  return {
    source: { origin: crop, bitmap: compose([first!.piece, second!.piece], crop) },
    document,
    quotes: [...first!.quotes, ...second!.quotes],
  };
}
