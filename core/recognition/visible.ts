import { ofKind } from '../document/annotations.ts';
import { toRgba, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import type { SnipDocument } from '../document/document.ts';
import { blendOver } from '../document/effects.ts';
import { pastedPixels } from '../document/embedded.ts';
import { editableCopy } from '../document/redaction.ts';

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
