import { hiddenBoxes, ofKind } from '../../../core/document/annotations.ts';
import type { Layout } from '../../../core/document/document.ts';
import { bitmapOf } from '../../../core/document/embedded.ts';
import { clearOutside } from '../../../core/document/outline.ts';
import { createBitmap, placedBounds, type Bitmap, type PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import { bottom, clamp, right, type Rect } from '../../../core/pixels/geometry.ts';

const MAX_SIDE = 400;

/** A small picture whose alpha says where the crop is opaque, for the preview of its shadow. */
export function silhouetteOf(
  source: readonly PlacedBitmap[],
  { crop, outline, annotations }: Pick<Layout, 'crop' | 'outline' | 'annotations'>,
): Bitmap {
  const area = { x: 0, y: 0, width: Math.min(crop.width, MAX_SIDE), height: Math.min(crop.height, MAX_SIDE) };
  const result = createBitmap(area, 'rgba');
  const [across, down] = [crop.width / area.width, crop.height / area.height];
  const column = (x: number): number => clamp(Math.ceil((x - crop.x) / across - 0.5), 0, area.width);
  const row = (y: number): number => clamp(Math.ceil((y - crop.y) / down - 0.5), 0, area.height);

  function cover(rect: Rect, bitmap?: Bitmap): void {
    for (let y = row(rect.y); y < row(bottom(rect)); y++) {
      for (let x = column(rect.x), end = column(right(rect)); x < end; x++) {
        let alpha = 255;
        if (bitmap?.layout === 'rgba') {
          const left = Math.floor(((crop.x + (x + 0.5) * across - rect.x) * bitmap.width) / rect.width);
          const top = Math.floor(((crop.y + (y + 0.5) * down - rect.y) * bitmap.height) / rect.height);
          alpha = bitmap.data[(top * bitmap.width + left) * 4 + 3] ?? 0;
        }
        const at = (y * area.width + x) * 4 + 3;
        result.data[at] = Math.max(result.data[at]!, alpha);
      }
    }
  }

  for (const piece of source) cover(placedBounds(piece), piece.bitmap);
  for (const { rect, picture } of ofKind(annotations, 'image')) cover(rect, bitmapOf(picture));
  for (const box of hiddenBoxes(annotations)) cover(box);
  if (outline) clearOutside({ origin: area, bitmap: result }, outline, area);
  return result;
}
