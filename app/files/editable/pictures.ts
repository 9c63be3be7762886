import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { textAt } from '../../../core/pixels/raster/bytes.ts';
import { checkSize, MAX_WHOLE_PIXELS } from '../../../core/pixels/raster/picture.ts';
import { encodeCompactPng } from '../encode.ts';
import { openPicture } from '../open.ts';
import { SIGNATURE } from '../png/chunks.ts';
import { readPngHeader } from '../png/header.ts';
import { damaged, type Container, type SmallPart } from './container.ts';

export const pngPart = async (name: string, bitmap: Bitmap): Promise<SmallPart> => ({
  name,
  content: await encodeCompactPng(bitmap),
});

/** From its header. Only a PNG is taken, so that a stranger's file reaches no other decoder. */
export function sizeOfPng(container: Container, name: string): Size {
  const png = container.part(name);
  if (textAt(png, 0, SIGNATURE.length) !== SIGNATURE) throw damaged(name);
  const { width, height } = readPngHeader(png);
  checkSize({ width, height }, MAX_WHOLE_PIXELS);
  return { width, height };
}

export async function readPng(container: Container, name: string): Promise<Bitmap> {
  container.check(name);
  sizeOfPng(container, name);
  const picture = openPicture(container.part(name), { maxPixels: MAX_WHOLE_PIXELS });
  try {
    return await picture.read(0, picture.height);
  } finally {
    picture.close();
  }
}
