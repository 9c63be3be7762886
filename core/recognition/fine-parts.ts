// Where a code may read only when enlarged, told by shape alone: reading the text first would take as long as enlarging it.
import { bottom, inflate, intersect, right, type Rect } from '../pixels/geometry.ts';
import { isFine, joined } from './code-areas.ts';
import type { OpaqueImage } from './image.ts';
import type { Outline } from './outlines.ts';

const TALLEST_WORD = 20;
const WIDEST_SPACE = 8;
const SHORTEST_BARS = 24;
/** Of a level, on average, between two rows of the same bars. */
const SAME_ROW = 8;
const MARGIN = 32;

/** Two lines across it are alike, and change often. */
function isBars({ width, pixels }: OpaqueImage, outline: Outline): boolean {
  if (Math.min(outline.width, outline.height) < 6 || outline.area < 0.3 * outline.width * outline.height)
    return false;
  const level = (at: number): number => (pixels[at]! >> 8) & 255;
  return [
    [outline.width, 1, outline.height, width],
    [outline.height, width, outline.width, 1],
  ].some(([length = 0, step = 0, depth = 0, across = 0]) => {
    const [first = 0, second = 0] = [0.2, 0.8].map(
      (share) => outline.y * width + outline.x + Math.floor(share * depth) * across,
    );
    let [apart, change] = [0, 0];
    for (let at = step; at < length * step; at += step) {
      apart += Math.abs(level(first + at) - level(second + at));
      change += Math.abs(level(first + at) - level(first + at - step));
    }
    return length >= SHORTEST_BARS && apart < SAME_ROW * length && change > 4 * SAME_ROW * length;
  });
}

/** Letters are as dense as a tiny code, but each has another beside it. */
function lettersAmong(outlines: readonly Outline[]): Set<Outline> {
  const low = outlines.filter(({ height }) => height > 4 && height < TALLEST_WORD).sort((a, b) => a.x - b.x);
  const letters = new Set<Outline>();
  const lastInRow: (Outline | undefined)[] = [];
  for (const outline of low) {
    const before = lastInRow[outline.y + (outline.height >> 1)];
    if (before && outline.x - right(before) <= WIDEST_SPACE) letters.add(before).add(outline);
    for (let y = outline.y; y < bottom(outline); y++) lastInRow[y] = outline;
  }
  return letters;
}

/** They also hold the `unsure` codes, whole. */
export function partsToEnlarge(
  outlines: readonly Outline[],
  unsure: readonly Rect[],
  image: OpaqueImage,
): Rect[] {
  const whole = { x: 0, y: 0, width: image.width, height: image.height };
  const letters = lettersAmong(outlines);
  const likely = outlines.filter(
    (outline) => (isFine(outline) && !letters.has(outline)) || isBars(image, outline),
  );
  const parts = [...likely, ...unsure].map((part) =>
    inflate(part, MARGIN + (Math.max(part.width, part.height) >> 2)),
  );
  return joined(joined(parts)).map((part) => intersect(part, whole)!);
}
