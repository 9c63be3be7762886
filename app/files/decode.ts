import { readFile } from 'node:fs/promises';
import { createBitmap, type Bitmap } from '../../core/bitmap.ts';
import { messageOf } from '../../core/errors.ts';
import type { Size } from '../../core/geometry.ts';
import { PictureError } from '../../core/picture-error.ts';
import { loadCodecs } from './codecs.ts';

/** The most that is held in memory as one picture: 16,384 by 16,384, a gibibyte. */
export const MAX_WHOLE_PIXELS = 2 ** 28;

function declaredSize(file: Buffer): Size | null {
  if (file.length < 26) return null;
  if (file.toString('latin1', 1, 4) === 'PNG')
    return { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
  if (file.toString('latin1', 0, 2) !== 'BM' || file.readUInt32LE(14) === 12) return null;
  return { width: file.readInt32LE(18), height: Math.abs(file.readInt32LE(22)) };
}

/** A BMP, PNG, JPEG or WebP file, known by its bytes, as upright RGBA. Throws a `PictureError` for a bad one. */
export async function decodeImage(bytes: Uint8Array): Promise<Bitmap> {
  const size = declaredSize(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (size && size.width * size.height > MAX_WHOLE_PIXELS) {
    throw new PictureError('too-large', `The picture has more than ${MAX_WHOLE_PIXELS} pixels.`);
  }
  const { Transformer } = await loadCodecs('picture');
  try {
    const upright = await new Transformer(bytes).rotate().png();
    const { width, height, colorType } = await new Transformer(upright).metadata();
    const samples = await new Transformer(upright).rawPixels();
    const channels = (colorType % 4) + 1;
    const step = samples.length / (width * height * channels);
    const sample = (pixel: number, channel: number): number =>
      samples[(pixel * channels + channel + 1) * step - 1]!;
    const bitmap = createBitmap({ width, height }, 'rgba');
    for (let i = 0; i < width * height; i++) {
      for (let c = 0; c < 3; c++) bitmap.data[i * 4 + c] = sample(i, channels < 3 ? 0 : c);
      bitmap.data[i * 4 + 3] = channels % 2 === 0 ? sample(i, channels - 1) : 255;
    }
    return bitmap;
  } catch (cause) {
    throw new PictureError('bad-data', `The picture cannot be read: ${messageOf(cause)}.`, { cause });
  }
}

export async function readImage(path: string): Promise<Bitmap> {
  return decodeImage(await readFile(path));
}
