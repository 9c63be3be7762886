import { ofKind } from '../document/annotations.ts';
import { crop as cropBitmap, toRgba, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import type { SnipDocument } from '../document/document.ts';
import { blendOver } from '../document/effects.ts';
import { pastedPixels } from '../document/embedded.ts';
import { editableCopy } from '../document/redaction.ts';
import { canvasOf } from '../document/reshape-pixels.ts';

/** What there is to read in a snip: its selection and pasted pictures, redacted, and without the other marks. */
export function readablePicture(
  source: readonly PlacedBitmap[],
  { reshapes, ...document }: SnipDocument,
): Bitmap {
  // A pixelated box would be read as letters.
  const annotations = document.annotations.map((annotation) =>
    annotation.kind === 'redact' ? { ...annotation, look: 'solid' as const } : annotation,
  );
  const copy = editableCopy(canvasOf(source, reshapes), { ...document, annotations });
  const { crop } = copy.document;
  // Where nothing is cropped or hidden, the copy is the source itself, which must stay untouched.
  const own = source.some(({ bitmap }) => bitmap === copy.bitmap)
    ? cropBitmap(copy.bitmap, crop)
    : copy.bitmap;
  const ground = { origin: crop, bitmap: toRgba(own, { inPlace: true }) };
  for (const image of ofKind(copy.document.annotations, 'image')) {
    const pixels = pastedPixels(image, crop);
    if (pixels) blendOver(ground, pixels);
  }
  return ground.bitmap;
}
