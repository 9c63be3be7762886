import { bareDocument, type SnipDocument } from '../../../../core/document/document.ts';
import { newEntryId } from '../../../../core/history/entry.ts';
import type { Bitmap, PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import type { Point } from '../../../../core/pixels/geometry.ts';

/** Where a snip's pixels came from. */
export interface SnipOrigin {
  readonly takenAt: Date;
  /** The source's coordinates are those of the desktop, so the crop is where the snip was on the screen. */
  readonly onDesktop: boolean;
  readonly windowTitle?: string;
  /** The scale of the monitor that it was taken from, once that has been looked up. */
  readonly screenScale?: number;
  /** It exists elsewhere too: in a file, on the clipboard or in the history. */
  readonly isKept?: boolean;
}

/** An untouched source, and the document that says what to make of it. Neither is ever exported. */
export interface Snip {
  /** Also that of its history entry, however often it is edited and delivered. */
  readonly id: string;
  readonly source: readonly PlacedBitmap[];
  readonly document: SnipDocument;
  readonly origin: SnipOrigin;
}

/** A snip once it is cropped, redacted and flattened: all that may leave the app. */
export interface FlatSnip extends Pick<Snip, 'id' | 'origin'> {
  readonly picture: Bitmap;
  /** Where its top left pixel was on the desktop. */
  readonly place?: Point;
}

export function newSnip(source: readonly PlacedBitmap[], document: SnipDocument, origin: SnipOrigin): Snip {
  return { id: newEntryId(new Date()), source, document, origin };
}

/** The whole of a picture that has no place on the desktop. */
export function snipOfPicture(bitmap: Bitmap, origin: Omit<SnipOrigin, 'onDesktop'>): Snip {
  const crop = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  return newSnip([{ origin: crop, bitmap }], bareDocument(crop), { ...origin, onDesktop: false });
}
