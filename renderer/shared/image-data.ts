import { toRgba, type Bitmap, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import type { Rect } from '../../core/pixels/geometry.ts';

type Canvas2D = OffscreenCanvasRenderingContext2D;

export const TILE_SIZE = 256;

/** Keeps the canvas on the CPU, whose antialiasing does not depend on the graphics card. */
export const TILE_CONTEXT: CanvasRenderingContext2DSettings = { willReadFrequently: true };

export const tileContext = (): Canvas2D =>
  new OffscreenCanvas(TILE_SIZE, TILE_SIZE).getContext('2d', TILE_CONTEXT)!;

export function toImageData(bitmap: Bitmap): ImageData {
  const { data, width, height } = toRgba(bitmap);
  return new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
    height,
  );
}

/** The pixels of a canvas whose top left corner stands for that of `rect`. */
export function readPixels(context: CanvasImageData, rect: Rect): PlacedBitmap {
  const { width, height, data } = context.getImageData(0, 0, rect.width, rect.height);
  return { origin: rect, bitmap: { width, height, layout: 'rgba', data: new Uint8Array(data.buffer) } };
}

let carrier: Canvas2D | undefined;

/** Draws up to a tile of pixels. Unlike `putImageData`, it blends and scales. */
export function drawPixels(context: CanvasDrawImage, bitmap: Bitmap, { x, y, width, height }: Rect): void {
  carrier ??= tileContext();
  carrier.putImageData(toImageData(bitmap), 0, 0);
  context.drawImage(carrier.canvas, 0, 0, bitmap.width, bitmap.height, x, y, width, height);
}
