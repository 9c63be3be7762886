import { areFourSame, difference } from './colours';
import { byte, setByte, setWord, word } from './memory';

/** `EDGE` of ../outlines.ts. */
const RIGHT = 1;
const BELOW = 2;
const FAINTEST_EDGE = 22;
const SAME_COLOUR = 12;
const UNTRACED = -1;

function isEdge(flags: usize, at: i32): bool {
  return (byte(flags, at) & (RIGHT | BELOW)) !== 0;
}

/** Marks the edges in `flags`, which is blank, and lists their `places`. Gives their number. */
export function findEdges(pixels: usize, width: i32, height: i32, flags: usize, places: usize): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    const down = y + 1 < height ? width : 0;
    const last = (y + 1) * width - 1;
    for (let at = y * width; at <= last;) {
      const end = min(at + 4, last + 1);
      if (end <= last && areFourSame(pixels, at, 1) && areFourSame(pixels, at, down)) at = end;
      for (; at < end; at++) {
        const here = word(pixels, at);
        const flag =
          (difference(here, word(pixels, min(at + 1, last))) >= FAINTEST_EDGE ? RIGHT : 0) |
          (difference(here, word(pixels, at + down)) >= FAINTEST_EDGE ? BELOW : 0);
        if (flag === 0) continue;
        setByte(flags, at, flag);
        setWord(places, count++, at);
      }
    }
  }
  return count;
}

/** Labels the edge pixels that touch, and writes each outline's x, y, width, height and area. Gives their number. */
export function traceOutlines(
  flags: usize,
  width: i32,
  height: i32,
  places: usize,
  placeCount: i32,
  labels: usize,
  waiting: usize,
  outlines: usize,
): i32 {
  for (let i = 0; i < placeCount; i++)
    setWord(labels, word(places, i), isEdge(flags, word(places, i)) ? UNTRACED : 0);
  let count = 0;
  for (let i = 0; i < placeCount; i++) {
    if (word(labels, word(places, i)) !== UNTRACED) continue;
    trace(width, height, labels, waiting, word(places, i), count + 1, outlines + 20 * count);
    count++;
  }
  return count;
}

/** Fills a run of a row at a time. `waiting` holds the first pixel of each run that is yet to be looked around. */
function trace(
  width: i32,
  height: i32,
  labels: usize,
  waiting: usize,
  start: i32,
  label: i32,
  outline: usize,
): void {
  const top = start / width;
  let left = width;
  let right = 0;
  let bottom = top;
  let area = 0;
  setWord(waiting, 0, start);
  for (let count = 1; count > 0;) {
    const at = word(waiting, --count);
    if (word(labels, at) !== UNTRACED) continue;
    const y = at / width;
    const row = y * width;
    let from = at;
    let to = at;
    while (from > row && word(labels, from - 1) === UNTRACED) from--;
    while (to < row + width - 1 && word(labels, to + 1) === UNTRACED) to++;
    for (let each = from; each <= to; each++) setWord(labels, each, label);
    area += to - from + 1;
    left = min(left, from - row);
    right = max(right, to - row);
    bottom = max(bottom, y);
    from = max(row, from - 1);
    to = min(row + width - 1, to + 1);
    for (let step = y > 0 ? -width : width; step <= (y + 1 < height ? width : 0); step += 2 * width) {
      for (let near = from + step; near <= to + step; near++) {
        if (word(labels, near) === UNTRACED && (near === from + step || word(labels, near - 1) !== UNTRACED))
          setWord(waiting, count++, near);
      }
    }
  }
  setWord(outline, 0, left);
  setWord(outline, 1, top);
  setWord(outline, 2, right - left + 1);
  setWord(outline, 3, bottom - top + 1);
  setWord(outline, 4, area);
}

/** Writes the start and length of each straight edge of one colour. Gives their number. */
export function findRuns(
  pixels: usize,
  flags: usize,
  width: i32,
  height: i32,
  places: usize,
  placeCount: i32,
  isAcross: bool,
  shortest: i32,
  runs: usize,
): i32 {
  const edge = isAcross ? BELOW : RIGHT;
  const step = isAcross ? 1 : width;
  const sideways = isAcross ? width : 1;
  let count = 0;
  for (let i = 0; i < placeCount; i++) {
    const start = word(places, i);
    const far = start + (shortest - 1) * step;
    if (far >= width * height || !(byte(flags, start) & byte(flags, far) & edge)) continue;
    const end = isAcross ? start - (start % width) + width : width * height;
    const isFirst = isAcross ? start + width === end : start < width;
    if (!isFirst && continues(pixels, flags, start, edge, step, sideways)) continue;
    let length = 1;
    for (let at = start + step; at < end && continues(pixels, flags, at, edge, step, sideways); at += step)
      length++;
    if (length < shortest) continue;
    setWord(runs, 2 * count, start);
    setWord(runs, 2 * count + 1, length);
    count++;
  }
  return count;
}

function continues(pixels: usize, flags: usize, at: i32, edge: i32, step: i32, sideways: i32): bool {
  return (
    (byte(flags, at) & byte(flags, at - step) & edge) !== 0 &&
    difference(word(pixels, at), word(pixels, at - step)) < SAME_COLOUR &&
    difference(word(pixels, at + sideways), word(pixels, at + sideways - step)) < SAME_COLOUR
  );
}

/** Writes the first and last column of each long edge between two rows, however faint. Gives the number of values. */
export function findLevelEdges(twoRows: usize, width: i32, slack: i32, shortest: i32, edges: usize): i32 {
  let count = 0;
  for (let x = 0, start = -1, last = -1; x <= width + slack; x++) {
    const isOther = x < width && word(twoRows, x) !== word(twoRows, x + width);
    if (isOther && difference(word(twoRows, x), word(twoRows, x + width)) >= 3) {
      if (start < 0) start = x;
      last = x;
    } else if (start >= 0 && x - last > slack) {
      if (last - start >= shortest) {
        setWord(edges, count++, start);
        setWord(edges, count++, last);
      }
      start = -1;
    }
  }
  return count;
}

/** Of edge pixels side by side, only the first `longest` count. */
export function addEdgesByRow(
  flags: usize,
  stride: i32,
  width: i32,
  height: i32,
  longest: i32,
  counts: usize,
): void {
  for (let y = 0; y < height; y++) {
    let count = word(counts, y);
    for (let x = 0, run = 0; x < width; x++) {
      run = isEdge(flags, y * stride + x) ? run + 1 : 0;
      if (run > 0 && run <= longest) count++;
    }
    setWord(counts, y, count);
  }
}
