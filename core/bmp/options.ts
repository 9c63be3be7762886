export const BMP_DEPTHS = [1, 4, 8, 16, 24, 32] as const;
export const BMP_HEADERS = ['core', 'info', 'v5'] as const;

export type BmpDepth = (typeof BMP_DEPTHS)[number];
export type BmpHeaderName = (typeof BMP_HEADERS)[number];

export interface BmpOptions {
  /** Bits a pixel. The default is 24; 16 with `rgb565`; 8 with `rle`. Only 32 keeps alpha. */
  readonly bpp?: BmpDepth;
  /** 16 bits as 5-6-5 instead of 5-5-5. */
  readonly rgb565?: boolean;
  /** Run-length encoding, for 4 and 8 bits. */
  readonly rle?: boolean;
  /** Error diffusion, where the depth cannot hold the picture's colours. */
  readonly dither?: boolean;
}
