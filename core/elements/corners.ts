import { bottom, right, type Rect } from '../pixels/geometry.ts';
import { contrast, FAINTEST_EDGE, type Plane } from './plane.ts';

/** Clockwise from the top left, in pixels. */
export type Radii = readonly [number, number, number, number];

export const SQUARE: Radii = [0, 0, 0, 0];

const LARGEST_RADIUS = 128;

/** How far from the side a corner of `radius` starts in this row. */
const insetOf = (radius: number, row: number): number =>
  row >= radius ? 0 : radius - Math.sqrt(radius ** 2 - (radius - row - 0.5) ** 2);

/** Counts inwards from a corner's pixel. */
type ColourAt = (x: number, y: number) => number;

/** How far in each row starts, found from outside. A shadow blurs that. */
function insetsFromOutside(colourAt: ColourAt, largest: number, middle: number): number[] {
  const full = Math.max(FAINTEST_EDGE, contrast(colourAt(0, middle), colourAt(-1, middle)));
  return Array.from({ length: largest }, (_, y) => {
    let inset = 0;
    for (let x = 0; x < largest; x++) {
      const covered = contrast(colourAt(x, y), colourAt(-1, y)) / full;
      inset += Math.max(0, 1 - covered);
      if (covered >= 0.4) break;
    }
    return inset;
  });
}

/** The same from inside, which needs a plain fill. */
function insetsFromInside(colourAt: ColourAt, largest: number, middle: number): number[] {
  const full = Math.max(FAINTEST_EDGE, contrast(colourAt(1, middle), colourAt(-1, middle)));
  let start = largest;
  return Array.from({ length: largest }, (_, y) => {
    const fill = colourAt(start, y);
    let inset = start;
    for (let x = start - 1; x >= 0; x--) {
      const lost = contrast(colourAt(x, y), fill) / full;
      inset -= Math.max(0, 1 - lost);
      if (lost >= 0.4) break;
    }
    // Further in there may be a label.
    start = Math.min(largest, Math.ceil(inset) + 2);
    return inset;
  });
}

function fitRadius(insets: readonly number[]): { radius: number; misfit: number } {
  let best = { radius: 0, misfit: Infinity };
  for (let radius = 0; radius <= insets.length; radius++) {
    const misfit = insets.reduce(
      (sum, inset, y) => sum + Math.min(2, Math.abs(inset - insetOf(radius, y))),
      0,
    );
    if (misfit < best.misfit) best = { radius, misfit };
  }
  return best;
}

function radiusOf(colourAt: ColourAt, { width, height }: Rect): number {
  const largest = Math.min(LARGEST_RADIUS, width >> 1, height >> 1);
  const middle = height >> 1;
  const rim = colourAt(0, middle);
  // Beside a neighbour, what is outside says nothing.
  const isRim = (colour: number): boolean =>
    [rim, colourAt(width >> 1, 0)].some((each) => contrast(colour, each) <= 1);
  if (isRim(colourAt(0, 0)) && isRim(colourAt(1, 0)) && isRim(colourAt(0, 1))) return 0;
  const layer = [1, 2, 3, 4].find((x) => contrast(colourAt(x, middle), rim) >= FAINTEST_EDGE) ?? 0;
  const outer = fitRadius(insetsFromOutside(colourAt, largest, middle));
  const inner = fitRadius(
    insetsFromInside((x, y) => colourAt(x + layer, y + layer), largest - layer, middle - layer),
  );
  const isOnShadow = contrast(colourAt(-1, middle), colourAt(-4, middle)) > 1;
  const isInnerSure = inner.misfit < (isOnShadow ? 0.4 * inner.radius + 1 : outer.misfit / 2);
  const radius = isInnerSure ? inner.radius && inner.radius + layer : outer.radius;
  return radius < 2 ? 0 : radius;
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
