import { clamp, distance, type Point } from '../pixels/geometry.ts';
import { MAX_BEND } from './annotation-schema.ts';

interface Bent {
  readonly from: Point;
  readonly to: Point;
  readonly bend?: number;
}

/** The point that lies `share` of the way along a line or an arrow, which is a parabola when it is bent. */
export function pointAlong({ from, to, bend = 0 }: Bent, share: number): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const aside = 4 * bend * share * (1 - share);
  return { x: from.x + dx * share + dy * aside, y: from.y + dy * share - dx * aside };
}

/** The corners of straight pieces that stay within a pixel of it. */
export function courseOf(segment: Bent): Point[] {
  const height = Math.abs(segment.bend ?? 0) * distance(segment.from, segment.to);
  const pieces = Math.max(1, Math.ceil(Math.sqrt(height)));
  return Array.from({ length: pieces + 1 }, (_, index) => pointAlong(segment, index / pieces));
}

/** The bend that puts its middle as far to the side as `point` is. */
export function bendThrough({ from, to }: Bent, point: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const aside = (point.x - from.x) * dy - (point.y - from.y) * dx;
  return clamp(aside / (dx * dx + dy * dy || 1), -MAX_BEND, MAX_BEND);
}
