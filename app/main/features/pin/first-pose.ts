import { screen } from 'electron';
import { zoomedSize, type PinPose } from '../../../../core/layout/pin-pose.ts';
import { centre, type Point, type Size } from '../../../../core/pixels/geometry.ts';
import { isOnAMonitor, physicalRect } from '../../shell/displays.ts';

/** The share of the screen that a picture without a place may take. */
const MAX_SHARE = 0.9;

/** Its own place where a monitor still shows that; otherwise the middle of the monitor under the pointer. */
export function firstPose({ width, height }: Size, place?: Point & Partial<PinPose>): PinPose {
  const own = place && { x: place.x, y: place.y, zoom: place.zoom ?? 1 };
  if (own && isOnAMonitor({ ...own, ...zoomedSize({ width, height }, own.zoom) })) return own;
  const room = physicalRect(screen.getDisplayNearestPoint(screen.getCursorScreenPoint()).workArea);
  const fits = width <= room.width && height <= room.height;
  const zoom = fits ? 1 : MAX_SHARE * Math.min(room.width / width, room.height / height);
  const { x, y } = centre(room);
  return { x: Math.round(x - (width * zoom) / 2), y: Math.round(y - (height * zoom) / 2), zoom };
}
