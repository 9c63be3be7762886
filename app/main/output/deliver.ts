import { placedBounds, type PlacedBitmap } from '../../../core/bitmap.ts';
import { flatten } from '../../../core/flatten.ts';
import { sameRect, union } from '../../../core/geometry.ts';
import type { Painted } from '../../../core/ipc/snip.ts';
import type { SnipAction } from '../../../core/snip-actions.ts';
import { copySnip } from './copy.ts';
import { keepInHistory } from './keep.ts';
import { saveSnip, saveSnipAs } from './save.ts';
import type { FlatSnip, Output, Snip, SnipHost, SnipOrigin } from './snip.ts';

const unavailable: Output = () => Promise.reject(new Error('That is not available.'));

const OUTPUTS: Record<SnipAction, Output> = {
  copy: copySnip,
  save: saveSnip,
  saveAs: saveSnipAs,
  saveAsBmp: saveSnipAs,
  pin: unavailable,
  print: unavailable,
  savePdf: unavailable,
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

/** For a picture that is finished already, and so is not kept in the history again. */
export function sendSnip(
  { picture, origin }: FlatSnip,
  action: SnipAction,
  host: SnipHost,
): ReturnType<Output> {
  return OUTPUTS[action]({ picture, origin }, host);
}

/** Resolves to null when the user backs out, and otherwise to a function that confirms it, once the host has closed. */
export async function deliverSnip(
  snip: Snip,
  action: SnipAction,
  host: SnipHost,
): Promise<(() => void) | null> {
  const delivery = await sendSnip(snip, action, host);
  if (!delivery) return null;
  keepInHistory(snip, delivery.savedAs);
  return delivery.confirm;
}
