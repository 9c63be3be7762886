import {
  compose,
  createBitmap,
  pixelWords,
  placedBounds,
  toRgba,
  type Bitmap,
  type PlacedBitmap,
} from '../pixels/bitmap.ts';
import { clamp, union, type Rect } from '../pixels/geometry.ts';
import type { Reshape } from './canvas-schema.ts';
import { clearOutside } from './outline.ts';
import { rectAfter, SIDE_ALONG } from './reshape-geometry.ts';

/** Columns copied at a time. After a quarter turn each is a row of the source, and this many stay in the cache. */
const BAND = 512;

/**
 * A reshaped picture that is not drawn yet: its pixel at column c and row r is word `x[c] + y[r]` of `bitmap`.
 * A reshape changes only the two lists, so any number of them cost one pass over the pixels.
 */
interface Plan {
  readonly bitmap: Bitmap;
  readonly area: Rect;
  readonly x: Int32Array;
  readonly y: Int32Array;
}

function planOf(placed: PlacedBitmap): Plan {
  const { bitmap } = placed;
  return {
    bitmap,
    area: placedBounds(placed),
    x: new Int32Array(bitmap.width).map((_, column) => column),
    y: new Int32Array(bitmap.height).map((_, row) => row * bitmap.width),
  };
}

const reversed = (offsets: Int32Array): Int32Array => offsets.slice().reverse();

function without(offsets: Int32Array, start: number, length: number): Int32Array {
  const [from, to] = [clamp(start, 0, offsets.length), clamp(start + length, 0, offsets.length)];
  return offsets
    .slice()
    .copyWithin(from, to)
    .subarray(0, offsets.length - (to - from));
}

function planAfter(plan: Plan, reshape: Reshape): Plan {
  const { x, y } = plan;
  const area = rectAfter(reshape, plan.area);
  const moved = { ...plan, area };
  switch (reshape.kind) {
    case 'cut': {
      const { axis, rect } = reshape;
      return { ...moved, [axis]: without(plan[axis], rect[axis] - plan.area[axis], rect[SIDE_ALONG[axis]]) };
    }
    case 'rotate':
      return reshape.direction === 'right'
        ? { ...moved, x: reversed(y), y: x }
        : { ...moved, x: y, y: reversed(x) };
    case 'flip':
      return { ...moved, [reshape.axis]: reversed(plan[reshape.axis]) };
    case 'keep': {
      const [left, top] = [area.x - plan.area.x, area.y - plan.area.y];
      return { ...moved, x: x.subarray(left, left + area.width), y: y.subarray(top, top + area.height) };
    }
  }
}

function draw({ bitmap, area, x, y }: Plan): PlacedBitmap {
  const result = createBitmap(area, bitmap.layout);
  const [from, to] = [pixelWords(bitmap), pixelWords(result)];
  for (let first = 0; first < x.length; first += BAND) {
    const end = Math.min(x.length, first + BAND);
    for (let row = 0; row < y.length; row++) {
      const [source, target] = [y[row]!, row * x.length];
      for (let column = first; column < end; column++) to[target + column] = from[source + x[column]!]!;
    }
  }
  return { origin: { x: area.x, y: area.y }, bitmap: toRgba(result, { inPlace: true }) };
}

/** A new RGBA picture. Pixels are only moved or dropped, never mixed. */
export function reshapePixels(placed: PlacedBitmap, reshapes: readonly Reshape[]): PlacedBitmap {
  let plan = planOf(placed);
  for (const reshape of reshapes) {
    plan = planAfter(plan, reshape);
    if (reshape.kind !== 'keep' || !reshape.outline) continue;
    const drawn = draw(plan);
    clearOutside(drawn, reshape.outline, reshape.rect);
    plan = planOf(drawn);
  }
  return draw(plan);
}

/** The pixels that a document's coordinates refer to. */
export function canvasOf(
  source: readonly PlacedBitmap[],
  reshapes: readonly Reshape[] = [],
): readonly PlacedBitmap[] {
  if (reshapes.length === 0) return source;
  const bounds = union(source.map(placedBounds));
  const whole = source.length === 1 ? source[0]! : { origin: bounds, bitmap: compose(source, bounds) };
  return [reshapePixels(whole, reshapes)];
}
