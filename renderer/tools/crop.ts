import { Crop } from 'lucide-react';
import {
  clampPoint,
  contains,
  intersect,
  keepInside,
  sameRect,
  spanning,
  translate,
  type Point,
  type Rect,
} from '../../core/geometry.ts';
import { handleAt, resizeBy } from '../paint/handles.ts';
import { dragGesture } from './drag.ts';
import type { PointerInput, Tool, ToolContext } from './tool.ts';
import { squared } from './two-point.ts';

/** A selection of everything cannot move, so a drag inside it starts a new one. */
const moves = (crop: Rect, point: Point, limits: Rect): boolean =>
  contains(crop, point) && !sameRect(crop, limits);

function cropAfterDrag(
  start: Point,
  { point: end, shift }: PointerInput,
  { draft: { crop }, limits, reach }: ToolContext,
): Rect | null {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const handle = crop && handleAt(crop, start, reach);
  if (handle) return intersect(resizeBy(crop, handle, dx, dy), limits);
  if (crop && moves(crop, start, limits)) return keepInside(translate(crop, dx, dy), limits);
  return spanning(clampPoint(start, limits), clampPoint(shift ? squared(start, end) : end, limits));
}

export const cropTool: Tool = {
  label: 'Crop',
  key: 'S',
  icon: Crop,

  cursor(point, { draft: { crop }, limits, reach }) {
    if (!crop) return 'crosshair';
    return handleAt(crop, point, reach)?.cursor ?? (moves(crop, point, limits) ? 'move' : 'crosshair');
  },

  begin: ({ point: start }, context) =>
    dragGesture(start, context.draft, (input) => ({
      ...context.draft,
      crop: cropAfterDrag(start, input, context) ?? context.draft.crop,
    })),
};
