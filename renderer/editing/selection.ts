import { placedBounds } from '../../core/bitmap.ts';
import { clampPoint, contains, intersect, keepInside, translate, type Rect } from '../../core/geometry.ts';
import { eyedropperTool } from '../tools/eyedropper.ts';
import { commit, editing, useEditing } from './store.ts';

const STARTER_SIZE = { width: 320, height: 200 };

function select(crop: Rect | null, mergeKey?: string): void {
  if (crop) commit({ ...editing().steps.present, crop }, mergeKey);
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
  const size = { width: Math.max(1, crop.width + dx), height: Math.max(1, crop.height + dy) };
  select(intersect({ ...crop, ...size }, limits), 'nudge');
}

export function selectEverything(): void {
  select(editing().limits);
}
