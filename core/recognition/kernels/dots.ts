import { areFourSame } from './colours';
import { setWord, word } from './memory';

const SHORTEST = 11;
/** No dotted line fits between pixels this far apart, so only those are looked at. */
const STRIDE = 8;

/**
 * Paints out dotted borders, such as the one round a selected row, in place. They touch the letters, and join
 * them into one shape that is no glyph.
 */
export function eraseDottedLines(pixels: usize, width: i32, height: i32): void {
  const length = width * height;
  for (let dot = 1; dot <= 2; dot++) {
    for (let row = 0; row < length; row += width) {
      for (let x = STRIDE; x < width; x += STRIDE) {
        if (repeats(pixels, row + x, dot)) x = eraseAround(pixels, length, row, x, width, dot, 1, width);
      }
    }
    for (let y = STRIDE; y < height; y += STRIDE) {
      for (let x = 0; x < width; x++) {
        if (x + 4 <= width && areFourSame(pixels, y * width + x, -dot * width)) x += 3;
        else if (repeats(pixels, y * width + x, dot * width))
          eraseAround(pixels, length, x, y, height, dot, width, 1);
      }
    }
  }
}

function repeats(pixels: usize, at: i32, back: i32): bool {
  return word(pixels, at) !== word(pixels, at - back) && word(pixels, at) === word(pixels, at - 2 * back);
}

/** Follows the pattern both ways from `place` of the line that begins at `origin`, and returns where it ends. */
function eraseAround(
  pixels: usize,
  length: i32,
  origin: i32,
  place: i32,
  limit: i32,
  dot: i32,
  step: i32,
  sideways: i32,
): i32 {
  let from = place;
  let to = place;
  while (from > 2 * dot && repeats(pixels, origin + (from - 1) * step, dot * step)) {
    // It was followed from the place before.
    if (place - --from === STRIDE) return place;
  }
  while (to < limit && repeats(pixels, origin + to * step, dot * step)) to++;
  const count = to - from + 2 * dot;
  if (count < SHORTEST * (dot === 1 ? 1 : 3)) return to;
  const start = origin + (to - count) * step;
  const one = word(pixels, start + dot * step);
  const other = word(pixels, start + 2 * dot * step);
  const besideOne = countBeside(pixels, length, start, count, step, dot * sideways, one);
  const besideOther = countBeside(pixels, length, start, count, step, dot * sideways, other);
  // The legs of a row of m's go on to one side or the other.
  if (f64(min(besideOne, besideOther)) > 0.15 * count) return to;
  for (let i = 0; i < count; i++) setWord(pixels, start + i * step, besideOne >= besideOther ? one : other);
  return to;
}

function countBeside(
  pixels: usize,
  length: i32,
  start: i32,
  count: i32,
  step: i32,
  reach: i32,
  colour: i32,
): i32 {
  let found = 0;
  for (let i = 0, at = start; i < count; i++, at += step) {
    const isBefore = at >= reach && word(pixels, at - reach) === colour;
    if (isBefore || (at + reach < length && word(pixels, at + reach) === colour)) found++;
  }
  return found;
}
