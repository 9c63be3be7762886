import type { PinView } from '../../core/ipc/pin.ts';
import { toImageData } from '../shared/image-data.ts';

/** More than the frame can take on any side. The window cuts off what it does not need. */
const FRAME_ROOM = 8;

/** One canvas pixel is one pixel of the screen, so at 100% nothing is resampled. */
export function paintPin(canvas: HTMLCanvasElement, picture: ImageBitmap, view: PinView): void {
  const { area, zoom, opacity, backdrop } = view;
  canvas.width = area.x + area.width + FRAME_ROOM;
  canvas.height = area.y + area.height + FRAME_ROOM;
  canvas.style.width = `${canvas.width / devicePixelRatio}px`;
  canvas.style.height = `${canvas.height / devicePixelRatio}px`;

  const context = canvas.getContext('2d')!;
  context.fillStyle = '#fff';
  context.fillRect(area.x, area.y, area.width, area.height);
  if (backdrop) {
    context.putImageData(toImageData(backdrop), area.x, area.y);
    context.globalAlpha = opacity;
  }
  context.imageSmoothingEnabled = !Number.isInteger(zoom);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, area.x, area.y, area.width, area.height);
}
