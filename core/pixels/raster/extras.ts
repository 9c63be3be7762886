import type { HdrCoding } from '../hdr.ts';
import type { Picture } from './picture.ts';

/** A file that holds several pictures, of which one is opened. */
export interface Frames {
  readonly kind: 'animation' | 'pages' | 'sizes';
  readonly count: number;
}

/** What a file holds besides the pixels that are read from it. */
export interface Extras {
  /** Its ICC profile, which may be damaged. */
  readonly profile?: Uint8Array;
  /** Its levels stand for brightness beyond an ordinary screen's. Narrow ones run from 16 to 235, as in video. */
  readonly hdr?: HdrCoding & { readonly isNarrow?: boolean };
  readonly frames?: Frames;
}

/** Turns samples of one byte each into red, green and blue. */
export type ToRgb = (samples: Uint8Array) => Uint8Array;

/** Turns one pixel's samples into `0xRRGGBB`. */
export type ToColour = (red: number, green: number, blue: number) => number;

export interface StoredPicture extends Picture, Extras {
  /** CMYK only: the picture with its inks, where 255 is full cover, turned into colours by `toRgb`. */
  readonly withInks?: (toRgb: ToRgb) => Picture;
  /** Where samples of 16 bits are at hand: the picture with those turned into colours by `toColour`. */
  readonly withDeepSamples?: (toColour: ToColour) => Picture;
}

/** Larger than any real one: those of presses take up to 4 MB. */
export const MAX_PROFILE_BYTES = 16 * 1024 * 1024;
export const DAMAGED_PROFILE = new Uint8Array(0);

export const framesOf = (kind: Frames['kind'], count: number): Frames | undefined =>
  count > 1 ? { kind, count } : undefined;
