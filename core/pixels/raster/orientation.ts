import { createBitmap, pixelWords } from '../bitmap.ts';
import { viewOf } from './bytes.ts';
import { checkSize, lazyPicture, MAX_WHOLE_PIXELS, pictureOf, type Picture } from './picture.ts';

export const UPRIGHT = 1;

const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;

/** The orientation, 1 to 8, in a block of EXIF data. Damaged data counts as upright. */
export function exifOrientation(exif: Uint8Array): number {
  // The TIFF structure starts with II or MM. JPEG, and some WebP writers, put "Exif\0\0" before it.
  const tiff = viewOf(exif[0] === 0x45 ? exif.subarray(6) : exif);
  if (tiff.byteLength < 8) return UPRIGHT;
  const little = tiff.getUint8(0) === 0x49;
  const directory = tiff.getUint32(4, little);
  if (directory + 2 > tiff.byteLength) return UPRIGHT;
  const end = Math.min(tiff.byteLength, directory + 2 + tiff.getUint16(directory, little) * ENTRY_BYTES);
  for (let at = directory + 2; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
    if (tiff.getUint16(at, little) !== ORIENTATION_TAG) continue;
    const value = tiff.getUint16(at + 8, little);
    return value >= 1 && value <= 8 ? value : UPRIGHT;
  }
  return UPRIGHT;
}

/** Turns a stored picture as its EXIF orientation says. That takes all of it into memory. */
export function upright(stored: Picture, orientation: number): Picture {
  if (orientation === UPRIGHT) return stored;
  checkSize(stored, MAX_WHOLE_PIXELS);
  const { width, height, opaque, density } = stored;
  const sideways = orientation > 4;
  const facts = sideways
    ? { width: height, height: width, opaque, density: density && { x: density.y, y: density.x } }
    : stored;
  const lastColumnFirst = [2, 3, 7, 8].includes(orientation);
  const lastRowFirst = [3, 4, 6, 7].includes(orientation);
  const start = (lastColumnFirst ? width - 1 : 0) + (lastRowFirst ? (height - 1) * width : 0);
  const [nextColumn, nextRow] = [lastColumnFirst ? -1 : 1, lastRowFirst ? -width : width];
  const [across, down] = sideways ? [nextRow, nextColumn] : [nextColumn, nextRow];

  return lazyPicture(facts, async () => {
    const whole = await stored.read(0, height);
    const result = createBitmap(facts, whole.layout);
    const [from, to] = [pixelWords(whole), pixelWords(result)];
    for (let y = 0, i = 0; y < result.height; y++) {
      for (let x = 0; x < result.width; x++) to[i++] = from[start + y * down + x * across]!;
    }
    return pictureOf(result);
  });
}
