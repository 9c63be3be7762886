import { fourWords, setByte, setWord, word } from './memory';

/** As in ../image.ts, like `difference`. */
export function brightness(colour: i32): i32 {
  return ((colour & 0xff) * 77 + ((colour >> 8) & 0xff) * 128 + ((colour >> 16) & 0xff) * 51) >> 8;
}

export function difference(a: i32, b: i32): i32 {
  const red = abs((a & 0xff) - (b & 0xff));
  const green = abs(((a >> 8) & 0xff) - ((b >> 8) & 0xff));
  const blue = abs(((a >> 16) & 0xff) - ((b >> 16) & 0xff));
  return (red * 77 + green * 128 + blue * 51) >> 8;
}

export function isOpaque(pixels: usize, length: i32): bool {
  let all = -1;
  for (let at = 0; at < length; at++) all &= word(pixels, at);
  return all >>> 24 === 255;
}

/** Whether four pixels in a row equal the four that are `step` further on. Most of a screen is flat. */
export function areFourSame(pixels: usize, at: i32, step: i32): bool {
  return !v128.any_true(v128.xor(fourWords(pixels, at), fourWords(pixels, at + step)));
}

export function toGrey(pixels: usize, length: i32, grey: usize): void {
  for (let at = 0; at < length; at++) setByte(grey, at, brightness(word(pixels, at)));
}

export function countChanges(pixels: usize, length: i32): i32 {
  let count = 0;
  for (let at = 1; at < length; at++) count += i32(word(pixels, at) !== word(pixels, at - 1));
  return count;
}

export function countColour(pixels: usize, stride: i32, width: i32, height: i32, colour: i32): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) count += i32(word(pixels, y * stride + x) === colour);
  }
  return count;
}

export function countNear(pixels: usize, stride: i32, width: i32, height: i32, colour: i32, step: i32): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) count += i32(difference(word(pixels, y * stride + x), colour) < step);
  }
  return count;
}

/** `table` is blank, and has a colour and its count in each of 2 to the power of `bits` slots. */
export function commonestColour(
  pixels: usize,
  stride: i32,
  width: i32,
  height: i32,
  table: usize,
  bits: i32,
): i32 {
  let best = 0;
  let most = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = word(pixels, y * stride + x);
      let slot = (colour * 0x2545f491) >>> (32 - bits);
      while (word(table, 2 * slot + 1) > 0 && word(table, 2 * slot) !== colour)
        slot = (slot + 1) & ((1 << bits) - 1);
      const count = word(table, 2 * slot + 1) + 1;
      setWord(table, 2 * slot, colour);
      setWord(table, 2 * slot + 1, count);
      if (count <= most) continue;
      best = colour;
      most = count;
    }
  }
  return best;
}

/** Writes the column, length and colour of each long run of one colour. Gives the number of values. */
export function findColourRuns(
  pixels: usize,
  stride: i32,
  width: i32,
  height: i32,
  shortest: f64,
  paper: i32,
  step: i32,
  runs: usize,
): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width;) {
      const start = x;
      const colour = word(pixels, y * stride + x);
      while (x < width && word(pixels, y * stride + x) === colour) x++;
      if (f64(x - start) < shortest || difference(colour, paper) < step) continue;
      setWord(runs, count++, start);
      setWord(runs, count++, x - start);
      setWord(runs, count++, colour);
    }
  }
  return count;
}
