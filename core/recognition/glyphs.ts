// Tells type from the borders, rules and buttons around it.
import { bottom, centre, clamp, distance, right, type Rect } from '../pixels/geometry.ts';
import { EDGE, findEdges, isEdge, traceOutlines, type EdgeMap, type Outline } from './outlines.ts';
import type { OpaqueImage } from './image.ts';
import { kernel, scratch, withScratch, zeroed } from './kernel.ts';

export const TALLEST_TYPE = 160;
const SHORTEST_RULE = 24;
const THICKEST_DASH = 18;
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
  const containers = new Set(outlines.map((outline) => containerOf(scene, outline, outlines)));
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
  for (const { start, length } of across) {
    const outline = outlineAt(start);
    // The bar of a large T is no rule.
    if (length >= clamp(outline.height * 1.25, SHORTEST_RULE, TALLEST_TYPE) && !isDash(outline, scene))
      frames.add(outline);
  }
  for (const { start, length } of across) {
    const outline = outlineAt(start);
    if (frames.has(outline) && (length >= SHORTEST_RULE || outline.height > 2 * SHORTEST_RULE))
      scene.flags.fill(ERASED.across, start, start + length);
  }
  for (const { start, length } of findRuns(scene, 'down')) {
    const outline = outlineAt(start);
    if (!frames.has(outline)) continue;
    if (length < Math.min(SHORTEST_RULE, outline.height - 3) && !spansRules(scene, start, length)) continue;
    for (let i = 0; i < length; i++) scene.flags[start + i * scene.width] = ERASED.down;
  }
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

/** The corner or the round end that is left of a box when its straight sides are gone. */
function isRestOfFrame(scene: Scene, { x, y, width, height, area }: Outline): boolean {
  if (area > 3.5 * (width + height) || width > 1.5 * height + 4) return false;
  // A faint round corner may leave a gap between a side and the rules.
  const reach = height >= 16 && width <= height / 4 ? 4 : 1;
  const around = { x: x - reach, width: width + 2 * reach, height: reach + 2 };
  const above = flagsIn(scene, { ...around, y: y - reach });
  const below = flagsIn(scene, { ...around, y: y + height - 2 });
  const rule = ERASED.across | ERASED.down;
  return (above & rule) !== 0 && (below & rule) !== 0;
}

/** The badge, ring or small button that `inner` is the label of. */
function containerOf(scene: Scene, inner: Outline, outlines: readonly Outline[]): Outline | undefined {
  if (inner.height < 7 || inner.height > TALLEST_TYPE) return undefined;
  const middle = centre(inner);
  const firstMet = (from: number, step: number): number => {
    for (let i = 0, y = from; i < 2 * inner.height && y >= 0 && y < scene.height; i++, y += step) {
      const label = scene.labels[y * scene.width + middle.x]!;
      if (label !== 0) return label;
    }
    return 0;
  };
  const label = firstMet(inner.y - 1, -1);
  const outer = outlines[label - 1];
  if (!outer || label !== firstMet(bottom(inner), 1)) return undefined;
  const isCentred = distance(middle, centre(outer)) <= outer.height / 7;
  const reachesSide = isEdge(flagsIn(scene, { x: outer.x, y: middle.y, width: 2, height: 1 }));
  if (!isCentred || !reachesSide || outer.width < 0.9 * outer.height) return undefined;
  // So is the inside of 国 or 回, whose frame has square corners.
  const hasCorner = (x: number): boolean => isEdge(flagsIn(scene, { x, y: outer.y, width: 2, height: 2 }));
  if (
    outer.height >= 20 &&
    outer.width <= 1.15 * outer.height &&
    hasCorner(outer.x) &&
    hasCorner(right(outer) - 2)
  )
    return undefined;
  // The hole of a large letter is enclosed too, but nothing crosses its middle.
  const spine = { x: middle.x, y: inner.y + 3, width: 1, height: inner.height - 6 };
  return flagsIn(scene, spine) & EDGE.below ? outer : undefined;
}
