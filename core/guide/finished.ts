import type { Bitmap } from '../pixels/bitmap.ts';
import type { Size } from '../pixels/geometry.ts';

export interface FinishedStep {
  /** Null for the closing picture, which shows the result. */
  readonly number: number | null;
  /** One line of plain text. May be empty. */
  readonly caption: string;
  /** Plain text, with line breaks. May be empty. */
  readonly note: string;
  /** Of `picture()`. */
  readonly size: Size;
  /** Of the screen that it was taken from, so that it is shown at its natural size. */
  readonly screenScale: number;
  /** Flat, with its marks, and made on demand. It has either layout, and may have alpha. */
  picture(): Promise<Bitmap>;
}

/** A guide as the writers get it. */
export interface FinishedGuide {
  readonly title: string;
  readonly introduction: string;
  /** A BCP 47 tag. */
  readonly language: string;
  readonly steps: readonly FinishedStep[];
  altText(step: FinishedStep): string;
}
