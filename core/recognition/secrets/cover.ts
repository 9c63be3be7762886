import { redactionOf } from '../../document/annotations.ts';
import { applyAreas } from '../../document/sampling.ts';
import type { Bitmap } from '../../pixels/bitmap.ts';
import type { Secret } from '../types.ts';

export const REDACTION_WARNING = 'Blitsnip can miss secrets: check the picture before you share it.';

/** Paints solid black over each secret, in place. */
export function paintOver(bitmap: Bitmap, secrets: readonly Secret[]): void {
  const annotations = secrets.map(({ box }, index) => redactionOf(String(index), box));
  applyAreas({ origin: { x: 0, y: 0 }, bitmap }, annotations);
}
