import type { Size } from '../pixels/geometry.ts';

export const RAW_PIXEL_BYTES = { gray8: 1, rgb24: 3, bgr24: 3, bgra32: 4 } as const;

/** What a buffer with no header holds. */
export interface RawLayout extends Size {
  readonly pixels: keyof typeof RAW_PIXEL_BYTES;
}

export const rawBytes = ({ width, height, pixels }: RawLayout): number =>
  width * height * RAW_PIXEL_BYTES[pixels];
