// For ../ink.ts and ../metrics.ts. 0 is paper and 255 is full ink.
import { difference } from './colours';
import { countAtLeast } from './grey';
import { byte, setByte, setWord, word } from './memory';

const SOLID = 70;

/** How far each pixel is from the paper. */
export function findStrengths(
  pixels: usize,
  stride: i32,
  width: i32,
  height: i32,
  paper: i32,
  isShaded: bool,
  data: usize,
): void {
  for (let y = 0; y < height; y++) {
    const first = word(pixels, y * stride);
    // A button that is shaded from top to bottom has another paper in each row.
    const isOwn =
      isShaded &&
      difference(first, word(pixels, y * stride + width - 1)) < 6 &&
      difference(first, paper) < 70;
    const behind = isOwn ? first : paper;
    for (let x = 0; x < width; x++) {
      const colour = word(pixels, y * stride + x);
      setByte(data, y * width + x, colour === behind ? 0 : difference(colour, behind));
    }
  }
}

function isFull(data: usize, count: i32, step: i32, faintest: i32): bool {
  let at = 0;
  while (at < count && byte(data, at * step) >= faintest) at++;
  return at === count;
}

/** Clears the rows and the columns that are inked from end to end. `marks` has room for a row. */
export function eraseBorders(
  data: usize,
  width: i32,
  height: i32,
  inRows: bool,
  inColumns: bool,
  faintest: i32,
  marks: usize,
): void {
  for (let x = 0; x < width; x++)
    setByte(marks, x, i32(inColumns && isFull(data + x, height, width, faintest)));
  for (let y = 0; y < height && inRows; y++)
    if (isFull(data + y * width, width, 1, faintest)) memory.fill(data + y * width, 0, width);
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height && byte(marks, x); y++) setByte(data, y * width + x, 0);
  }
}

/** Keeps the stronger of the two. `floor` and `gain` are in 256ths. */
export function paste(
  from: usize,
  fromStride: i32,
  to: usize,
  toStride: i32,
  width: i32,
  height: i32,
  floor: i32,
  gain: i32,
): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const value = (((byte(from, y * fromStride + x) << 8) - floor) * gain) >> 16;
      if (value > byte(to, y * toStride + x)) setByte(to, y * toStride + x, min(255, value));
    }
  }
}

/** Underlines and the dotted border of a selected row. A stroke that crosses one is kept. */
export function eraseRules(data: usize, width: i32, height: i32, baseline: i32, letterHeight: i32): void {
  const middle = max(0, baseline - i32(Math.round(0.4 * letterHeight)));
  if (middle >= height) return;
  const letters = data + middle * width;
  for (let y = max(0, baseline) + 1; y < height; y++)
    eraseRule(data + y * width, width, -width, letters, letterHeight);
  for (let y = min(height - 2, baseline - letterHeight - 2); y >= 0; y--)
    eraseRule(data + y * width, width, width, letters, letterHeight);
}

function eraseRule(row: usize, width: i32, inward: i32, letters: usize, letterHeight: i32): void {
  const widestGap = max(2, f64(letterHeight) / 5);
  for (let x = 0, start = 0, last = -1; x <= width; x++) {
    if (x < width && byte(row, x) < 30) continue;
    if (last < 0 || x === width || f64(x - last) > widestGap + 1) {
      const length = last - start;
      // A row of underscores has nothing above it.
      if (length > 2.2 * letterHeight && countAtLeast(letters + start, 0, length, 1, 61) > 0.08 * length) {
        for (let at = start; at <= last; at++) setByte(row, at, min(byte(row, at), byte(row, at + inward)));
      }
      start = x;
    }
    last = x;
  }
}

/**
 * As `columnExtents`, without rules, and by the darkness of the ink nearby. `isRule` is blank for each row, and
 * `darkest` for each column and four more.
 */
export function findStrokes(
  data: usize,
  width: i32,
  height: i32,
  isRule: usize,
  darkest: usize,
  tops: usize,
  ends: usize,
): void {
  const shortestRule = i32(max(1.5 * height, f64(width) / 3)) + 1;
  for (let y = 0; y < height; y++) {
    for (let x = 0, run = 0; x < width; x++) {
      const value = byte(data, y * width + x);
      if (value > byte(darkest, x + 2)) setByte(darkest, x + 2, value);
      run = value >= SOLID ? run + 1 : 0;
      if (run === shortestRule) setByte(isRule, y, 1);
    }
  }
  for (let x = 0; x < width; x++) {
    // Pale letters can stand between dark quotes.
    let near = 0;
    for (let i = 0; i < 5; i++) near = max(near, byte(darkest, x + i));
    const solid = i32(ceil(max(f64(SOLID) / 3, min(0.4 * near, f64(SOLID)))));
    let top = 0;
    let end = height;
    while (top < end && (byte(data, top * width + x) < solid || byte(isRule, top))) top++;
    while (end > top && (byte(data, (end - 1) * width + x) < solid || byte(isRule, end - 1))) end--;
    setWord(tops, x, top);
    setWord(ends, x, end);
  }
}
