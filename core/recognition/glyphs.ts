// Tells type from the borders, rules and buttons around it.
import {
  bottom,
  centre,
  clamp,
  containsRect,
  distance,
  right,
  union,
  type Rect,
} from '../pixels/geometry.ts';
import { SMALLEST_LETTER } from './blocks.ts';
import { EDGE, findEdges, isEdge, traceOutlines, type EdgeMap, type Outline } from './outlines.ts';
import type { OpaqueImage } from './image.ts';
import { kernel, scratch, withScratch, zeroed } from './kernel.ts';

export const TALLEST_TYPE = 160;
const SHORTEST_RULE = 24;
const THICKEST_DASH = 18;
/** For so many rows a letter may have the very colour of the page beside its highlight. */
const WIDEST_TOUCH = 10;
/** Further bits of an edge map: a rule ran here. */
const ERASED = { across: 4, down: 8 } as const;

interface Scene extends EdgeMap {
  readonly pixels: Uint32Array;
  readonly labels: Int32Array;
}

export interface Glyphs {
  /** Around letters, runs of letters that touch, punctuation and icons. */
  readonly boxes: readonly Rect[];
  readonly edges: EdgeMap;
  /** All that was traced, before rules were taken out. */
  readonly outlines: readonly Outline[];
}

export function findGlyphs(image: OpaqueImage): Glyphs {
  const edges = findEdges(image);
  const scene = { ...edges, pixels: image.pixels, labels: zeroed(Int32Array, image.pixels.length) };
  const whole = traceOutlines(scene, scene.labels);
  eraseRules(scene, whole);
  const outlines = traceOutlines(scene, scene.labels);
  const containers = containersAmong(scene, outlines);
  const boxes = outlines.filter(
    (outline) => outline.height <= TALLEST_TYPE && !containers.has(outline) && !isRestOfFrame(scene, outline),
  );
  return { boxes, edges, outlines: whole };
}

/** A straight edge of one colour. */
interface Run {
  readonly start: number;
  readonly length: number;
}

function findRuns({ width, height, flags, pixels, places }: Scene, direction: keyof typeof ERASED): Run[] {
  return withScratch(() => {
    const [runs, shortest, isAcross] = [
      scratch(Int32Array, places.length),
      SHORTEST_RULE / 2,
      direction === 'across',
    ];
    const length = kernel(
      'findRuns',
      pixels,
      flags,
      width,
      height,
      places,
      places.length,
      isAcross,
      shortest,
      runs,
    );
    return Array.from({ length }, (_, i) => ({ start: runs[2 * i]!, length: runs[2 * i + 1]! }));
  });
}

/** A short bar on its own: a dash in large type, or 一 or ー. No upright stroke stands in it, as in a word or a badge. */
export function isDash({ x, y, width, height }: Rect, edges: EdgeMap): boolean {
  if (height > Math.min(THICKEST_DASH, 0.3 * width) || width > Math.min(TALLEST_TYPE, 12 * height))
    return false;
  return !(flagsIn(edges, { x: x + 3, y: y + (height >> 1), width: width - 6, height: 1 }) & EDGE.right);
}

/** Frees type that touches an underline, a table's grid or the border of a field. */
function eraseRules(scene: Scene, outlines: readonly Outline[]): void {
  const outlineAt = (at: number): Outline => outlines[scene.labels[at]! - 1]!;
  const frames = new Set(outlines.filter(({ height }) => height > TALLEST_TYPE));
  const across = findRuns(scene, 'across');
  /** Those with a rule along their top, which an underlined word has not. */
  const roofed = new Set<Outline>();
  for (const { start, length } of across) {
    const outline = outlineAt(start);
    // The bar of a large T is no rule.
    const isLong =
      length >= clamp(outline.height * 1.25, SHORTEST_RULE, TALLEST_TYPE) && !isDash(outline, scene);
    if (isLong || (length >= outline.width - 2 && isBoxedWord(scene, outline))) frames.add(outline);
    if (length >= Math.min(SHORTEST_RULE, outline.width / 2) && start < (outline.y + 3) * scene.width)
      roofed.add(outline);
  }
  for (const { start, length } of across) {
    const outline = outlineAt(start);
    const isRule = length >= Math.min(SHORTEST_RULE, outline.width - 2) || outline.height > 2 * SHORTEST_RULE;
    if (frames.has(outline) && isRule) scene.flags.fill(ERASED.across, start, start + length);
  }
  for (const { start, length } of findRuns(scene, 'down')) {
    const outline = outlineAt(start);
    if (!frames.has(outline)) continue;
    const x = start % scene.width;
    // A tab's side is shorter than the tab by its round corner.
    const isAtEnd = x < outline.x + 2 || x >= right(outline) - 2;
    const isSide = roofed.has(outline) && length >= (isAtEnd ? 0.7 * outline.height : outline.height - 3);
    if (length < SHORTEST_RULE && !isSide && !spansRules(scene, start, length)) continue;
    eraseDown(scene, start, length);
  }
  for (const { start, length } of across) {
    if (scene.flags[start] !== ERASED.across) continue;
    eraseTouchedSide(scene, start - 1 + scene.width, 0);
    eraseTouchedSide(scene, start + length - 1 + scene.width, 1);
  }
}

function eraseDown({ flags, width }: Scene, start: number, length: number): void {
  for (let i = 0; i < length; i++) flags[start + i * width] = ERASED.down;
}

/**
 * Selected text starts and ends flush with its highlight, whose side is then of one colour only on the outside. It runs
 * down from `start` to the next rule. `outside` is 1 on the right.
 */
function eraseTouchedSide(scene: Scene, start: number, outside: 0 | 1): void {
  const { flags, pixels, width } = scene;
  const paper = pixels[start + outside];
  for (
    let [at, length, gap] = [start, 1, 0];
    pixels[at + outside] === paper && length <= TALLEST_TYPE;
    at += width, length++
  ) {
    const isRule = flags[at + 1 - outside] === ERASED.across || flags[at + outside] === ERASED.across;
    if (isRule) return length >= SHORTEST_RULE / 2 ? eraseDown(scene, start, length) : undefined;
    gap = flags[at]! & (EDGE.right | ERASED.down) ? 0 : gap + 1;
    if (gap > WIDEST_TOUCH || (gap > 0 && length === 1)) return;
  }
}

/** A short word and the box that it touches. It has more upright strokes than a boxed character such as 四. */
function isBoxedWord(scene: Scene, box: Rect): boolean {
  const { width, flags } = scene;
  if (box.width < Math.max(SHORTEST_RULE, 1.1 * box.height) || box.height < 14) return false;
  const sidesIn = (share: number): number => {
    const start = (box.y + Math.floor(share * box.height)) * width + box.x;
    let count = 0;
    for (let at = start; at < start + box.width; at++) count += flags[at]! & ~flags[at - 1]! & EDGE.right;
    return count;
  };
  const isBox = [box.y, bottom(box) - 2].every((y) => hasCorners(scene, box, y));
  return isBox && Math.max(sidesIn(0.4), sidesIn(0.5), sidesIn(0.6)) > 5;
}

/** The side of a cell or a highlight, which may be as short as a letter. */
function spansRules(scene: Scene, start: number, length: number): boolean {
  const [x, y] = [start % scene.width, Math.floor(start / scene.width)];
  const endsAt = (row: number): boolean =>
    (flagsIn(scene, { x: x - 3, y: row, width: 7, height: 2 }) & ERASED.across) !== 0;
  return endsAt(y - 2) && endsAt(y + length - 1);
}

function flagsIn({ width, height, flags }: EdgeMap, area: Rect): number {
  let all = 0;
  for (let y = Math.max(0, area.y); y < Math.min(height, bottom(area)); y++) {
    for (let x = Math.max(0, area.x); x < Math.min(width, right(area)); x++) all |= flags[y * width + x]!;
  }
  return all;
}

const hasCorners = (scene: Scene, box: Rect, y: number): boolean =>
  [box.x, right(box) - 2].every((x) => isEdge(flagsIn(scene, { x, y, width: 2, height: 2 })));

/** The corner or the round end that is left of a box when its straight sides are gone. */
function isRestOfFrame(scene: Scene, { x, y, width, height, area }: Outline): boolean {
  if (area > 3.5 * (width + height) || width > 1.5 * height + 4) return false;
  // A faint round corner may leave a gap between a side and the rules.
  const reach = height >= 16 && width <= height / 4 ? 4 : 1;
  const around = { x: x - reach, width: width + 2 * reach, height: reach + 2 };
  const above = flagsIn(scene, { ...around, y: y - reach });
  const below = flagsIn(scene, { ...around, y: y + height - 2 });
  // A side that runs past it from top to bottom does not end in it: it is a letter that stands close.
  const beside = flagsIn(scene, { ...around, y: y + (height >> 1), height: 1 });
  const isPassed = height >= SMALLEST_LETTER && width > 1 && above & beside & below & ERASED.down;
  const rule = isPassed ? ERASED.across : ERASED.across | ERASED.down;
  return (above & rule) !== 0 && (below & rule) !== 0;
}

/** The badges, rings and small buttons that have a label. */
function containersAmong(scene: Scene, outlines: readonly Outline[]): Set<Outline> {
  const containers = new Set<Outline>();
  for (const inner of outlines) {
    const outer = outlines[labelAround(scene, inner) - 1];
    if (!outer || containers.has(outer) || outer.width < 0.9 * outer.height) continue;
    const middle = centre(inner);
    if (!isEdge(flagsIn(scene, { x: outer.x, y: middle.y, width: 2, height: 1 }))) continue;
    // The inside of 国 or 回 is enclosed too, by a frame with square corners.
    if (outer.height >= 20 && outer.width <= 1.15 * outer.height && hasCorners(scene, outer, outer.y))
      continue;
    // So is the hole of a large letter, but nothing crosses its middle.
    const half = Math.max(0, (inner.width - inner.height) >> 2);
    const spine = { x: middle.x - half, y: inner.y + 3, width: 2 * half + 1, height: inner.height - 6 };
    if (!(flagsIn(scene, spine) & EDGE.below)) continue;
    const isCentred = (label: Rect): boolean => distance(centre(label), centre(outer)) <= outer.height / 7;
    const isPlain = outer.height <= TALLEST_TYPE && outer.area <= 8 * (outer.width + outer.height);
    const parts = (): Outline[] => outlines.filter((each) => each !== outer && containsRect(outer, each));
    if (isCentred(inner) || (isPlain && isCentred(union([inner, ...parts()])))) containers.add(outer);
  }
  return containers;
}

/** The label of the outline that is met first both above and below `inner`, or 0. */
function labelAround({ width, height, labels }: Scene, inner: Rect): number {
  if (inner.height < 7 || inner.height > TALLEST_TYPE) return 0;
  const { x } = centre(inner);
  const firstMet = (from: number, step: number): number => {
    for (let i = 0, y = from; i < 2 * inner.height && y >= 0 && y < height; i++, y += step) {
      if (labels[y * width + x] !== 0) return labels[y * width + x]!;
    }
    return 0;
  };
  const label = firstMet(inner.y - 1, -1);
  return label !== 0 && label === firstMet(bottom(inner), 1) ? label : 0;
}
