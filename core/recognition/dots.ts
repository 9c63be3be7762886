import type { OpaqueImage } from './image.ts';

const SHORTEST = 11;
/** No dotted line fits between pixels this far apart, so only those are looked at. */
const STRIDE = 8;

/**
 * Paints out dotted borders, such as the one round a selected row, in place. They touch the letters, and join
 * them into one shape that is no glyph.
 */
export function eraseDottedLines({ width, height, pixels }: OpaqueImage): void {
  for (const dot of [1, 2]) {
    for (let y = 0; y < height; y++) eraseAlong(pixels, y * width, width, dot);
    for (let y = STRIDE; y < height; y += STRIDE) {
      for (let x = nextRepeat(pixels, y * width, width, 0, dot * width); x < width;) {
        eraseAround(pixels, x, y, height, dot, width, 1);
        x = nextRepeat(pixels, y * width, width, x + 1, dot * width);
      }
    }
  }
}

const repeats = (pixels: Uint32Array, at: number, back: number): boolean =>
  pixels[at] !== pixels[at - back] && pixels[at] === pixels[at - 2 * back];

function nextRepeat(pixels: Uint32Array, row: number, width: number, x: number, back: number): number {
  while (x < width && !repeats(pixels, row + x, back)) x++;
  return x;
}

function eraseAlong(pixels: Uint32Array, row: number, width: number, dot: number): void {
  for (let x = STRIDE; x < width; x += STRIDE) {
    if (repeats(pixels, row + x, dot)) x = eraseAround(pixels, row, x, width, dot, 1, width);
  }
}

/** Follows the pattern both ways from `place` of the line that begins at `origin`, and returns where it ends. */
function eraseAround(
  pixels: Uint32Array,
  origin: number,
  place: number,
  limit: number,
  dot: number,
  step: number,
  sideways: number,
): number {
  let from = place;
  let to = place;
  while (from > 2 * dot && repeats(pixels, origin + (from - 1) * step, dot * step)) {
    // It was followed from the place before.
    if (place - --from === STRIDE) return place;
  }
  while (to < limit && repeats(pixels, origin + to * step, dot * step)) to++;
  erase(pixels, origin + to * step, to - from, dot, step, sideways);
  return to;
}

/** `count` pixels before `end` each equalled the one two dots earlier. */
function erase(
  pixels: Uint32Array,
  end: number,
  count: number,
  dot: number,
  step: number,
  sideways: number,
): void {
  const length = count + 2 * dot;
  if (length < SHORTEST * (dot === 1 ? 1 : 3)) return;
  const start = end - length * step;
  const colours = [pixels[start + dot * step]!, pixels[start + 2 * dot * step]!];
  const beside = (colour: number): number => {
    let found = 0;
    for (let at = start; at < end; at += step)
      found += Number(pixels[at - dot * sideways] === colour || pixels[at + dot * sideways] === colour);
    return found;
  };
  const [paper, ink] = colours.sort((a, b) => beside(b) - beside(a)) as [number, number];
  // The legs of a row of m's go on to one side or the other.
  if (beside(ink) <= 0.15 * length) for (let at = start; at < end; at += step) pixels[at] = paper;
}
