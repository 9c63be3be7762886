import type { Size } from '../../pixels/geometry.ts';

export const BMP_DEPTHS = [1, 4, 8, 16, 24, 32] as const;
export const BMP_HEADERS = ['core', 'info', 'v5'] as const;
export const MAX_DPI = 1_000_000;

export type BmpDepth = (typeof BMP_DEPTHS)[number];
export type BmpHeaderName = (typeof BMP_HEADERS)[number];

export interface BmpOptions {
  /** Bits a pixel. The default is 24; 16 with `rgb565`; 8 with `rle` or `gray`. Only 32 keeps alpha. */
  readonly bpp?: BmpDepth;
  /** 16 bits as 5-6-5 instead of 5-5-5. */
  readonly rgb565?: boolean;
  /** Run-length encoding, for 4 and 8 bits. */
  readonly rle?: boolean;
  /** Error diffusion, where the depth cannot hold the picture's colours. */
  readonly dither?: boolean;
  /** Grey levels only; at 1 bit, black and white. */
  readonly gray?: boolean;
  /** The default is `info`, or `v5` for 32 bits with alpha, which no other of the three can declare. */
  readonly header?: BmpHeaderName;
  readonly topDown?: boolean;
  /** The default is the picture's own, else 96. */
  readonly dpi?: number;
}

const CORE_LONGEST_SIDE = 65_535;

export function depthOf({ bpp, rgb565, rle, gray }: BmpOptions): BmpDepth {
  return bpp ?? (rgb565 ? 16 : rle || gray ? 8 : 24);
}

/** Why the format forbids this combination, or null when it does not. */
export function bmpOptionsProblem(options: BmpOptions): string | null {
  const { rgb565, rle, header, topDown, dpi } = options;
  const bpp = depthOf(options);
  if (!BMP_DEPTHS.includes(bpp)) return `A BMP is written with ${BMP_DEPTHS.join(', ')} bits, not ${bpp}.`;
  if (rgb565 && bpp !== 16) return `RGB565 is a layout of 16 bits a pixel, not ${bpp}.`;
  if (rle && bpp !== 4 && bpp !== 8) return `RLE compression needs 4 or 8 bits a pixel, not ${bpp}.`;
  if (rle && topDown) return 'An RLE-compressed BMP cannot be top-down.';
  if (dpi !== undefined && !(dpi >= 1 && dpi <= MAX_DPI)) return `DPI must be from 1 to ${MAX_DPI}.`;
  if (header !== 'core') return null;
  if (bpp === 16 || bpp === 32) return `The CORE header allows 1, 4, 8 or 24 bits a pixel, not ${bpp}.`;
  if (rle) return 'The CORE header does not allow RLE compression.';
  if (topDown) return 'The CORE header does not allow top-down rows.';
  return dpi === undefined ? null : 'The CORE header has no field for DPI.';
}

export function checkBmpOptions({ width, height }: Size, options: BmpOptions): void {
  const problem = bmpOptionsProblem(options);
  if (problem) throw new Error(problem);
  if (width < 1 || height < 1) throw new Error(`A picture of ${width}x${height} has no pixels to save.`);
  if (options.header === 'core' && Math.max(width, height) > CORE_LONGEST_SIDE) {
    throw new Error(
      `A picture of ${width}x${height} is too large for the CORE header, ` +
        `which holds at most ${CORE_LONGEST_SIDE} pixels a side.`,
    );
  }
}
