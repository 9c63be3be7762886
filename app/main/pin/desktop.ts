import { screen, type Rectangle } from 'electron';
import {
  centre,
  intersect,
  type CssPoint,
  type Point,
  type Rect,
  type Size,
} from '../../../core/pixels/geometry.ts';
import type { PinPose } from '../../../core/layout/pin-pose.ts';

// Between physical pixels and the scaled units that Electron places windows in.

const onWindows = process.platform === 'win32';

/** The share of the screen that a picture without a place may take. */
const MAX_SHARE = 0.9;

/** X11 has one scale, and on macOS the capture spaces the monitors by the largest. */
const desktopScale = (): number => Math.max(...screen.getAllDisplays().map(({ scaleFactor }) => scaleFactor));

function scaledOutward({ x, y, width, height }: Rect, by: number): Rect {
  const corner = { x: Math.floor(x * by), y: Math.floor(y * by) };
  return {
    ...corner,
    width: Math.ceil((x + width) * by) - corner.x,
    height: Math.ceil((y + height) * by) - corner.y,
  };
}

/** The smallest window that covers `area`. */
export const windowBoundsAround = (area: Rect): Rectangle =>
  onWindows ? screen.screenToDipRect(null, area) : scaledOutward(area, 1 / desktopScale());

export const physicalRect = (bounds: Rectangle): Rect =>
  onWindows ? screen.dipToScreenRect(null, bounds) : scaledOutward(bounds, desktopScale());

export function physicalPoint({ left, top }: CssPoint): Point {
  if (onWindows) return screen.dipToScreenPoint({ x: Math.round(left), y: Math.round(top) });
  return { x: Math.round(left * desktopScale()), y: Math.round(top * desktopScale()) };
}

export function isOnAMonitor(area: Rect): boolean {
  return screen.getAllDisplays().some(({ bounds }) => intersect(physicalRect(bounds), area));
}

/** The scale of the monitor that shows `area`, or without one, of the monitor under the pointer. */
export function scaleAt(area?: Rect): number {
  const point = area ? centre(windowBoundsAround(area)) : screen.getCursorScreenPoint();
  return screen.getDisplayNearestPoint(point).scaleFactor;
}

/** Its own place where a monitor still shows that; otherwise the middle of the monitor under the pointer. */
export function firstPose({ width, height }: Size, place?: Point): PinPose {
  if (place && isOnAMonitor({ ...place, width, height })) return { ...place, zoom: 1 };
  const room = physicalRect(screen.getDisplayNearestPoint(screen.getCursorScreenPoint()).workArea);
  const fits = width <= room.width && height <= room.height;
  const zoom = fits ? 1 : MAX_SHARE * Math.min(room.width / width, room.height / height);
  const { x, y } = centre(room);
  return { x: Math.round(x - (width * zoom) / 2), y: Math.round(y - (height * zoom) / 2), zoom };
}
