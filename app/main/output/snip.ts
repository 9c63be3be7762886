import type { Bitmap, PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import type { SnipDocument } from '../../../core/document/document.ts';
import type { Point } from '../../../core/pixels/geometry.ts';

/** Where a snip's pixels came from. */
export interface SnipOrigin {
  readonly takenAt: Date;
  /** The source's coordinates are those of the desktop, so the crop is where the snip was on the screen. */
  readonly onDesktop: boolean;
  readonly windowTitle?: string;
  /** The history entry that is being edited. */
  readonly historyId?: string;
}

/** A finished snip. Only `picture` may ever be exported. */
export interface Snip {
  readonly picture: Bitmap;
  readonly source: readonly PlacedBitmap[];
  readonly document: SnipDocument;
  readonly origin: SnipOrigin;
}

/** The window that a snip is finished from. */
export interface SnipHost {
  /** Gets out of the way of a dialog that is about to open. */
  stepAside(): void;
}

/** An ordinary window, which a dialog can open over. */
export const STAYING_HOST: SnipHost = { stepAside: () => undefined };

/** All of a snip that an output gets to see. */
export interface FlatSnip extends Pick<Snip, 'picture' | 'origin'> {
  /** Where its top left pixel was on the desktop. */
  readonly place?: Point;
}

export function flatSnipOf({ picture, origin, document: { crop } }: Snip): FlatSnip {
  return { picture, origin, place: origin.onDesktop ? { x: crop.x, y: crop.y } : undefined };
}

export interface Delivery {
  /** Tells the user, once the host has closed. */
  readonly confirm: () => void;
  readonly savedAs?: string;
}

/** Resolves to null when the user backs out. */
export type Output = (snip: FlatSnip, host: SnipHost) => Promise<Delivery | null>;
