// Redraws a strip as ink on blank paper, whatever its colours, with little of its surroundings.
import { bottom, inflate, intersect, right, type Rect } from '../pixels/geometry.ts';
import { measure, type Metrics } from './metrics.ts';
import { findPatches, type Patch } from './paper.ts';
import { commonest, rowsIn, type Grey, type OpaqueImage } from './image.ts';
import { from, kernel, scratch, withScratch, zeroed, type Held, type Rows } from './kernel.ts';
import type { Strip } from './strips.ts';

/** 0 is paper and 255 is full ink. The metrics are in its own rows. */
export interface Ink extends Grey, Rect, Metrics {
  readonly background: number;
}

/** How far each pixel of an area is from its paper, from 0 to 255. */
interface Strengths extends Rect {
  readonly data: Held<Uint8Array>;
}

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
  return withScratch(() => lift(image, strip, fillsBox));
}

function lift(image: OpaqueImage, strip: Strip, fillsBox: boolean): Ink {
  const limits = { x: 0, y: 0, width: image.width, height: image.height };
  const patches = findPatches(image, strip).map((patch) => {
    const strengths = strengthsIn(image, patch.bounds, patch);
    // Edges begin one pixel before the ink, so the first two rows belong to a neighbour.
    if (patch.bounds.y > 0) strengths.data.fill(0, 0, 2 * strengths.width);
    const contrast = Math.max(FAINTEST_TYPE, kernel('strongest', strengths.data, strengths.data.length));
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
  kernel('eraseRules', ink.data, ink.width, ink.height, ink.baseline, letterHeight);
  return { ...ink, data: ink.data.slice() };
}

function blank({ x, y, width, height }: Rect): Strengths {
  return { x, y, width, height, data: zeroed(Uint8Array, width * height) };
}

function rowsOf({ x, y, width, data }: Strengths, area: Rect): Rows<Held<Uint8Array>> {
  return [from(data, (area.y - y) * width + area.x - x), width, area.width, area.height];
}

function strengthsIn(image: OpaqueImage, box: Rect, { paper, isShaded = false }: Patch): Strengths {
  const strengths = blank(box);
  const { x, y, width, height, data } = strengths;
  kernel('findStrengths', ...rowsIn(image, box), paper, isShaded, data);
  // No letter reaches from rim to rim. What does is a grid line, or the page beyond a highlight. At the picture's
  // edge there is no rim.
  kernel('eraseBorders', data, width, height, x > 0, y > 0, FAINTEST_TYPE, scratch(Uint8Array, width));
  return strengths;
}

function paste(source: Strengths, contrast: number, target: Strengths): void {
  const area = intersect(source, target);
  if (!area) return;
  const [floor, gain] = [Math.round(256 * NOISE * contrast), Math.ceil((255 * 256) / contrast / (1 - NOISE))];
  kernel('paste', rowsOf(source, area)[0], source.width, ...rowsOf(target, area), floor, gain);
}

/** What was too faint to be traced, or touches the next line. Nothing where the word's paper ends. */
function marksAround(image: OpaqueImage, patch: Patch, area: Rect): Strengths | undefined {
  const strengths = strengthsIn(image, area, patch);
  const inner = intersect(patch.bounds, area);
  const room = area.width * area.height - (inner ? inner.width * inner.height : 0);
  return inkedIn(strengths, area) - (inner ? inkedIn(strengths, inner) : 0) <= 0.25 * room
    ? strengths
    : undefined;
}

const inkedIn = (strengths: Strengths, area: Rect): number =>
  kernel('countAtLeast', ...rowsOf(strengths, area), FAINTEST_TYPE);
