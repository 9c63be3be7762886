import { isEditableFile } from '../../core/formats/editable-file.ts';
import type { ByteSource } from '../../core/pixels/raster/bytes.ts';

/** `source` itself, or the finished picture in a `.blitsnip`. */
export async function flattened(source: ByteSource): Promise<ByteSource> {
  return isEditableFile(source) ? (await import('./editable/snip.ts')).finishedPictureIn(source) : source;
}
