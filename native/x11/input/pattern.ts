import { pixelWords, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { PatternPart } from '../../types.ts';
import { ownConnection, X11, type Connection, type PixelFormat } from '../protocol/index.ts';

/** Each colour is stretched to the width of its mask, which is 8 or 10 bits. */
function serverPixels(tile: Bitmap, { masks }: PixelFormat): Uint8Array {
  const widen = (value: number, mask: number): number => {
    const lowestBit = mask & -mask;
    return Math.round((value * (mask / lowestBit)) / 255) * lowestBit;
  };
  const words = pixelWords(toRgba(tile)).map((word) =>
    masks.reduce((pixel, mask, channel) => pixel | widen((word >>> (8 * channel)) & 0xff, mask), 0),
  );
  return new Uint8Array(words.buffer);
}

/** The tile is the window's background, so the server does all the painting. It must fit one request. */
function openPart(x: Connection, format: PixelFormat, { bounds, tile }: PatternPart): number {
  const [pixmap, context, window] = [x.newId(), x.newId(), x.newId()];
  const whole = { x: 0, y: 0, width: tile.width, height: tile.height };
  x.tell(X11.createPixmap(pixmap, x.root, whole, format.depth));
  x.tell(X11.createGC(context, pixmap));
  x.tell(X11.putImage(pixmap, whole, context, format.depth, serverPixels(tile, format)));
  x.tell(X11.createWindow(window, x.root, { bounds, backgroundPixmap: pixmap, overrideRedirect: 1 }));
  x.tell(X11.mapWindow(window));
  return window;
}

export function showX11Pattern(parts: readonly PatternPart[]): () => void {
  return ownConnection((x) => {
    const format = x.rootFormat;
    if (format.bitsPerPixel !== 32 || format.bigEndian)
      throw new Error(`This screen, of depth ${format.depth}, cannot show the pattern's colours exactly.`);
    const windows = parts.map((part) => openPart(x, format, part));
    return () => {
      try {
        for (const window of windows) x.tell(X11.destroyWindow(window));
      } finally {
        x.close();
      }
    };
  });
}
