import { createBitmap, forEachRow, pixelWords, placedBounds, type PlacedBitmap } from '../pixels/bitmap.ts';
import { MAX_OUTLINE_POINTS } from './canvas-schema.ts';
import type { Outline } from './document.ts';
import { clamp, intersect, translate, type Point, type Rect, type Size } from '../pixels/geometry.ts';

/** Where the outline crosses the middle of a row, and in which direction. */
type Crossing = readonly [x: number, direction: number];

function ellipseCrossings({ width, height }: Rect): Crossing[][] {
  return Array.from({ length: height }, (_, row) => {
    const half = (width / 2) * Math.sqrt(1 - ((2 * row + 1) / height - 1) ** 2);
    return [
      [width / 2 - half, 1],
      [width / 2 + half, -1],
    ];
  });
}

function polygonCrossings(points: readonly Point[], { width, height }: Rect): Crossing[][] {
  const rows = Array.from({ length: height }, (): Crossing[] => []);
  points.forEach((from, index) => {
    const to = points[(index + 1) % points.length]!;
    const [y0, y1] = [from.y * height, to.y * height];
    for (let row = Math.ceil(Math.min(y0, y1) - 0.5); row + 0.5 < Math.max(y0, y1); row++) {
      const share = (row + 0.5 - y0) / (y1 - y0);
      rows[row]?.push([(from.x + share * (to.x - from.x)) * width, Math.sign(y1 - y0)]);
    }
  });
  return rows.map((row) => row.sort((a, b) => a[0] - b[0]));
}

/**
 * Makes clear each pixel of an RGBA `target` whose centre lies outside `outline` as fitted to `crop`. The edge is
 * hard, so a pixel is either the screen's own or gone. Where a freehand loop overlaps itself, it is inside.
 */
export function clearOutside(target: PlacedBitmap, outline: Outline, crop: Rect): void {
  const words = pixelWords(target.bitmap);
  const rows = outline.kind === 'ellipse' ? ellipseCrossings(crop) : polygonCrossings(outline.points, crop);
  forEachRow(target, placedBounds(target), (start, end, { x, y }) => {
    let [winding, outsideFrom] = [0, start];
    for (const [crossing, direction] of rows[y - crop.y] ?? []) {
      const at = clamp(start + crop.x - x + Math.ceil(crossing - 0.5), start, end);
      if (winding === 0) words.fill(0, outsideFrom, at);
      winding += direction;
      outsideFrom = at;
    }
    words.fill(0, outsideFrom, end);
  });
}

/** For each pixel of `area`, row by row: 0 where the outline leaves it out. */
function maskOf(area: Rect, outline: Outline, crop: Rect): Uint32Array {
  const mask = { origin: area, bitmap: createBitmap(area, 'rgba') };
  pixelWords(mask.bitmap).fill(1);
  clearOutside(mask, outline, crop);
  return pixelWords(mask.bitmap);
}

/** How much of `rect` the crop and its outline keep. */
export function keptOf(rect: Rect, crop: Rect, outline: Outline | undefined): 'all' | 'some' | 'none' {
  const part = intersect(rect, crop);
  if (!part) return 'none';
  const mask = outline && maskOf(part, outline, crop);
  if (mask && !mask.includes(1)) return 'none';
  return part.width === rect.width && part.height === rect.height && !mask?.includes(0) ? 'all' : 'some';
}

/** The largest rectangle that holds no pixel which the outline leaves out. Null when it leaves out all. */
export function largestRectWithin(outline: Outline, crop: Rect): Rect | null {
  const mask = maskOf(crop, outline, crop);
  // For each column, how many pixels in a row are inside, counting up from the current row. The last stays 0.
  const heights = new Int32Array(crop.width + 1);
  let largest: Rect | null = null;
  for (let y = 0; y < crop.height; y++) {
    const rising: number[] = [];
    for (let x = 0; x <= crop.width; x++) {
      if (x < crop.width) heights[x] = mask[y * crop.width + x] ? heights[x]! + 1 : 0;
      while (rising.length > 0 && heights[rising.at(-1)!]! >= heights[x]!) {
        const height = heights[rising.pop()!]!;
        const left = (rising.at(-1) ?? -1) + 1;
        if ((x - left) * height > (largest ? largest.width * largest.height : 0))
          largest = { x: crop.x + left, y: crop.y + y + 1 - height, width: x - left, height };
      }
      rising.push(x);
    }
  }
  return largest;
}

/** A loop through the centres of these pixels, as a crop and its outline. */
export function freeformThrough(pixels: readonly Point[], crop: Rect): Outline {
  const points = pixels.map(({ x, y }) => ({
    x: (x + 0.5 - crop.x) / crop.width,
    y: (y + 0.5 - crop.y) / crop.height,
  }));
  return { kind: 'freeform', points };
}

/** An arc as a polygon that strays from it by a tenth of a pixel at most. Angles turn clockwise from the right. */
function arc(middle: Point, { width, height }: Size, from: number, sweep: number): Point[] {
  const steps = Math.ceil(1.2 * sweep * Math.sqrt(Math.max(width, height) / 2));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = from + (sweep * step) / (steps || 1);
    return { x: middle.x + (width / 2) * Math.cos(angle), y: middle.y + (height / 2) * Math.sin(angle) };
  });
}

/** `points` count from the corner of a crop of this size. Those outside it go to its edge. */
const polygonIn = ({ width, height }: Size, points: readonly Point[]): Outline => ({
  kind: 'freeform',
  points: points.map(({ x, y }) => ({ x: clamp(x / width, 0, 1), y: clamp(y / height, 0, 1) })),
});

/** Round corners for a crop of this size, clockwise from the top left. Absent if all are square. */
export function roundedOutline(size: Size, radii: readonly number[]): Outline | undefined {
  if (radii.every((radius) => radius === 0)) return undefined;
  const points = radii.flatMap((radius, corner) => {
    const middle = {
      x: corner === 1 || corner === 2 ? size.width - radius : radius,
      y: corner >= 2 ? size.height - radius : radius,
    };
    return arc(middle, { width: 2 * radius, height: 2 * radius }, Math.PI * (1 + corner / 2), Math.PI / 2);
  });
  return polygonIn(size, points);
}

/** The outline for a `part` of the crop that stays where it is on the picture, instead of shrinking with it. */
export function outlineWithin(outline: Outline, crop: Rect, part: Rect): Outline {
  const corners =
    outline.kind === 'ellipse'
      ? arc({ x: crop.width / 2, y: crop.height / 2 }, crop, 0, 2 * Math.PI)
      : outline.points.map(({ x, y }) => ({ x: x * crop.width, y: y * crop.height }));
  let points = corners.map((point) => translate(point, crop.x - part.x, crop.y - part.y));
  points = clipped(points, ({ x }) => x);
  points = clipped(points, ({ y }) => y);
  points = clipped(points, ({ x }) => part.width - x);
  points = clipped(points, ({ y }) => part.height - y);
  const stride = Math.ceil(points.length / MAX_OUTLINE_POINTS);
  return polygonIn(
    part,
    points.filter((_, index) => index % stride === 0),
  );
}

/** The part of a polygon on the side of a line where `depthOf` is not negative. */
function clipped(points: readonly Point[], depthOf: (point: Point) => number): Point[] {
  return points.flatMap((from, index) => {
    const to = points[(index + 1) % points.length]!;
    const share = depthOf(from) / (depthOf(from) - depthOf(to));
    const crossing = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
    return [...(depthOf(from) >= 0 ? [from] : []), ...(depthOf(from) * depthOf(to) < 0 ? [crossing] : [])];
  });
}
