// For ../leftovers.ts.
import { areFourSame, brightness, difference } from './colours';
import { byte, setByte, setWord, word } from './memory';

/** `CELL` of ../leftovers.ts. */
const CELL_WIDTH = 8;
const CELL_HEIGHT = 4;
const BUSY = 5;
/** A side that is also this many rows above and below is a rule's. */
const RULE_REACH = 14;

function isSide(pixels: usize, at: i32, step: i32): bool {
  return difference(word(pixels, at), word(pixels, at + 1)) >= step;
}

/**
 * Text is where many short upright strokes stand side by side. Writes the x, y, width and height of each such area, in
 * cells from `left` and `top`, and gives their number. `counts` is blank, and has `columns` by `rows` cells.
 */
export function findBusyAreas(
  pixels: usize,
  isRead: usize,
  width: i32,
  height: i32,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
  step: i32,
  counts: usize,
  columns: i32,
  rows: i32,
  cells: usize,
  areas: usize,
): i32 {
  const far = RULE_REACH * width;
  for (let y = top + 1; y < min(bottom, height - 1); y++) {
    const row = counts + ((y - top) / CELL_HEIGHT) * columns;
    for (let x = left; x < right - 1; x++) {
      while (x + 5 < right && areFourSame(pixels, y * width + x, 1)) x += 4;
      const at = y * width + x;
      if (byte(isRead, at) || !isSide(pixels, at, step) || !isSide(pixels, at + width, step)) continue;
      const isInside = at >= far && at + far < width * height;
      if (isInside && isSide(pixels, at - far, step) && isSide(pixels, at + far, step)) continue;
      setByte(row, (x - left) / CELL_WIDTH, byte(row, (x - left) / CELL_WIDTH) + 1);
    }
  }
  let count = 0;
  for (let start = 0; start < columns * rows; start++) {
    if (byte(counts, start) >= BUSY && flood(counts, columns, rows, start, cells, areas + 16 * count) >= 4)
      count++;
  }
  return count;
}

/** Takes the busy cells that hang together with `start` out of `counts`. A space between words parts none. */
function flood(counts: usize, columns: i32, rows: i32, start: i32, cells: usize, area: usize): i32 {
  let left = columns;
  let right = 0;
  let bottom = 0;
  let count = 1;
  setByte(counts, start, 0);
  setWord(cells, 0, start);
  for (let i = 0; i < count; i++) {
    const at = word(cells, i);
    left = min(left, at % columns);
    right = max(right, at % columns);
    bottom = max(bottom, at / columns);
    for (let step = -3; step <= 3; step++) {
      const near = at + (abs(step) === 3 ? (step / 3) * columns : step);
      if (near < 0 || near >= columns * rows || byte(counts, near) < BUSY) continue;
      setByte(counts, near, 0);
      setWord(cells, count++, near);
    }
  }
  setWord(area, 0, left);
  setWord(area, 1, start / columns);
  setWord(area, 2, right - left + 1);
  setWord(area, 3, bottom - start / columns + 1);
  return count;
}

/** `View` of ../leftovers.ts. */
const ON_PAPER = 0;
const LIGHTEST = 1;

/** Writes an area as ink from 0 to 255, of which `paperShare` stays blank. `counts` is 256 blank numbers. */
export function redraw(
  pixels: usize,
  isRead: usize,
  stride: i32,
  width: i32,
  height: i32,
  view: i32,
  paper: i32,
  paperShare: f64,
  counts: usize,
  data: usize,
): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = word(pixels, y * stride + x);
      const shade = view === LIGHTEST ? brightness(colour) : 255 - brightness(colour);
      const strength = byte(isRead, y * stride + x)
        ? 0
        : view === ON_PAPER
          ? difference(colour, paper)
          : shade;
      setByte(data, y * width + x, strength);
      setWord(counts, strength, word(counts, strength) + 1);
    }
  }
  const length = width * height;
  const low = quantile(counts, paperShare * length);
  const gain = 255.0 / max(12, quantile(counts, 0.985 * length) - low);
  for (let at = 0; at < length; at++)
    setByte(data, at, i32(nearest(max(0.0, min(255.0, gain * (byte(data, at) - low))))));
}

function quantile(counts: usize, below: f64): i32 {
  let value = 0;
  while ((below -= word(counts, value)) >= 0) value++;
  return value;
}

/** Clears in `data` what are long runs of ink in `original`. */
export function eraseLongRuns(
  original: usize,
  length: i32,
  step: i32,
  shortest: i32,
  inked: i32,
  data: usize,
): void {
  for (let start = 0; start < length; start++) {
    if (byte(original, start) < inked || (start >= step && byte(original, start - step) >= inked)) continue;
    let end = start;
    while (end < length && byte(original, end) >= inked) end += step;
    if (end - start >= shortest * step) for (let at = start; at < end; at += step) setByte(data, at, 0);
  }
}

/** How many strokes each row crosses. */
export function strokesByRow(data: usize, width: i32, height: i32, inked: i32, counts: usize): void {
  for (let y = 0; y < height; y++) {
    let count = 0;
    for (let at = y * width + 1; at < (y + 1) * width; at++)
      if (byte(data, at) >= inked && byte(data, at - 1) < inked) count++;
    setWord(counts, y, count);
  }
}

/** From ink to black pixels on white. */
export function toPaper(data: usize, length: i32, pixels: usize): void {
  for (let at = 0; at < length; at++) setWord(pixels, at, ~(byte(data, at) * 0x010101));
}
