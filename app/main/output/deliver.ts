import { placedBounds, type PlacedBitmap } from '../../../core/bitmap.ts';
import { flatten } from '../../../core/flatten.ts';
import { sameRect, union } from '../../../core/geometry.ts';
import type { Painted } from '../../../core/ipc/snip.ts';
import type { SnipAction } from '../../../core/snip-actions.ts';
import { copySnip } from './copy.ts';
import { saveSnip, saveSnipAs } from './save.ts';
import type { Output, Snip, SnipHost, SnipOrigin } from './snip.ts';

const OUTPUTS: Record<SnipAction, Output> = {
  copy: copySnip,
  save: saveSnip,
  saveAs: saveSnipAs,
};

export function finishSnip(
  source: readonly PlacedBitmap[],
  { document, patches }: Painted,
  origin: SnipOrigin,
): Snip {
  const bounds = union(source.map(placedBounds));
  if (!sameRect(union([bounds, document.crop]), bounds))
    throw new Error('The selection lies outside the picture.');
  return { picture: flatten(source, document, patches), source, document, origin };
}

export function deliverSnip(snip: Snip, action: SnipAction, host: SnipHost): ReturnType<Output> {
  return OUTPUTS[action](snip, host);
}
