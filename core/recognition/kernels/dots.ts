import { areFourSame } from './colours';
import { setWord, word } from './memory';

/** In pixels from one dot to the next. At 125% and 150% the dots and their gaps are unequal. */
const LONGEST_PERIOD = 5;
/** No dotted line fits between pixels this far apart, so only those are looked at. */
const STRIDE = 8;

/**
 * Paints out dotted borders, such as the one round a selected row, in place. They touch the letters, and join
 * them into one shape that is no glyph.
 */
export function eraseDottedLines(pixels: usize, width: i32, height: i32): void {
  const length = width * height;
  for (let period = 2; period <= LONGEST_PERIOD; period++) {
    for (let row = 0; row < length; row += width) {
      for (let x = STRIDE; x < width; x += STRIDE) {
        if (repeats(pixels, row + x, period, 1))
          x = eraseAround(pixels, length, row, x, width, period, 1, width);
      }
    }
    for (let y = STRIDE; y < height; y += STRIDE) {
      for (let x = 0; x < width; x++) {
        if (x + 4 <= width && isFlatAbove(pixels, y * width + x, period, width)) x += 3;
        else if (repeats(pixels, y * width + x, period, width))
          eraseAround(pixels, length, x, y, height, period, width, 1);
      }
    }
  }
}

/** For four columns at once. */
function isFlatAbove(pixels: usize, at: i32, period: i32, width: i32): bool {
  for (let back = 1; back < period; back++) if (!areFourSame(pixels, at, -back * width)) return false;
  return true;
}

function repeats(pixels: usize, at: i32, period: i32, step: i32): bool {
  const colour = word(pixels, at);
  if (colour !== word(pixels, at - period * step)) return false;
  if (period % 2 === 0) return colour !== word(pixels, at - (period >> 1) * step);
  for (let back = 1; back < period; back++) if (colour !== word(pixels, at - back * step)) return true;
  return false;
}

/** Follows the pattern both ways from `place` of the line that begins at `origin`, and returns where it ends. */
function eraseAround(
  pixels: usize,
  length: i32,
  origin: i32,
  place: i32,
  limit: i32,
  period: i32,
  step: i32,
  sideways: i32,
): i32 {
  let from = place;
  let to = place;
  while (from > period && repeats(pixels, origin + (from - 1) * step, period, step)) {
    // It was followed from the place before.
    if (place - --from === STRIDE) return place;
  }
  while (to < limit && repeats(pixels, origin + to * step, period, step)) to++;
  const count = to - from + period;
  if (count < (period === 2 ? 11 : period === 4 ? 33 : 48)) return to;
  const start = origin + (to - count) * step;
  const dot = (period + 1) >> 1;
  const one = word(pixels, start + dot * step);
  let other = word(pixels, start + 2 * dot * step);
  for (let i = 1; other === one; i++) other = word(pixels, start + i * step);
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
