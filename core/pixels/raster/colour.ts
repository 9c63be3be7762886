// Colours here are RGBA words as `pixelWords` gives them: red in the lowest byte.

export const OPAQUE = 0xff000000 | 0;

export const rgb = (red: number, green: number, blue: number): number =>
  OPAQUE | (blue << 16) | (green << 8) | red;

export const grey = (level: number): number => rgb(level, level, level);

/** Rec. 601, as in JPEG and netpbm. The weights add up to 65,536, so a grey keeps its level. */
export const luma = (word: number): number =>
  ((word & 0xff) * 19595 + ((word >>> 8) & 0xff) * 38470 + ((word >>> 16) & 0xff) * 7471 + 32768) >>> 16;

/** Turns RGBA into BGRA, and back. */
export const swapRedAndBlue = (word: number): number =>
  (word & 0xff00ff00) | ((word & 0xff) << 16) | ((word >>> 16) & 0xff);

/** `value` out of `from`, as the nearest value out of `to`. */
export const rescale = (value: number, from: number, to: number): number => Math.round((value * to) / from);

/** Evenly spaced greys from black to white. */
export const greyRamp = (count: number): number[] =>
  Array.from({ length: count }, (_, index) => grey(rescale(index, count - 1, 255)));
