import { createBitmap, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { scRgbMapper } from '../../../core/pixels/hdr.ts';
import type { ScRgbFrame } from './duplication.ts';

/** The frame as the desktop shows it, in sRGB. `white` is the scRGB value of ordinary windows' white. */
export function uprightPicture(frame: ScRgbFrame, white: number): Bitmap {
  const { quarterTurns } = frame;
  const [width, height] = quarterTurns % 2 ? [frame.height, frame.width] : [frame.width, frame.height];
  // Where the frame's first pixel lands, and how far on its right and its lower neighbour do.
  const { first, right, down } = [
    { first: 0, right: 1, down: width },
    { first: width - 1, right: width, down: -1 },
    { first: width * height - 1, right: -1, down: -width },
    { first: width * (height - 1), right: -width, down: 1 },
  ][quarterTurns]!;
  const bitmap = createBitmap({ width, height }, 'bgrx');
  const [words, mapRow] = [pixelWords(bitmap), scRgbMapper(white)];
  for (let y = 0; y < frame.height; y++) mapRow(frame.row(y), words, first + y * down, right);
  return bitmap;
}
