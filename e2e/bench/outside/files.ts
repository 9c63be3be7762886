import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { crop, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { translate, type Rect } from '../../../core/pixels/geometry.ts';
import { countDifferences, readPicture } from '../../support/pictures/pictures.ts';
import { centrePatch } from './wallpapers.ts';

/** Whether the file is as long as its BMP header says. */
export function isWholeBmp(path: string): boolean {
  const file = openSync(path, 'r');
  try {
    const header = Buffer.alloc(6);
    return readSync(file, header) === header.length && header.readUInt32LE(2) === fstatSync(file).size;
  } finally {
    closeSync(file);
  }
}

/** Throws unless `output` is `area` of this very wallpaper. Programs differ by a pixel on where a drag ends. */
export async function checkOutput(output: string | Uint8Array, wallpaper: Bitmap, area: Rect): Promise<void> {
  const picture = await readPicture(output);
  const patch = centrePatch(wallpaper);
  if (Math.abs(picture.width - area.width) > 1 || Math.abs(picture.height - area.height) > 1) {
    throw new Error(`Got ${picture.width}x${picture.height} pixels for ${area.width}x${area.height}.`);
  }
  if (countDifferences(crop(picture, translate(patch, -area.x, -area.y)), crop(wallpaper, patch)) > 0) {
    throw new Error('The picture is not the one that was on the screen.');
  }
}
