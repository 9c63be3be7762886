import { median, type Grey } from './image.ts';
import { kernel, scratch, withScratch, zeroed } from './kernel.ts';

export interface Metrics {
  /** The row just below the letters that stand on the line. */
  readonly baseline: number;
  /** From the baseline to the top of the tall letters. */
  readonly letterHeight: number;
}

/** A run of ink down one column, from its first row to just after its last. */
interface Stroke {
  readonly x: number;
  readonly top: number;
  readonly end: number;
}

const SMALLEST_TYPE = 6;
/** Where a dash lies above the baseline, in heights of a tall letter. */
const DASH_LEVEL = 0.4;

/**
 * Each column of ink votes, so that an icon, a divider or an underline is outvoted by the letters. A line of
 * dashes has no letters to go by, and comes with the `knownHeight` of those near it.
 */
export function measure(ink: Grey, knownHeight?: number): Metrics {
  if (knownHeight !== undefined)
    return { baseline: Math.round(ink.height / 2 + DASH_LEVEL * knownHeight), letterHeight: knownHeight };
  const all = strokesOf(ink);
  const usual = new Int32Array(all.map(({ top, end }) => end - top)).sort().at(-1 - (all.length >> 3)) ?? 0;
  const shapes = shapesOf(all);
  const feet = shapes.map((shape) => feetOf(shape).filter(({ top, end }) => end - top >= 0.25 * usual));
  const strokes = feet.flat();
  if (strokes.length === 0)
    return { baseline: ink.height, letterHeight: Math.max(SMALLEST_TYPE, ink.height) };

  const baseline = vote(
    feet.filter((shape) => shape.length > 0),
    ink.height,
    usual > 16 ? 0.9 : 0.5,
  );
  const stands = ({ end }: Stroke): boolean => Math.abs(end - baseline) <= 1 + usual / 12;
  const standing = strokes.filter(stands);
  // A lone bracket or slash ends at another row in each column.
  if (
    standing.length === 0 ||
    (shapes.length === 1 && standing.length < 0.3 * strokes.length) ||
    strokes.length < 0.5 * usual
  ) {
    const { top, end } = extentOf(strokes);
    return { baseline: end, letterHeight: Math.max(SMALLEST_TYPE, end - top) };
  }
  const letters = shapes.filter((shape) => shape.some(stands) && !isIcon(shape, baseline, stands)).flat();
  const own = letters.filter(stands);
  const tallest =
    1.65 * Math.max(0, median((own.length > 0 ? own : standing).map(({ top }) => baseline - top)));
  // The top of an A or a T does not lie over its feet.
  const heights = (own.length > 0 ? letters : standing).map(({ top }) => baseline - top);
  const likely = new Int32Array(heights.filter((height) => height <= tallest)).sort();
  return {
    baseline,
    letterHeight: Math.max(SMALLEST_TYPE, likely.at(-1 - Math.floor(likely.length / 100))!),
  };
}

/** The lowest row where many strokes end. An equals sign can have more, and a large shape counts as one letter. */
function vote(shapes: readonly Stroke[][], rows: number, slack: number): number {
  const heights = shapes.map(extentOf).map(({ top, end }) => end - top);
  const usual = median(heights);
  const votes = new Float64Array(rows + 2);
  shapes.forEach((shape, i) => {
    const weight = (usual / Math.max(usual, heights[i]!)) ** 1.5;
    for (const { end } of shape) votes[end]! += weight;
  });
  const support = Array.from(
    votes,
    (own, row) => own + slack * ((votes[row - 1] ?? 0) + (votes[row + 1] ?? 0)),
  );
  const most = Math.max(...support);
  return support.findLastIndex((own, row) => own >= 0.7 * most && own >= (support[row - 1] ?? 0));
}

/** Strokes with no blank column between them. */
function shapesOf(strokes: readonly Stroke[]): Stroke[][] {
  const shapes: Stroke[][] = [];
  strokes.forEach((stroke, i) => {
    if (strokes[i - 1]?.x !== stroke.x - 1) shapes.push([]);
    shapes.at(-1)!.push(stroke);
  });
  return shapes;
}

/** The bowl of a P ends higher than any baseline lies above a descender. */
function feetOf(shape: readonly Stroke[]): Stroke[] {
  const { top, end } = extentOf(shape);
  return shape.length > 1.2 * (end - top)
    ? [...shape]
    : shape.filter((stroke) => end - stroke.end <= 0.33 * (end - top));
}

/** About as wide as high, and hanging below the line as an icon centred on it does. Of a Д or a Q, only the tail does. */
function isIcon(shape: readonly Stroke[], baseline: number, stands: (stroke: Stroke) => boolean): boolean {
  const { top, end } = extentOf(shape);
  const hanging = shape.filter((stroke) => stroke.end > baseline + (end - top) / 12 && !stands(stroke));
  return hanging.length > 0.3 * shape.length && shape.length <= 1.6 * (end - top);
}

function extentOf(strokes: readonly Stroke[]): { top: number; end: number } {
  return {
    top: strokes.reduce((least, { top }) => Math.min(least, top), Infinity),
    end: strokes.reduce((most, { end }) => Math.max(most, end), 0),
  };
}

function strokesOf({ width, height, data }: Grey): Stroke[] {
  return withScratch(() => {
    const [tops, ends] = [scratch(Int32Array, width), scratch(Int32Array, width)];
    const [isRule, darkest] = [zeroed(Uint8Array, height), zeroed(Uint8Array, width + 4)];
    kernel('findStrokes', data, width, height, isRule, darkest, tops, ends);
    const strokes: Stroke[] = [];
    for (let x = 0; x < width; x++)
      if (tops[x]! < ends[x]!) strokes.push({ x, top: tops[x]!, end: ends[x]! });
    return strokes;
  });
}
