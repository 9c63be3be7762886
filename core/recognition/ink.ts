// Redraws a strip as black type on white, whatever its colours, with nothing of its surroundings.
import { bottom, inflate, intersect, right, type Rect } from '../pixels/geometry.ts';
import { coloursIn, findPatches } from './paper.ts';
import { commonest, difference, inverted, type Grey, type Picture } from './picture.ts';
import { resize, withMargin } from './resize.ts';
import type { Strip } from './strips.ts';

/** 0 is paper and 255 is full ink. */
export interface Ink extends Grey, Rect {
  readonly background: number;
}

/** A strip as the recogniser wants it. The ink is `scale` times as wide, inside a white margin. */
export interface Sheet extends Grey {
  readonly margin: number;
  readonly scale: number;
}

/** The height that tall letters are scaled to. The recogniser does about as well from 20 to 32. */
const LETTER_HEIGHT = 24;
/** Tesseract counts columns in 16 bits. */
const WIDEST_SHEET = 32_000;
/** Shading and compression noise stay below this share of the type's contrast. */
const NOISE = 0.08;
const FAINTEST_TYPE = 24;
/** How far below the baseline an underscore may lie, in heights of a tall letter. */
const DESCENT = 0.36;

export function liftInk(picture: Picture, strip: Strip): Ink {
  const { box } = strip;
  const limits = { x: 0, y: 0, width: picture.width, height: picture.height };
  const area = intersect(inflate({ ...box, height: Math.ceil(box.height * (1 + DESCENT)) }, 1), limits)!;
  const words = findPatches(picture, strip);
  const background = commonest(words.map(({ paper }) => paper)) & 0xffffff;
  const ink = { ...area, background, data: new Uint8Array(area.width * area.height) };
  for (const { bounds, paper } of words) copyInk(picture, bounds, paper, ink);
  eraseUnderlines(ink);
  const { top, baseline } = measure(ink);
  words.slice(1).forEach(({ bounds, paper }, i) => {
    const x = right(words[i]!.bounds) - 1;
    const below = {
      x,
      y: ink.y + baseline,
      width: bounds.x + 1 - x,
      height: Math.ceil(DESCENT * (baseline - top)) + 1,
    };
    const gap = intersect(below, area);
    if (gap && gap.width >= (baseline - top) / 2) restoreUnderscore(picture, gap, paper, ink);
  });
  return ink;
}

function copyInk(picture: Picture, box: Rect, paper: number, ink: Ink): void {
  const strengths = withoutBorders(
    coloursIn(picture, box).map((colour) => difference(colour, paper)),
    box,
  );
  const contrast = strengths.reduce((most, strength) => Math.max(most, strength), FAINTEST_TYPE);
  // Edges begin one pixel before the ink, so the first two rows belong to a neighbour.
  for (let y = box.y > 0 ? 2 : 0; y < box.height; y++) {
    for (let x = 0; x < box.width; x++) {
      const share = Math.max(0, strengths[y * box.width + x]! / contrast - NOISE) / (1 - NOISE);
      ink.data[(box.y + y - ink.y) * ink.width + box.x + x - ink.x] = share * 255;
    }
  }
}

/** No letter reaches from rim to rim. What does is a grid line, or the page beyond a highlight. */
function withoutBorders(strengths: number[], { x, y, width }: Rect): number[] {
  const [openRows, openColumns] = [new Set<number>(), new Set<number>()];
  strengths.forEach((strength, at) => {
    if (strength >= FAINTEST_TYPE) return;
    openRows.add(Math.floor(at / width));
    openColumns.add(at % width);
  });
  // At the picture's edge there is no rim.
  return strengths.map((strength, at) =>
    (x === 0 || openRows.has(Math.floor(at / width))) && (y === 0 || openColumns.has(at % width))
      ? strength
      : 0,
  );
}

/** In a terminal an underscore touches the next line, and so is missing from the glyphs of its own. */
function restoreUnderscore({ width, pixels }: Picture, gap: Rect, paper: number, ink: Ink): void {
  for (let y = gap.y; y < bottom(gap); y++) {
    const isInk = (x: number): boolean => difference(pixels[y * width + x] ?? paper, paper) > 50;
    const columns = Array.from({ length: gap.width }, (_, i) => gap.x + i).filter(isInk);
    const goesOn = isInk(gap.x - (gap.width >> 1)) || isInk(right(gap) + (gap.width >> 1));
    if (columns.length < 0.7 * gap.width || goesOn) continue;
    for (const x of columns) ink.data[(y - ink.y) * ink.width + x - ink.x] = 255;
  }
}

function eraseUnderlines({ width, height, data }: Ink): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0, start = 0; x <= width; x++) {
      const at = y * width + x;
      if (x < width && data[at]! > 30 && Math.abs(data[at]! - data[y * width + start]!) < 12) continue;
      if (x - start > 1.25 * height) data.fill(0, y * width + start, at);
      start = x;
    }
  }
}

/** The first row of the tall letters, and the row below those that stand on the baseline. */
export function measure({ width, height, data }: Ink): { top: number; baseline: number } {
  const sums = Array.from({ length: height }, (_, y) =>
    data.subarray(y * width, (y + 1) * width).reduce((sum, value) => sum + value, 0),
  );
  const most = Math.max(...sums);
  const baseline = sums.findLastIndex((sum) => sum >= 0.4 * most) + 1;
  const top = sums.findIndex((sum) => sum >= 0.03 * most);
  return { top, baseline };
}

export function toSheet(ink: Ink, stretch: number): Sheet {
  const { top, baseline } = measure(ink);
  const zoom = Math.min(
    LETTER_HEIGHT / Math.max(baseline - top, 0.4 * ink.height, 5),
    WIDEST_SHEET / ink.width / stretch,
  );
  const size = { width: Math.ceil(ink.width * zoom * stretch), height: Math.ceil(ink.height * zoom) };
  const margin = LETTER_HEIGHT / 2;
  return { ...withMargin(inverted(resize(ink, size)), margin), margin, scale: size.width / ink.width };
}
