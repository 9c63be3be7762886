import { ofKind } from '../annotations.ts';
import { toRgba, type Bitmap, type PlacedBitmap } from '../bitmap.ts';
import type { SnipDocument } from '../document.ts';
import { blendOver } from '../effects.ts';
import { pastedPixels } from '../embedded.ts';
import { editableCopy } from '../redaction.ts';

/** What there is to read in a snip: its selection and pasted pictures, redacted, and without the other marks. */
export function readablePicture(source: readonly PlacedBitmap[], document: SnipDocument): Bitmap {
  // A pixelated box would be read as letters.
  const annotations = document.annotations.map((annotation) =>
    annotation.kind === 'redact' ? { ...annotation, look: 'solid' as const } : annotation,
  );
  const copy = editableCopy(source, { ...document, annotations });
  const { crop } = copy.document;
  const ground = { origin: crop, bitmap: toRgba(copy.bitmap, { inPlace: true }) };
  for (const image of ofKind(copy.document.annotations, 'image')) {
    const pixels = pastedPixels(image, crop);
    if (pixels) blendOver(ground, pixels);
  }
  return ground.bitmap;
}
