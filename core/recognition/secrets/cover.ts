import { pixelWords, type Bitmap } from '../../pixels/bitmap.ts';
import { bottom } from '../../pixels/geometry.ts';
import type { Secret } from '../types.ts';

export const REDACTION_WARNING = 'Blitsnip can miss secrets: check the picture before you share it.';

const OPAQUE_BLACK = 0xff000000;

/** A copy with solid black in each secret's box, which must lie inside the bitmap. */
export function paintOver(bitmap: Bitmap, secrets: readonly Secret[]): Bitmap {
  const result = { ...bitmap, data: new Uint8Array(bitmap.data) };
  const pixels = pixelWords(result);
  for (const { box } of secrets) {
    for (let y = box.y; y < bottom(box); y++) {
      const start = y * bitmap.width + box.x;
      pixels.fill(OPAQUE_BLACK, start, start + box.width);
    }
  }
  return result;
}
