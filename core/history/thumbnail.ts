import { createBitmap, type Bitmap } from '../pixels/bitmap.ts';
import type { Rect, Size } from '../pixels/geometry.ts';
import { pictureFrom, type Picture } from '../pixels/raster/picture.ts';

const BOX = { width: 400, height: 260 };
/** Samples a side for each pixel, at most, so that the time does not grow with the picture. */
const MAX_SAMPLES = 4;
/** Of a picture that is longer than this many times its breadth, the start alone shows. */
const MAX_ASPECT = { wide: 8, tall: 2 };
/** Each of its pixels costs many of an ordinary picture's. */
const BAND_ROWS = 8;

export function thumbnailOf(bitmap: Bitmap): Bitmap {
  const { size, rows } = shrinker(bitmap);
  return rows(0, size.height);
}

/** The same, made a band at a time. */
export function thumbnailPicture(bitmap: Bitmap): Picture {
  const { size, rows } = shrinker(bitmap);
  return { ...pictureFrom({ ...size, opaque: false }, rows), bandRows: BAND_ROWS };
}

function shrinker(bitmap: Bitmap): { size: Size; rows: (top: number, count: number) => Bitmap } {
  const { width, height } = bitmap;
  const shown = {
    width: Math.min(width, Math.max(BOX.width, height * MAX_ASPECT.wide)),
    height: Math.min(height, Math.max(BOX.height, width * MAX_ASPECT.tall)),
  };
  const step = Math.max(1, shown.width / BOX.width, shown.height / BOX.height);
  const side = (length: number): number => Math.max(1, Math.floor(length / step));
  const size = { width: side(shown.width), height: side(shown.height) };
  return { size, rows: (top, count) => sampleRows(bitmap, step, { ...size, x: 0, y: top, height: count }) };
}

function sampleRows({ width, height, layout, data }: Bitmap, step: number, band: Rect): Bitmap {
  const result = createBitmap(band, 'rgba');
  const samples = Math.min(MAX_SAMPLES, Math.ceil(step));
  const sampled = (pixel: number, index: number, limit: number): number =>
    Math.min(limit - 1, Math.floor((pixel + (index + 0.5) / samples) * step));
  const [redAt, blueAt] = layout === 'rgba' ? [0, 2] : [2, 0];

  for (let y = 0, to = 0; y < result.height; y++) {
    for (let x = 0; x < result.width; x++, to += 4) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let weight = 0;
      for (let row = 0; row < samples; row++) {
        const start = sampled(band.y + y, row, height) * width;
        for (let column = 0; column < samples; column++) {
          const at = (start + sampled(x, column, width)) * 4;
          const alpha = layout === 'rgba' ? data[at + 3]! : 255;
          red += data[at + redAt]! * alpha;
          green += data[at + 1]! * alpha;
          blue += data[at + blueAt]! * alpha;
          weight += alpha;
        }
      }
      result.data[to] = red / weight + 0.5;
      result.data[to + 1] = green / weight + 0.5;
      result.data[to + 2] = blue / weight + 0.5;
      result.data[to + 3] = weight / samples ** 2 + 0.5;
    }
  }
  return result;
}
