// Redraws a strip as ink on blank paper, whatever its colours, with little of its surroundings.
import { bottom, inflate, intersect, right, type Rect } from '../pixels/geometry.ts';
import { measure, type Metrics } from './metrics.ts';
import { findPatches, type Patch } from './paper.ts';
import { commonest, difference, type Grey, type OpaqueImage } from './image.ts';
import type { Strip } from './strips.ts';

/** 0 is paper and 255 is full ink. The metrics are in its own rows. */
export interface Ink extends Grey, Rect, Metrics {
  readonly background: number;
}

/** How far each pixel of an area is from its paper, from 0 to 255. */
type Strengths = Grey & Rect;

/** Shading and compression noise stay below this share of the type's contrast. */
const NOISE = 0.08;
const FAINTEST_TYPE = 24;
/** How far accents, underscores and faint full stops may lie from the letters, in heights of a tall letter. */
const REACH = { up: 1.2, down: 0.4, sideways: 0.6 };

/** All that `liftInk` can look at. */
export function surroundingsOf({ box, letterHeight = 0 }: Strip): Rect {
  return inflate(box, 4 + Math.ceil(Math.max(0.65 * box.height, 1.3 * letterHeight)));
}

/** With `fillsBox`, the letters are taken to be as tall as the strip, and are not measured. */
export function liftInk(image: OpaqueImage, strip: Strip, fillsBox = false): Ink {
  const limits = { x: 0, y: 0, width: image.width, height: image.height };
  const patches = findPatches(image, strip).map((patch) => {
    const strengths = withoutBorders(strengthsIn(image, patch.bounds, patch));
    // Edges begin one pixel before the ink, so the first two rows belong to a neighbour.
    if (patch.bounds.y > 0) strengths.data.fill(0, 0, 2 * strengths.width);
    const contrast = Math.max(FAINTEST_TYPE, strongest(strengths.data));
    return { ...patch, strengths, contrast };
  });
  const letters = blank(intersect(inflate(strip.box, 1), limits)!);
  for (const { strengths, contrast } of patches) paste(strengths, contrast, letters);
  const { baseline, letterHeight } = fillsBox
    ? { baseline: bottom(strip.box) - letters.y, letterHeight: strip.box.height - 1 }
    : measure(letters, strip.letterHeight);

  const side = Math.round(REACH.sideways * letterHeight);
  const top = Math.round(letters.y + baseline - REACH.up * letterHeight);
  const height = letters.y + baseline + Math.ceil(REACH.down * letterHeight) - top;
  const band = { x: letters.x - side, y: top, width: letters.width + 2 * side, height };
  const area = intersect({ ...band, y: top - (height >> 3), height: height + 2 * (height >> 3) }, limits)!;
  const ink = {
    ...blank(area),
    background: commonest(patches.map(({ paper }) => paper)) & 0xffffff,
    baseline: letters.y + baseline - area.y,
    letterHeight,
  };
  patches.forEach((patch, i) => {
    paste(patch.strengths, patch.contrast, ink);
    const [before, after] = [patches[i - 1]?.bounds, patches[i + 1]?.bounds];
    const x = before ? (right(before) + patch.bounds.x) >> 1 : band.x;
    const end = after ? (right(patch.bounds) + after.x) >> 1 : right(band);
    const around = end > x && intersect({ ...band, x, width: end - x }, limits);
    const marks = around && marksAround(image, patch, around);
    if (marks) paste(marks, patch.contrast, ink);
  });
  eraseRules(ink);
  return ink;
}

function blank({ x, y, width, height }: Rect): Strengths {
  return { x, y, width, height, data: new Uint8Array(width * height) };
}

function strongest(data: Uint8Array): number {
  let most = 0;
  for (let at = 0; at < data.length; at++) if (data[at]! > most) most = data[at]!;
  return most;
}

function strengthsIn({ width, pixels }: OpaqueImage, box: Rect, { paper, isShaded }: Patch): Strengths {
  const strengths = blank(box);
  const { data, width: columns, height: rows } = strengths;
  for (let row = 0, from = box.y * width + box.x; row < rows; row++, from += width) {
    const first = pixels[from]!;
    // A button that is shaded from top to bottom has another paper in each row.
    const isOwn =
      isShaded && difference(first, pixels[from + columns - 1]!) < 6 && difference(first, paper) < 70;
    const behind = (isOwn ? first : paper) | 0;
    for (let x = 0; x < columns; x++) {
      const colour = pixels[from + x]! | 0;
      if (colour !== behind) data[row * columns + x] = difference(colour, behind);
    }
  }
  return strengths;
}

function paste(from: Strengths, contrast: number, to: Strengths): void {
  const area = intersect(from, to);
  if (!area) return;
  const [source, target, columns] = [from.data, to.data, area.width];
  const [floor, gain] = [Math.round(256 * NOISE * contrast), Math.ceil((255 * 256) / contrast / (1 - NOISE))];
  for (let y = area.y; y < bottom(area); y++) {
    const read = (y - from.y) * from.width + area.x - from.x;
    const write = (y - to.y) * to.width + area.x - to.x;
    for (let x = 0; x < columns; x++) {
      const value = Math.imul((source[read + x]! << 8) - floor, gain) >> 16;
      if (value > target[write + x]!) target[write + x] = value < 255 ? value : 255;
    }
  }
}

/** No letter reaches from rim to rim. What does is a grid line, or the page beyond a highlight. */
function withoutBorders(strengths: Strengths): Strengths {
  const { x, y, width, height, data } = strengths;
  const isFull = (start: number, count: number, step: number): boolean => {
    let at = 0;
    while (at < count && data[start + at * step]! >= FAINTEST_TYPE) at++;
    return at === count;
  };
  const [rows, columns]: [number[], number[]] = [[], []];
  // At the picture's edge there is no rim.
  for (let row = 0; row < height && x > 0; row++) if (isFull(row * width, width, 1)) rows.push(row);
  for (let column = 0; column < width && y > 0; column++)
    if (isFull(column, height, width)) columns.push(column);
  for (const row of rows) data.fill(0, row * width, (row + 1) * width);
  for (const column of columns) for (let row = 0; row < height; row++) data[row * width + column] = 0;
  return strengths;
}

/** What was too faint to be traced, or touches the next line. Nothing where the word's paper ends. */
function marksAround(image: OpaqueImage, patch: Patch, area: Rect): Strengths | undefined {
  const strengths = withoutBorders(strengthsIn(image, area, patch));
  const inner = intersect(patch.bounds, area);
  const room = area.width * area.height - (inner ? inner.width * inner.height : 0);
  return inkedIn(strengths, area) - (inner ? inkedIn(strengths, inner) : 0) <= 0.25 * room
    ? strengths
    : undefined;
}

function inkedIn(strengths: Strengths, { x, y, width, height }: Rect): number {
  const { data } = strengths;
  let count = 0;
  for (let row = y - strengths.y; row < y - strengths.y + height; row++) {
    const start = row * strengths.width + x - strengths.x;
    for (let at = start; at < start + width; at++) count += (FAINTEST_TYPE - 1 - data[at]!) >>> 31;
  }
  return count;
}

/** Underlines and the dotted border of a selected row. A stroke that crosses one is kept. */
function eraseRules({ width, height, data, baseline, letterHeight }: Ink): void {
  const widestGap = Math.max(2, letterHeight / 5);
  const clean = (y: number, inward: number): void => {
    for (let x = 0, start = 0, last = -Infinity; x <= width; x++) {
      if (x < width && data[y * width + x]! < 30) continue;
      if (x === width || x - last > widestGap + 1) {
        if (last - start > 2.2 * letterHeight && hasLetters(start, last)) {
          for (let at = y * width + start; at <= y * width + last; at++)
            data[at] = Math.min(data[at]!, data[at + inward * width] ?? 0);
        }
        start = x;
      }
      last = x;
    }
  };
  // A row of underscores has nothing above it.
  const hasLetters = (from: number, to: number): boolean => {
    const row = Math.max(0, baseline - Math.round(0.4 * letterHeight)) * width;
    return data.subarray(row + from, row + to).filter((value) => value > 60).length > 0.08 * (to - from);
  };
  for (let y = Math.max(0, baseline) + 1; y < height; y++) clean(y, -1);
  for (let y = baseline - letterHeight - 2; y >= 0; y--) clean(y, 1);
}
