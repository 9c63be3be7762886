import { placedBounds } from '../../core/pixels/bitmap.ts';
import {
  bottom,
  clamp,
  clampPoint,
  contains,
  intersect,
  keepInside,
  right,
  translate,
  type Point,
  type Rect,
  type Size,
} from '../../core/pixels/geometry.ts';
import { sizeOfRatio } from '../../core/pixels/selection-drag.ts';
import { highlightedElement } from './elements/highlight.ts';
import { outlineAfterChange, outlineFor, selectionOfElement, targetAt } from './tools/crop.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { commit, editing, shownDocument, useEditing, type EditingState } from './store.ts';

const STARTER_SIZE = { width: 320, height: 200 };
/** Ctrl that was held for less is only part of a shortcut, such as Ctrl+C. */
const SHORTCUT_MS = 600;

function select(crop: Rect | null, mergeKey?: string): void {
  const { steps, selecting } = editing();
  if (!crop) return;
  const outline = steps.present.crop ? outlineAfterChange(steps.present, crop) : outlineFor(selecting);
  commit({ ...steps.present, crop, outline }, mergeKey);
}

export function hoveredTarget(state: EditingState): Rect | null {
  const picking = !shownDocument(state).crop && state.selecting.shape !== 'freeform';
  return picking ? targetAt(state.targets, state.pointer, state.limits) : null;
}

export function selectElement(): void {
  const state = editing();
  const element = highlightedElement(state);
  if (element) commit({ ...state.steps.present, ...selectionOfElement(element, state.selecting) });
}

/** What a command takes when nothing is selected: the highlighted element or window, or else the monitor. */
export function selectUnderPointer(): void {
  const { ctrl } = editing();
  if (ctrl && (ctrl.steppedTo || performance.now() - ctrl.since > SHORTCUT_MS)) selectElement();
  if (editing().steps.present.crop) return;
  const target = hoveredTarget(editing());
  if (target) select(target);
  else selectMonitor();
}

export function placeSelection(position: Partial<Point>): void {
  const { steps, limits } = editing();
  select(steps.present.crop && keepInside({ ...steps.present.crop, ...position }, limits), 'typed');
}

/** At a fixed ratio, the length that is given decides the other. */
function sizeFrom(crop: Rect, asked: Partial<Size>, room: Size): Size {
  const { ratio } = editing().selecting;
  const { width, height } = { ...crop, ...asked };
  if (ratio) return sizeOfRatio(asked.width ?? height * ratio, ratio, room);
  return { width: clamp(width, 1, room.width), height: clamp(height, 1, room.height) };
}

/** Slides the selection back where it would reach past an edge. */
export function resizeSelection(size: Partial<Size>): void {
  const { steps, limits } = editing();
  const { crop } = steps.present;
  select(crop && keepInside({ ...crop, ...sizeFrom(crop, size, limits) }, limits), 'typed');
}

export function selectMonitor(): void {
  const { source, pointer, limits } = editing();
  select(source.map(placedBounds).find((bounds) => contains(bounds, pointer)) ?? limits);
}

/** Gives the keyboard something to move and resize, with its corner at the crosshair. */
export function startSelection(): void {
  const { pointer, limits } = editing();
  select(intersect({ ...pointer, ...STARTER_SIZE }, limits));
}

/** Moves the selection, or the crosshair while there is none or a colour is being picked. */
export function nudge(dx: number, dy: number): void {
  const { steps, pointer, limits, tool } = editing();
  const { crop } = steps.present;
  if (crop && tool !== eyedropperTool) select(keepInside(translate(crop, dx, dy), limits), 'nudge');
  else useEditing.setState({ pointer: clampPoint(translate(pointer, dx, dy), limits) });
}

/** Moves the right and bottom edges. With no selection, one grows from the crosshair. */
export function stretch(dx: number, dy: number): void {
  const { steps, pointer, limits } = editing();
  const crop = steps.present.crop ?? { ...pointer, width: 1, height: 1 };
  const room = { width: right(limits) - crop.x, height: bottom(limits) - crop.y };
  const asked = dx === 0 ? { height: crop.height + dy } : { width: crop.width + dx };
  select({ ...crop, ...sizeFrom(crop, asked, room) }, 'nudge');
}

export function selectEverything(): void {
  select(editing().limits);
}
