import { Crop } from 'lucide-react';
import { MAX_OUTLINE_POINTS } from '../../../core/document/canvas-schema.ts';
import type { Outline } from '../../../core/document/document.ts';
import { msg } from '../../../core/language/message.ts';
import {
  clampPoint,
  contains,
  distance,
  intersect,
  keepInside,
  sameRect,
  spanning,
  translate,
  union,
  type Point,
  type Rect,
} from '../../../core/pixels/geometry.ts';
import { SelectionDrag } from '../../../core/pixels/selection-drag.ts';
import { freeformThrough } from '../../../core/document/outline.ts';
import { handleAt, resizeBy, type Handle } from '../../paint/handles.ts';
import { dragGesture } from './drag.ts';
import { resizeAtRatio } from './ratio.ts';
import type { WorkingDocument, Gesture, PointerInput, Selecting, Tool, ToolContext } from './tool.ts';

/** A loop that is thinner than this is a slip of the hand. */
const SMALLEST_LOOP = 3;

export const outlineFor = ({ shape }: Selecting): Outline | undefined =>
  shape === 'ellipse' ? { kind: 'ellipse' } : undefined;

/** The window or control that a click at `point` would select. */
export function targetAt(targets: readonly Rect[], point: Point, limits: Rect): Rect | null {
  const target = targets.find((rect) => contains(rect, point));
  return target ? intersect(target, limits) : null;
}

/** A selection of everything cannot move, and a box is not yet the loop that was asked for. */
function moves(point: Point, { working: { crop, outline }, limits, selecting }: ToolContext): boolean {
  const awaitsLoop = selecting.shape === 'freeform' && outline?.kind !== 'freeform';
  return crop !== null && contains(crop, point) && !sameRect(crop, limits) && !awaitsLoop;
}

function resize(
  start: Point,
  crop: Rect,
  handle: Handle,
  { working, limits, selecting: { ratio } }: ToolContext,
): Gesture {
  return dragGesture(start, working, ({ point }) => ({
    ...working,
    crop: ratio
      ? resizeAtRatio(crop, handle, point, ratio, limits)
      : (intersect(resizeBy(crop, handle, point.x - start.x, point.y - start.y), limits) ?? crop),
  }));
}

function move(start: Point, crop: Rect, { working, limits }: ToolContext): Gesture {
  return dragGesture(start, working, ({ point }) => ({
    ...working,
    crop: keepInside(translate(crop, point.x - start.x, point.y - start.y), limits),
  }));
}

function drawLoop(start: Point, { working, limits }: ToolContext): Gesture {
  let pixels = [clampPoint(start, limits)];
  let crop = spanning(pixels[0]!, pixels[0]!);
  const isLoop = (): boolean => pixels.length > 2 && Math.min(crop.width, crop.height) >= SMALLEST_LOOP;
  const extend = ({ point }: PointerInput): WorkingDocument => {
    const pixel = clampPoint(point, limits);
    if (pixels.length === MAX_OUTLINE_POINTS) pixels = pixels.filter((_, index) => index % 2 === 0);
    if (distance(pixel, pixels.at(-1)!) > 0) pixels.push(pixel);
    crop = union([crop, spanning(pixel, pixel)]);
    return pixels.length > 1 ? { ...working, crop, outline: freeformThrough(pixels, crop) } : working;
  };
  return {
    traces: true,
    move: extend,
    finish(input) {
      const drawn = extend(input);
      return isLoop() ? { commit: drawn } : null;
    },
  };
}

/** While nothing is selected, a click takes the window under it. */
function drawNew(start: Point, context: ToolContext): Gesture {
  const { working, targets, limits, selecting, reach } = context;
  if (selecting.shape === 'freeform') return drawLoop(start, context);
  const target = working.crop ? null : targetAt(targets, start, limits);
  const drag = new SelectionDrag(start, { limits, ratio: selecting.ratio, slip: target ? reach / 4 : 0 });
  const withCrop = (crop: Rect | null): WorkingDocument | null =>
    crop && { ...working, crop, outline: outlineFor(selecting) };
  return {
    move: ({ point, shift }) => withCrop(drag.moveTo(point, shift)) ?? working,
    finish({ point, shift }) {
      const commit = withCrop(drag.moveTo(point, shift) ?? target);
      return commit && { commit };
    },
  };
}

export const cropTool: Tool = {
  id: 'crop',
  label: msg('tool.crop'),
  key: 'S',
  icon: Crop,

  cursor(point, context) {
    const { crop } = context.working;
    return (
      (crop && handleAt(crop, point, context.reach)?.cursor) ?? (moves(point, context) ? 'move' : 'crosshair')
    );
  },

  begin({ point: start }, context) {
    const { crop } = context.working;
    const handle = crop && handleAt(crop, start, context.reach);
    if (handle) return resize(start, crop, handle, context);
    return crop && moves(start, context) ? move(start, crop, context) : drawNew(start, context);
  },
};
