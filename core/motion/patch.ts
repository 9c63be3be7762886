import { bottom, right, type Point, type Rect } from '../pixels/geometry.ts';
import { hasEdge, isCorner, sharpnessOf, spread, type MotionFrame } from './frame.ts';

/** What a rectangle of one frame shows, in a form that can be looked for in others. It keeps that frame alive. */
export interface Patch {
  readonly frame: MotionFrame;
  readonly rect: Rect;
  readonly edges: Int32Array;
}

export interface Sighting {
  /** From where the patch was taken to where it shows. */
  readonly shift: Point;
  /** Of its edges that lie within the frame, the share that is there. */
  readonly share: number;
}

/** A patch with fewer edges in sight is too plain to be told from others. */
const MIN_PATCH_EDGES = 24;
const MOST_EDGES = 600;
/** A place is dropped as soon as it misses more than a few of the edges nearest to the anchor. */
const GLANCE = { edges: 20, misses: 4 };

function firstAtOrAfter(sorted: Int32Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function edgesIn({ edges, width, height }: MotionFrame, rect: Rect): number[] {
  const inside: number[] = [];
  for (let y = Math.max(0, rect.y); y < Math.min(height, bottom(rect)); y++) {
    const end = y * width + Math.min(width, right(rect));
    for (let n = firstAtOrAfter(edges, y * width + Math.max(0, rect.x)); edges[n]! < end; n++)
      inside.push(edges[n]!);
  }
  return inside;
}

export const patchOf = (frame: MotionFrame, rect: Rect): Patch => ({
  frame,
  rect,
  edges: spread(edgesIn(frame, rect), MOST_EDGES),
});

/** How many of the patch's edges lie within `other` after `shift`, and how many of those it has. */
export function countAt(
  { frame, edges }: Patch,
  other: MotionFrame,
  shift: Point,
): { tried: number; hits: number } {
  let [hits, tried] = [0, 0];
  for (const i of edges) {
    const x = (i % frame.width) + shift.x;
    const y = Math.floor(i / frame.width) + shift.y;
    if (x < 0 || y < 0 || x >= other.width - 1 || y >= other.height - 1) continue;
    tried++;
    if (hasEdge(frame, i, other, y * other.width + x)) hits++;
  }
  return { tried, hits };
}

/** The share of the patch that shows in `other` after `shift`. Null when too little of it would be in sight. */
export function shareAt(patch: Patch, other: MotionFrame, shift: Point): number | null {
  const { tried, hits } = countAt(patch, other, shift);
  return tried < MIN_PATCH_EDGES ? null : hits / tried;
}

/** The sharpest corner in each quarter of the patch, so that one is in sight and unharmed. */
function anchorsOf({ frame, edges, rect }: Patch): number[] {
  const { width } = frame;
  const sharpness = (i: number): number => sharpnessOf(frame, i) + (isCorner(frame, i) ? 512 : 0);
  const anchors = new Map<number, number>();
  for (const i of edges) {
    const quarter =
      Number(2 * ((i % width) - rect.x) >= rect.width) +
      2 * Number(2 * (Math.floor(i / width) - rect.y) >= rect.height);
    const known = anchors.get(quarter);
    if (known === undefined || sharpness(i) > sharpness(known)) anchors.set(quarter, i);
  }
  return [...anchors.values()];
}

/** Every place of `other` that shows at least `least` of the patch, the best first. It may be half out of sight. */
export function findPatch(patch: Patch, other: MotionFrame, least = 0.8): Sighting[] {
  const { frame } = patch;
  const pointOf = (i: number, { width }: MotionFrame): Point => ({ x: i % width, y: Math.floor(i / width) });
  const shares = new Map<string, Sighting>();
  for (const anchor of patch.edges.length < MIN_PATCH_EDGES ? [] : anchorsOf(patch)) {
    const from = pointOf(anchor, frame);
    const offsetOf = (i: number): Point => ({
      x: (i % frame.width) - from.x,
      y: Math.floor(i / frame.width) - from.y,
    });
    const byReach = Array.from(patch.edges, (i) => ({ i, reach: offsetOf(i).x ** 2 + offsetOf(i).y ** 2 }))
      .sort((a, b) => a.reach - b.reach)
      .map(({ i }) => i);
    const near = spread(byReach.slice(1, 4 * GLANCE.edges), GLANCE.edges);
    const steps = near.map((i) => offsetOf(i).y * other.width + offsetOf(i).x);
    const last = other.luma.length - other.width - 1;
    for (let n = 0; n < other.edges.length; n++) {
      const j = other.edges[n]!;
      if (!hasEdge(frame, anchor, other, j)) continue;
      let misses = 0;
      for (let k = 0; k < near.length && misses <= GLANCE.misses; k++) {
        const at = j + steps[k]!;
        if (at >= 0 && at < last && !hasEdge(frame, near[k]!, other, at)) misses++;
      }
      if (misses > GLANCE.misses) continue;
      const to = pointOf(j, other);
      const shift = { x: to.x - from.x, y: to.y - from.y };
      const key = `${shift.x} ${shift.y}`;
      if (!shares.has(key)) shares.set(key, { shift, share: shareAt(patch, other, shift) ?? 0 });
    }
  }
  return [...shares.values()].filter(({ share }) => share >= least).sort((a, b) => b.share - a.share);
}
