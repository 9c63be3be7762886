import { readContent } from '../../core/elements/content.ts';
import { translate } from '../../core/pixels/geometry.ts';
import { cropPicture, type Adjustments } from '../../core/pixels/raster/adjust.ts';
import type { Picture } from '../../core/pixels/raster/picture.ts';

/** `adjustments` with the crop that `--trim` comes to. A picture of one colour stays whole. */
export async function trimmed(picture: Picture, adjustments: Adjustments): Promise<Adjustments> {
  const { crop } = adjustments;
  const part = crop ? cropPicture(picture, crop) : picture;
  const content = await readContent(part, (top, count) => part.read(top, count));
  return content ? { ...adjustments, crop: translate(content, crop?.x ?? 0, crop?.y ?? 0) } : adjustments;
}
