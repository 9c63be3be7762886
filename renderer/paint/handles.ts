import { bottom, distance, right, spanning, type Point, type Rect } from '../../core/pixels/geometry.ts';

/** Which edges a handle moves: -1 the first, 1 the last, 0 neither. */
export interface Handle {
  readonly column: -1 | 0 | 1;
  readonly row: -1 | 0 | 1;
  readonly cursor: string;
}

export const HANDLES: readonly Handle[] = [
  { column: 1, row: 1, cursor: 'nwse-resize' },
  { column: -1, row: -1, cursor: 'nwse-resize' },
  { column: 1, row: -1, cursor: 'nesw-resize' },
  { column: -1, row: 1, cursor: 'nesw-resize' },
  { column: 0, row: -1, cursor: 'ns-resize' },
  { column: 0, row: 1, cursor: 'ns-resize' },
  { column: -1, row: 0, cursor: 'ew-resize' },
  { column: 1, row: 0, cursor: 'ew-resize' },
];

/** The pixel of `rect` that the handle sits on. */
export function handlePoint(rect: Rect, { column, row }: Handle): Point {
  return {
    x: rect.x + ((column + 1) * (rect.width - 1)) / 2,
    y: rect.y + ((row + 1) * (rect.height - 1)) / 2,
  };
}

export function handleAt(rect: Rect, point: Point, reach: number): Handle | undefined {
  const away = (handle: Handle): number => distance(handlePoint(rect, handle), point);
  return HANDLES.filter((handle) => away(handle) <= reach).sort((a, b) => away(a) - away(b))[0];
}

/** Moves the handle's edges. An edge dragged past its opposite flips the rectangle. */
export function resizeBy(rect: Rect, { column, row }: Handle, dx: number, dy: number): Rect {
  return spanning(
    { x: rect.x + (column < 0 ? dx : 0), y: rect.y + (row < 0 ? dy : 0) },
    { x: right(rect) - 1 + (column > 0 ? dx : 0), y: bottom(rect) - 1 + (row > 0 ? dy : 0) },
  );
}
