import type { Bitmap, PlacedBitmap } from '../../../core/bitmap.ts';
import type { SnipDocument } from '../../../core/document.ts';

/** A finished snip. Only `picture` may ever be exported. */
export interface Snip {
  readonly picture: Bitmap;
  readonly source: readonly PlacedBitmap[];
  readonly document: SnipDocument;
  readonly takenAt: Date;
}

/** The window that a snip is finished from. */
export interface SnipHost {
  /** Gets out of the way of a dialog that is about to open. */
  stepAside(): void;
}

/** Resolves to null when the user backs out, and otherwise to a function that confirms it, once the host has closed. */
export type Output = (snip: Snip, host: SnipHost) => Promise<(() => void) | null>;
