// A block is glyphs that stand side by side. An avatar, or letters that touch, can join several lines in one.
import { bottom, intersect, right, union, type Rect } from '../pixels/geometry.ts';
import { from, kernel, withScratch, zeroed } from './kernel.ts';
import { EDGE, type EdgeMap } from './outlines.ts';

export const SMALLEST_LETTER = 6;
const VALLEY_MARGIN = SMALLEST_LETTER + 2;
/** Less than this share of large type's glyphs is edge, and more of small type's. */
const SPARSE = 0.36;

/** The glyphs of a block, cut where its lines meet, and without what towers over the type. */
export function separateLines(box: Rect, all: readonly Rect[], edges: EdgeMap): Rect[] {
  const usual = usualHeight(all, edges);
  const glyphs = all.filter((glyph) => !isBar(glyph, usual, all.length));
  if (glyphs.length === 1 && box.width < 2 * box.height) return glyphs;
  const isTall = ({ height }: Rect): boolean => height > 1.9 * usual;
  const counted = glyphs.filter((glyph) => !isTall(glyph) || glyph.width > 2 * glyph.height);
  const counts = box.height > 2 * VALLEY_MARGIN ? edgesByRow(edges, box, counted) : [];
  // The top of a large letter is one long edge, beside which its stems would look like the gap between two lines.
  const area = counted.reduce((sum, { width, height }) => sum + width * height, 0);
  const isLarge = usual > 16 && counts.reduce((sum, count) => sum + count, 0) < SPARSE * area;
  const cuts = valleys(isLarge ? edgesByRow(edges, box, counted, 2) : counts, 0, counts.length).map(
    (row) => box.y + row,
  );
  const plain = union(all.filter((glyph) => !isTall(glyph)));
  const bandsFor = (glyph: Rect): Rect[] => {
    // Brackets of several lines can touch, one above the other, beside the text of only one.
    const isStack = isTall(glyph) && glyph.width < 0.45 * glyph.height && glyph.height > 1.5 * plain.height;
    const rows = cuts.length === 0 && isStack ? [plain.y - 1, bottom(plain) + 1] : cuts;
    const tops = [box.y, ...rows.filter((y) => y > box.y && y < bottom(box))];
    return tops.map((y, i) => ({ ...box, y, height: (tops[i + 1] ?? bottom(box)) - y }));
  };
  const isPicture = (glyph: Rect): boolean =>
    isTall(glyph) &&
    glyph.width >= 0.7 * glyph.height &&
    glyph.width <= 2 * glyph.height &&
    cuts.some((y) => y > glyph.y && y < bottom(glyph) && isWhole(edges, glyph, y));
  return glyphs
    .filter((glyph) => !isPicture(glyph))
    .flatMap((glyph) => bandsFor(glyph).flatMap((band) => intersect(glyph, band) ?? []))
    .filter(({ height }) => height > 2);
}

/** Each glyph counts by its upright strokes, of which a short word has more than a large icon. */
function usualHeight(glyphs: readonly Rect[], { width, flags }: EdgeMap): number {
  const sorted = glyphs.toSorted((a, b) => a.height - b.height);
  const strokes = sorted.map((glyph) => {
    const start = (glyph.y + (glyph.height >> 1)) * width + glyph.x;
    let count = 0;
    for (let at = start; at < start + glyph.width; at++) count += flags[at]! & EDGE.right;
    return (1 + count) / glyph.height;
  });
  let left = 0.6 * strokes.reduce((sum, count) => sum + count);
  return sorted.find((_, i) => (left -= strokes[i]!) <= 0)!.height;
}

/** A divider, a caret or the side of a field. */
function isBar({ width, height }: Rect, usual: number, count: number): boolean {
  if (height < 18 || width > Math.max(3, height / 6)) return false;
  return count === 1 || height > 1.7 * usual;
}

/** For each row of `box`. Of edge pixels side by side, only the first `longest` count. */
function edgesByRow(
  { width, flags }: EdgeMap,
  box: Rect,
  glyphs: readonly Rect[],
  longest = width,
): number[] {
  return withScratch(() => {
    const counts = zeroed(Int32Array, box.height);
    for (const glyph of glyphs) {
      const [own, rows] = [from(flags, glyph.y * width + glyph.x), from(counts, glyph.y - box.y)];
      kernel('addEdgesByRow', own, width, glyph.width, glyph.height, longest, rows);
    }
    return Array.from(counts);
  });
}

/** Letters of two lines touch in a spot. A picture goes on from side to side. */
function isWhole(edges: EdgeMap, glyph: Rect, y: number): boolean {
  const width = Math.ceil(glyph.width / 3);
  const ends = [glyph.x, right(glyph) - width].map((x) => ({ x, y, width, height: 1 }));
  return ends.every((end) => edgesByRow(edges, end, [end])[0]! > 0);
}

/** The rows where a block is thinnest. */
function valleys(counts: readonly number[], from: number, to: number): number[] {
  const peaksBelow = counts.slice(from, to);
  for (let i = peaksBelow.length - 2; i >= 0; i--)
    peaksBelow[i] = Math.max(peaksBelow[i]!, peaksBelow[i + 1]!);
  let [cut, depth, peakAbove] = [-1, 0.22, 0];
  for (let row = from; row < to - VALLEY_MARGIN; row++) {
    peakAbove = Math.max(peakAbove, counts[row]!);
    const share = counts[row]! / Math.min(peakAbove, peaksBelow[row - from]!);
    if (row >= from + VALLEY_MARGIN && share < depth) [cut, depth] = [row, share];
  }
  return cut < 0 ? [] : [...valleys(counts, from, cut), cut, ...valleys(counts, cut, to)];
}
