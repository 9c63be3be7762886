import { placedBounds, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { clampPoint, contains, intersect, type Rect } from '../../core/pixels/geometry.ts';
import { useEditing, type EditingState } from '../overlay-and-editor/store.ts';
import { request } from '../shared/ipc.ts';

/** The index of the monitor that holds most of the selection. It shows the toolbar. */
export function mainMonitor(source: readonly PlacedBitmap[], crop: Rect): number {
  const shares = source.map((piece) => {
    const part = intersect(placedBounds(piece), crop);
    return part ? part.width * part.height : 0;
  });
  return shares.indexOf(Math.max(...shares));
}

/** The monitor with the controls that are in use. */
function frontMonitor({ source, limits, steps, typing, sheetAt }: EditingState): number {
  const point = typing ? clampPoint(typing.at, limits) : sheetAt;
  if (point) return source.findIndex((piece) => contains(placedBounds(piece), point));
  return steps.present.crop ? mainMonitor(source, steps.present.crop) : -1;
}

/** Keeps those controls above a monitor that overlaps theirs, and the keyboard with them. */
export function keepControlsInFront(): void {
  useEditing.subscribe((now, before) => {
    if (now.source.length < 2) return;
    const front = frontMonitor(now);
    const wantsKeys = now.typing?.id !== before.typing?.id || now.wantsSizeField !== before.wantsSizeField;
    const changed = wantsKeys || now.source !== before.source || front !== frontMonitor(before);
    if (front >= 0 && changed) void request('overlay:front', front);
  });
}
