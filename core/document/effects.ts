import { forEachRow, pixelWords, placedBounds, type PlacedBitmap } from '../pixels/bitmap.ts';
import type { Rect } from '../pixels/geometry.ts';

// Each changes an RGBA bitmap in place, in whole-number arithmetic, so that every process gets the same bits.

export function invertPixels(target: PlacedBitmap, rect: Rect): void {
  const words = pixelWords(target.bitmap);
  forEachRow(target, rect, (start, end) => {
    for (let at = start; at < end; at++) words[at] = words[at]! ^ 0xffffff;
  });
}

export function clearPixels(target: PlacedBitmap, rect: Rect): void {
  const words = pixelWords(target.bitmap);
  forEachRow(target, rect, (start, end) => void words.fill(0, start, end));
}

/** Darkens all but `holes` to three eighths. */
export function dimAround(target: PlacedBitmap, holes: readonly Rect[]): void {
  const words = pixelWords(target.bitmap);
  const lit = new Uint8Array(words.length);
  for (const hole of holes) forEachRow(target, hole, (start, end) => void lit.fill(1, start, end));
  for (let at = 0; at < words.length; at++) {
    const word = words[at]!;
    if (!lit[at]) words[at] = (word & 0xff000000) | (((word >>> 2) & 0x3f3f3f) + ((word >>> 3) & 0x1f1f1f));
  }
}

function over(top: number, under: number): number {
  const alpha = top >>> 24;
  const own = alpha * 255;
  const rest = (under >>> 24) * (255 - alpha);
  const all = own + rest;
  const red = ((top & 0xff) * own + (under & 0xff) * rest) / all + 0.5;
  const green = (((top >>> 8) & 0xff) * own + ((under >>> 8) & 0xff) * rest) / all + 0.5;
  const blue = (((top >>> 16) & 0xff) * own + ((under >>> 16) & 0xff) * rest) / all + 0.5;
  return red | (green << 8) | (blue << 16) | ((all / 255 + 0.5) << 24);
}

/** Lays `layer` over `target`. Where the layer is clear, the target keeps its bits. */
export function blendOver(target: PlacedBitmap, layer: PlacedBitmap): void {
  const [to, from] = [pixelWords(target.bitmap), pixelWords(layer.bitmap)];
  forEachRow(target, placedBounds(layer), (start, end, { x, y }) => {
    const offset = (y - layer.origin.y) * layer.bitmap.width + x - layer.origin.x - start;
    for (let at = start; at < end; at++) {
      const word = from[at + offset]!;
      const alpha = word >>> 24;
      if (alpha !== 0) to[at] = alpha === 255 ? word : over(word, to[at]!);
    }
  });
}
