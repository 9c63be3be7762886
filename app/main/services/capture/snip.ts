import { bareDocument, type SnipDocument } from '../../../../core/document/document.ts';
import { newEntryId } from '../../../../core/history/entry.ts';
import type { Bitmap, PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import { Capture, type Origin } from './capture.ts';

/** A still picture: one piece for each monitor, or a single one. */
export type Snip = Capture<readonly PlacedBitmap[]>;

export function newSnip(source: readonly PlacedBitmap[], document: SnipDocument, origin: Origin): Snip {
  return new Capture(newEntryId(new Date()), source, document, origin);
}

/** The whole of a picture that has no place on the desktop. */
export function snipOfPicture(bitmap: Bitmap, origin: Omit<Origin, 'onDesktop'>): Snip {
  const crop = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  return newSnip([{ origin: crop, bitmap }], bareDocument(crop), { ...origin, onDesktop: false });
}
