import { translate, type Point, type Rect } from '../pixels/geometry.ts';
import { edgesOf, type Axis, type Edge } from './sides.ts';

/** Where an edge goes to lie on the side of an element. Null if none is near. */
export type Snap = (edge: Edge) => number | null;

/** Each edge that `isFree` goes to a side by itself. The rectangle is never left empty. */
export function snapEdges(rect: Rect, snap: Snap, isFree: (edge: Edge) => boolean = () => true): Rect {
  const span = (axis: Axis): [number, number] => {
    const edges = edgesOf(rect, axis);
    const [first, last] = edges.map((edge) => (isFree(edge) ? snap(edge) : null) ?? edge.at);
    return last! > first! ? [first!, last! - first!] : [edges[0].at, edges[1].at - edges[0].at];
  };
  const [[x, width], [y, height]] = [span('x'), span('y')];
  return { x, y, width, height };
}

/** Moves the rectangle whole, by the least that lays an edge on a side. */
export function snapWhole(rect: Rect, snap: Snap): Rect {
  const shift = (axis: Axis): number =>
    edgesOf(rect, axis)
      .flatMap((edge) => {
        const side = snap(edge);
        return side === null ? [] : [side - edge.at];
      })
      .sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0;
  return translate(rect, shift('x'), shift('y'));
}

/** Two points on opposite sides of an element are then its width apart. */
export function snapPoint({ x, y }: Point, snap: Snap): Point {
  return {
    x: snap({ axis: 'x', at: x, from: y, to: y + 1 }) ?? x,
    y: snap({ axis: 'y', at: y, from: x, to: x + 1 }) ?? y,
  };
}
