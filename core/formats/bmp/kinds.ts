import type { BmpOptions } from './options.ts';

/** The depths of BMP that the app offers, deepest first. */
export const BMP_KINDS = ['32', '24', '16-565', '16-555', '8', '8-gray', '4', '1'] as const;

export type BmpKind = (typeof BMP_KINDS)[number];

interface KindInfo {
  readonly label: string;
  readonly detail: string;
  readonly options: BmpOptions & Required<Pick<BmpOptions, 'bpp'>>;
}

export const BMP_KIND_INFO: Record<BmpKind, KindInfo> = {
  '32': { label: '32 bits', detail: 'Exact, with transparency', options: { bpp: 32 } },
  '24': { label: '24 bits', detail: 'Exact, opens everywhere', options: { bpp: 24 } },
  '16-565': { label: '16 bits (565)', detail: '65,536 colours', options: { bpp: 16, rgb565: true } },
  '16-555': { label: '16 bits (555)', detail: '32,768 colours', options: { bpp: 16 } },
  '8': { label: '8 bits', detail: '256 colours', options: { bpp: 8 } },
  '8-gray': { label: '8 bits (grey)', detail: '256 greys', options: { bpp: 8, gray: true } },
  '4': { label: '4 bits', detail: '16 colours', options: { bpp: 4 } },
  '1': { label: '1 bit', detail: 'Black and white', options: { bpp: 1, gray: true } },
};

export const losesColours = (kind: BmpKind): boolean => BMP_KIND_INFO[kind].options.bpp < 24;
