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

export function liftInk(image: OpaqueImage, strip: Strip): Ink {
  const limits = { x: 0, y: 0, width: image.width, height: image.height };
  const patches = findPatches(image, strip).map((patch) => {
    const strengths = withoutBorders(strengthsIn(image, patch.bounds, patch));
    // Edges begin one pixel before the ink, so the first two rows belong to a neighbour.
    if (patch.bounds.y > 0) strengths.data.fill(0, 0, 2 * strengths.width);
    const contrast = strengths.data.reduce((most, value) => Math.max(most, value), FAINTEST_TYPE);
    return { ...patch, strengths, contrast };
  });
  const letters = blank(intersect(inflate(strip.box, 1), limits)!);
  for (const { strengths, contrast } of patches) paste(strengths, contrast, letters);
  const { baseline, letterHeight } = measure(letters, strip.letterHeight);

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

function strengthsIn({ width, pixels }: OpaqueImage, box: Rect, { paper, isShaded }: Patch): Strengths {
  const strengths = blank(box);
  for (let y = box.y, at = 0; y < bottom(box); y++) {
    const [first, last] = [pixels[y * width + box.x]!, pixels[y * width + right(box) - 1]!];
    // A button that is shaded from top to bottom has another paper in each row.
    const behind = isShaded && difference(first, last) < 6 && difference(first, paper) < 70 ? first : paper;
    for (let x = box.x; x < right(box); x++)
      strengths.data[at++] = difference(pixels[y * width + x]!, behind);
  }
  return strengths;
}

function paste(from: Strengths, contrast: number, to: Strengths): void {
  const area = intersect(from, to);
  if (!area) return;
  for (let y = area.y; y < bottom(area); y++) {
    for (let x = area.x; x < right(area); x++) {
      const share = (from.data[(y - from.y) * from.width + x - from.x]! / contrast - NOISE) / (1 - NOISE);
      const at = (y - to.y) * to.width + x - to.x;
      if (share > 0) to.data[at] = Math.max(to.data[at]!, Math.min(share, 1) * 255);
    }
  }
}

/** No letter reaches from rim to rim. What does is a grid line, or the page beyond a highlight. */
function withoutBorders(strengths: Strengths): Strengths {
  const { x, y, width, height, data } = strengths;
  // At the picture's edge there is no rim.
  const openRows = new Uint8Array(height).fill(Number(x === 0));
  const openColumns = new Uint8Array(width).fill(Number(y === 0));
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (data[at++]! < FAINTEST_TYPE) openRows[row] = openColumns[column] = 1;
    }
  }
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      if (!openRows[row] || !openColumns[column]) data[at] = 0;
    }
  }
  return strengths;
}

/** What was too faint to be traced, or touches the next line. Nothing where the word's paper ends. */
function marksAround(image: OpaqueImage, patch: Patch, area: Rect): Strengths | undefined {
  const strengths = withoutBorders(strengthsIn(image, area, patch));
  const inner = intersect(patch.bounds, area);
  const inked = ({ x, y, width, height }: Rect): number => {
    let count = 0;
    for (let row = y - area.y; row < y - area.y + height; row++) {
      const start = row * area.width + x - area.x;
      for (let at = start; at < start + width; at++) count += Number(strengths.data[at]! >= FAINTEST_TYPE);
    }
    return count;
  };
  const room = area.width * area.height - (inner ? inner.width * inner.height : 0);
  return inked(area) - (inner ? inked(inner) : 0) <= 0.25 * room ? strengths : undefined;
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
