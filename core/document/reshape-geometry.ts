import { clamp, intersect, type Point, type Rect } from '../pixels/geometry.ts';
import type { Join, Reshape, ReshapeOf } from './canvas-schema.ts';

export const SIDE_ALONG = { x: 'width', y: 'height' } as const;

export const hasArea = ({ width, height }: Rect): boolean => width > 0 && height > 0;

/** The rows of `area` from `start` on, or for `x` its columns, whether or not it has them. */
export const stripOf = (axis: 'x' | 'y', start: number, length: number, area: Rect): Rect => ({
  ...area,
  [axis]: start,
  [SIDE_ALONG[axis]]: length,
});

/** Where a join lies on the canvas. */
export const placeOfJoin = ({ axis, at }: Join, reshapes: readonly Reshape[] = []): number =>
  reshapes.reduce<Point>((point, reshape) => cornerAfter(reshape, point), { x: at, y: at })[axis];

/** Where a corner between pixels goes. One within a cut goes to the seam. */
export function cornerAfter(reshape: Reshape, { x, y }: Point): Point {
  const { rect } = reshape;
  const within = { x: x - rect.x, y: y - rect.y };
  switch (reshape.kind) {
    case 'cut':
      return reshape.axis === 'x'
        ? { x: x - clamp(within.x, 0, rect.width), y }
        : { x, y: y - clamp(within.y, 0, rect.height) };
    case 'rotate':
      return reshape.direction === 'right'
        ? { x: rect.x + rect.height - within.y, y: rect.y + within.x }
        : { x: rect.x + within.y, y: rect.y + rect.width - within.x };
    case 'flip':
      return reshape.axis === 'x'
        ? { x: rect.x + rect.width - within.x, y }
        : { x, y: rect.y + rect.height - within.y };
    case 'keep':
      return { x, y };
  }
}

/** Where a pixel goes. One within a cut goes to the first after the seam. */
export function pixelAfter(reshape: Reshape, pixel: Point): Point {
  if (reshape.kind === 'cut') return cornerAfter(reshape, pixel);
  const { x, y } = cornerAfter(reshape, { x: pixel.x + 0.5, y: pixel.y + 0.5 });
  return { x: x - 0.5, y: y - 0.5 };
}

/** It has no area when nothing of it is left. */
export function rectAfter(reshape: Reshape, rect: Rect): Rect {
  if (reshape.kind === 'keep')
    return intersect(rect, reshape.rect) ?? { ...reshape.rect, width: 0, height: 0 };
  const a = cornerAfter(reshape, rect);
  const b = cornerAfter(reshape, { x: rect.x + rect.width, y: rect.y + rect.height });
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  };
}

export function isCutAway({ axis, rect }: ReshapeOf<'cut'>, point: Point): boolean {
  return point[axis] >= rect[axis] && point[axis] < rect[axis] + rect[SIDE_ALONG[axis]];
}

/** Where the source's own pixels lie on the canvas. */
export const areaAfter = (bounds: Rect, reshapes: readonly Reshape[] = []): Rect =>
  reshapes.reduce((area, reshape) => rectAfter(reshape, area), bounds);

/** Only then may the crop reach past the source's own pixels. What lies there is clear. */
export const canGrow = (reshapes: readonly Reshape[] = []): boolean =>
  reshapes.some(({ kind }) => kind === 'keep');
