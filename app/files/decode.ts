import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { bytesSource, type ByteSource } from '../../core/pixels/raster/bytes.ts';
import { MAX_WHOLE_PIXELS } from '../../core/pixels/raster/picture.ts';
import { naming } from './errors.ts';

export { MAX_WHOLE_PIXELS };

async function decode(source: ByteSource): Promise<Bitmap> {
  const { openPicture } = await import('./open.ts');
  const picture = openPicture(source, { maxPixels: MAX_WHOLE_PIXELS });
  return picture.read(0, picture.height).finally(() => picture.close());
}

/**
 * A BMP, packed DIB, PNG, JPEG, WebP or netpbm file, known by its bytes, as upright RGBA. A bad one, or one of
 * over `MAX_WHOLE_PIXELS`, gets a `PictureError`.
 */
export function decodeImage(bytes: Uint8Array): Promise<Bitmap> {
  return decode(bytesSource(bytes));
}

/** As `decodeImage`. An error's message starts with the path. */
export function readImage(path: string): Promise<Bitmap> {
  return naming(path, async () => {
    const [{ openSource }, { checkStart }] = await Promise.all([import('./source.ts'), import('./open.ts')]);
    const source = await openSource(path, { check: checkStart });
    return decode(source).finally(() => source.close());
  });
}
