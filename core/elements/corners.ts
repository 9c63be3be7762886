import { bottom, right, type Rect } from '../pixels/geometry.ts';
import { contrast, FAINTEST_EDGE, type Plane } from './plane.ts';

/** Clockwise from the top left, in pixels. */
export type Radii = readonly [number, number, number, number];

export const SQUARE: Radii = [0, 0, 0, 0];

const LARGEST_RADIUS = 128;

/** How far from the side a corner of `radius` starts in this row. */
const insetOf = (radius: number, row: number): number =>
  row >= radius ? 0 : radius - Math.sqrt(radius ** 2 - (radius - row - 0.5) ** 2);

/** `colourAt` counts inwards from the corner's pixel. */
function radiusOf(colourAt: (x: number, y: number) => number, { width, height }: Rect): number {
  const largest = Math.min(LARGEST_RADIUS, width >> 1, height >> 1);
  const rim = colourAt(0, height >> 1);
  const insets: number[] = [];
  for (let y = 0; y < largest && !(insets.at(-1) === 0 && insets.at(-2) === 0); y++) {
    const outside = colourAt(-1, y);
    const full = contrast(rim, colourAt(-1, height >> 1));
    let [x, inset] = [0, 0];
    for (; x < largest; x++) {
      const covered = contrast(colourAt(x, y), outside) / Math.max(full, FAINTEST_EDGE);
      inset += Math.max(0, 1 - covered);
      if (covered >= 0.4) break;
    }
    insets.push(inset < 0.1 ? 0 : inset);
  }
  let [best, least] = [0, Infinity];
  for (let radius = 0; radius <= largest; radius++) {
    const misfit = insets.reduce(
      (sum, inset, y) => sum + Math.min(2, Math.abs(inset - insetOf(radius, y))),
      0,
    );
    if (misfit < least) [best, least] = [radius, misfit];
  }
  return best < 2 ? 0 : best;
}

export function radiiOf(rows: Plane, bounds: Rect): Radii {
  const [x0, x1, y0, y1] = [bounds.x, right(bounds) - 1, bounds.y, bottom(bounds) - 1];
  const measured = [
    radiusOf((x, y) => rows.colour(x0 + x, y0 + y), bounds),
    radiusOf((x, y) => rows.colour(x1 - x, y0 + y), bounds),
    radiusOf((x, y) => rows.colour(x1 - x, y1 - y), bounds),
    radiusOf((x, y) => rows.colour(x0 + x, y1 - y), bounds),
  ];
  // Round corners are nearly always alike, and a shadow makes the lower ones look smaller.
  const round = measured.filter((radius) => radius > 0).sort((a, b) => a - b);
  const usual = round[round.length >> 1] ?? 0;
  return measured.map((radius) => (radius > 0 && radius > usual / 3 ? usual : radius)) as unknown as Radii;
}
