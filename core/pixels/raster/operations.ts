/** BitBlt's named raster operations, on the bits of the destination, the source and the pattern (the brush). */
export const RASTER_OPERATIONS = {
  SRCCOPY: (_d, s) => s,
  SRCPAINT: (d, s) => d | s,
  SRCAND: (d, s) => d & s,
  SRCINVERT: (d, s) => d ^ s,
  SRCERASE: (d, s) => ~d & s,
  NOTSRCCOPY: (_d, s) => ~s,
  NOTSRCERASE: (d, s) => ~(d | s),
  MERGECOPY: (_d, s, p) => s & p,
  MERGEPAINT: (d, s) => d | ~s,
  PATCOPY: (_d, _s, p) => p,
  PATPAINT: (d, s, p) => d | ~s | p,
  PATINVERT: (d, _s, p) => d ^ p,
  DSTINVERT: (d) => ~d,
  BLACKNESS: () => 0,
  WHITENESS: () => ~0,
} satisfies Record<string, (d: number, s: number, p: number) => number>;

export type RasterOperation = keyof typeof RASTER_OPERATIONS;
