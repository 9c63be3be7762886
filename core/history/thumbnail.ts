import { createBitmap, type Bitmap } from '../pixels/bitmap.ts';

const BOX = { width: 400, height: 260 };
/** Samples a side for each pixel, at most, so that the time does not grow with the picture. */
const MAX_SAMPLES = 4;
/** Of a picture that is longer than this many times its breadth, the start alone shows. */
const MAX_ASPECT = { wide: 8, tall: 2 };

export function thumbnailOf({ width, height, layout, data }: Bitmap): Bitmap {
  const shown = {
    width: Math.min(width, Math.max(BOX.width, height * MAX_ASPECT.wide)),
    height: Math.min(height, Math.max(BOX.height, width * MAX_ASPECT.tall)),
  };
  const step = Math.max(1, shown.width / BOX.width, shown.height / BOX.height);
  const side = (length: number): number => Math.max(1, Math.floor(length / step));
  const result = createBitmap({ width: side(shown.width), height: side(shown.height) }, 'rgba');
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
        const start = sampled(y, row, height) * width;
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
