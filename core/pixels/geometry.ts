/** A position in physical pixels: of the virtual desktop, or of a picture. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Physical pixels; the columns are x to x + width - 1. */
export interface Rect extends Point, Size {}

/** A position in a page's CSS pixels. Its field names keep it from passing as a Point. */
export interface CssPoint {
  readonly left: number;
  readonly top: number;
}

export interface CssRect extends CssPoint, Size {}

export const right = (rect: Rect): number => rect.x + rect.width;
export const bottom = (rect: Rect): number => rect.y + rect.height;

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function translate<T extends Point>(point: T, dx: number, dy: number): T {
  return { ...point, x: point.x + dx, y: point.y + dy };
}

export function centre(rect: Rect): Point {
  return { x: rect.x + Math.floor(rect.width / 2), y: rect.y + Math.floor(rect.height / 2) };
}

export function contains(rect: Rect, point: Point): boolean {
  return point.x >= rect.x && point.x < right(rect) && point.y >= rect.y && point.y < bottom(rect);
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** The rectangle between two pixels, both included. */
export function spanning(a: Point, b: Point): Rect {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

export function inflate(rect: Rect, by: number): Rect {
  return { x: rect.x - by, y: rect.y - by, width: rect.width + 2 * by, height: rect.height + 2 * by };
}

export function intersect(a: Rect, b: Rect): Rect | null {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(right(a), right(b)) - x;
  const height = Math.min(bottom(a), bottom(b)) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** The smallest rectangle around all of `rects`; empty when there are none. */
export function union(rects: readonly Rect[]): Rect {
  const [first, ...rest] = rects;
  if (!first) return { x: 0, y: 0, width: 0, height: 0 };
  return rest.reduce((all, rect) => {
    const x = Math.min(all.x, rect.x);
    const y = Math.min(all.y, rect.y);
    return {
      x,
      y,
      width: Math.max(right(all), right(rect)) - x,
      height: Math.max(bottom(all), bottom(rect)) - y,
    };
  }, first);
}

/** The pixel of `rect` nearest to `point`. */
export function clampPoint(point: Point, rect: Rect): Point {
  return { x: clamp(point.x, rect.x, right(rect) - 1), y: clamp(point.y, rect.y, bottom(rect) - 1) };
}

/** Slides `rect` into `limits` without changing its size. */
export function keepInside(rect: Rect, limits: Rect): Rect {
  return {
    ...rect,
    x: clamp(rect.x, limits.x, right(limits) - rect.width),
    y: clamp(rect.y, limits.y, bottom(limits) - rect.height),
  };
}

export function containsRect(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x && inner.y >= outer.y && right(inner) <= right(outer) && bottom(inner) <= bottom(outer)
  );
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = clamp(((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

/** Where `rect` lies in a picture of `whole`. Edges are rounded, so that neighbours still meet. */
export function project(rect: Rect, whole: Rect, picture: Size): Rect {
  const column = (x: number): number => Math.round(((x - whole.x) * picture.width) / whole.width);
  const row = (y: number): number => Math.round(((y - whole.y) * picture.height) / whole.height);
  const [x, y] = [column(rect.x), row(rect.y)];
  return { x, y, width: Math.max(1, column(right(rect)) - x), height: Math.max(1, row(bottom(rect)) - y) };
}
