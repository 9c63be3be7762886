import { Crop } from 'lucide-react';
import { MAX_OUTLINE_POINTS } from '../../../core/document/canvas-schema.ts';
import type { Outline } from '../../../core/document/document.ts';
import type { Element } from '../../../core/elements/elements.ts';
import { edgesOf, type Edge } from '../../../core/elements/sides.ts';
import { snapEdges, snapWhole } from '../../../core/elements/snap.ts';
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
import { freeformThrough, roundedOutline } from '../../../core/document/outline.ts';
import { handleAt, resizeBy, type Handle } from '../../paint/handles.ts';
import { dragGesture } from './drag.ts';
import { resizeAtRatio } from './ratio.ts';
import type { WorkingDocument, Gesture, PointerInput, Selecting, Tool, ToolContext } from './tool.ts';

/** A loop that is thinner than this is a slip of the hand. */
const SMALLEST_LOOP = 3;

export const outlineFor = ({ shape }: Selecting): Outline | undefined =>
  shape === 'ellipse' ? { kind: 'ellipse' } : undefined;

/** Corners that were an element's. They suit no other size. */
const elementCorners = new WeakSet<Outline>();

/** The selection of exactly this element. */
export function selectionOfElement(
  { bounds, radii }: Element,
  selecting: Selecting,
): Pick<WorkingDocument, 'crop' | 'outline'> {
  const corners = selecting.wantsSquareCorners ? undefined : roundedOutline(bounds, radii);
  if (corners) elementCorners.add(corners);
  return { crop: bounds, outline: outlineFor(selecting) ?? corners };
}

export const withoutCorners = (outline: Outline | undefined): Outline | undefined =>
  outline && elementCorners.has(outline) ? undefined : outline;

/** What stays of an outline when the selection changes to `crop`. */
export function outlineAfterChange(
  { crop: before, outline }: WorkingDocument,
  crop: Rect,
): Outline | undefined {
  const isSameSize = before?.width === crop.width && before.height === crop.height;
  return isSameSize ? outline : withoutCorners(outline);
}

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
  { working, limits, snap, selecting: { ratio } }: ToolContext,
): Gesture {
  function freely({ point, ctrl }: PointerInput): Rect {
    const dragged = resizeBy(crop, handle, point.x - start.x, point.y - start.y);
    const isHeld = ({ axis, at }: Edge): boolean => {
      const side = axis === 'x' ? handle.column : handle.row;
      return side !== 0 && at !== edgesOf(crop, axis)[side < 0 ? 1 : 0].at;
    };
    return intersect(ctrl ? snapEdges(dragged, snap, isHeld) : dragged, limits) ?? crop;
  }
  return dragGesture(start, working, (input) => {
    const resized = ratio ? resizeAtRatio(crop, handle, input.point, ratio, limits) : freely(input);
    return { ...working, crop: resized, outline: outlineAfterChange(working, resized) };
  });
}

function move(start: Point, crop: Rect, { working, limits, snap }: ToolContext): Gesture {
  return dragGesture(start, working, ({ point, ctrl }) => {
    const moved = translate(crop, point.x - start.x, point.y - start.y);
    return { ...working, crop: keepInside(ctrl ? snapWhole(moved, snap) : moved, limits) };
  });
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

/** While nothing is selected, a click takes the window under it, or the highlighted element. */
function drawNew(start: Point, context: ToolContext): Gesture {
  const { working, targets, element, snap, limits, selecting, reach } = context;
  if (selecting.shape === 'freeform') return drawLoop(start, context);
  const withCrop = (crop: Rect | null): WorkingDocument | null =>
    crop && { ...working, crop, outline: outlineFor(selecting) };
  const clicked = element
    ? { ...working, ...selectionOfElement(element, selecting) }
    : withCrop(working.crop ? null : targetAt(targets, start, limits));
  const drag = new SelectionDrag(start, { limits, ratio: selecting.ratio, slip: clicked ? reach / 4 : 0 });
  function dragTo({ point, shift, ctrl }: PointerInput): WorkingDocument | null {
    const area = drag.moveTo(point, shift);
    // Snapping would spoil a square or a ratio.
    const snaps = area && ctrl && !shift && !selecting.ratio;
    return withCrop(snaps ? intersect(snapEdges(area, snap), limits) : area);
  }
  return {
    move: (input) => dragTo(input) ?? working,
    finish(input) {
      const commit = dragTo(input) ?? clicked;
      return commit && { commit };
    },
  };
}

export const cropTool: Tool = {
  id: 'crop',
  label: msg('tool.crop'),
  key: 'S',
  icon: Crop,
  snaps: true,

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
