import { framed, cornerRadius, cornerShare } from '../document/frame.ts';
import type { SnipDocument } from '../document/document.ts';
import { frameOf } from '../document/finishing.ts';
import { clearOutside } from '../document/outline.ts';
import { createBitmap, pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import { flattenOnWhite } from '../pixels/on-white.ts';

const BLACK = 0xff000000;

/**
 * Gives a recording's flattened frames their frame, as `finished` does for a snip, but paints the backdrop once. A video
 * has no clear pixels: a clear backdrop is white, and without one, what an outline leaves out is black.
 */
export function framer(document: SnipDocument): (flat: Bitmap) => Bitmap {
  const { crop, outline } = document;
  const frame = frameOf(document);
  if (!frame && !outline) return (flat) => flat;
  const silhouette = createBitmap(crop, 'rgba');
  pixelWords(silhouette).fill(BLACK);
  if (frame && outline) clearOutside({ origin: crop, bitmap: silhouette }, outline, crop);
  const backdrop = frame ? flattenOnWhite(framed(silhouette, frame)) : silhouette;
  const [padding, radius] = frame ? [frame.padding, cornerRadius(crop, frame)] : [0, 0];
  const result = { ...backdrop, data: backdrop.data.slice() };
  const [behind, words] = [pixelWords(backdrop), pixelWords(result)];

  return (flat) => {
    const picture = pixelWords(flat);
    for (let y = 0; y < crop.height; y++) {
      const [from, to] = [y * crop.width, (y + padding) * result.width + padding];
      words.set(picture.subarray(from, from + crop.width), to);
      if (outline) for (let x = 0; x < crop.width; x++) words[to + x] ||= behind[to + x]!;
      for (let x = 0; (y < radius || y + 1 > crop.height - radius) && x < crop.width; x++) {
        const share = cornerShare(crop, radius, x, y);
        // The backdrop was painted around black, so the picture's share is only added.
        for (let channel = 0; share < 1 && channel < 3; channel++)
          result.data[(to + x) * 4 + channel] = Math.min(
            255,
            backdrop.data[(to + x) * 4 + channel]! + flat.data[(from + x) * 4 + channel]! * share,
          );
      }
    }
    return result;
  };
}
