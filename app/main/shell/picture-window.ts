import { screen } from 'electron';
import type { Size } from '../../../core/pixels/geometry.ts';

/** Around the picture at 100%, with `chrome` for the bars and margins, as far as the monitor allows. */
export function boundsAround(picture: Size, chrome: Size, comfortable: Size): Electron.Rectangle {
  const { workArea, scaleFactor } = screen.getDisplayNearestPoint(screen.getCursorScreenPoint());
  const length = (side: keyof Size): number =>
    Math.round(
      Math.min(
        Math.max(picture[side] / scaleFactor + chrome[side], comfortable[side]),
        workArea[side] * 0.92,
      ),
    );
  const [width, height] = [length('width'), length('height')];
  return {
    x: workArea.x + Math.round((workArea.width - width) / 2),
    y: workArea.y + Math.round((workArea.height - height) / 2),
    width,
    height,
  };
}
