import { ofKind } from '../../../core/document/annotations.ts';
import { placedBounds, type PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import { flatten } from '../../../core/document/flatten.ts';
import { sameRect, union } from '../../../core/pixels/geometry.ts';
import type { Painted } from '../../../core/ipc/snip.ts';
import type { SnipAction } from '../../../core/tables/actions.ts';
import { pinSnip } from '../pin/pin.ts';
import { printSnip, savePdf } from '../print/outputs.ts';
import { copySnip } from './copy.ts';
import { keepInHistory } from './keep.ts';
import { saveSnip, saveSnipAs, saveSnipAsBmp } from './save.ts';
import { flatSnipOf, type FlatSnip, type Output, type Snip, type SnipHost, type SnipOrigin } from './snip.ts';

const OUTPUTS: Record<SnipAction, Output> = {
  copy: copySnip,
  save: saveSnip,
  saveAs: saveSnipAs,
  saveAsBmp: saveSnipAsBmp,
  pin: pinSnip,
  print: printSnip,
  savePdf,
};

export function finishSnip(
  source: readonly PlacedBitmap[],
  { document, patches }: Painted,
  origin: SnipOrigin,
): Snip {
  const bounds = union(source.map(placedBounds));
  if (!sameRect(union([bounds, document.crop]), bounds))
    throw new Error('The selection lies outside the picture.');
  // A redaction may be hiding the window's title, which must then reach neither a file's name nor the history.
  const windowTitle = ofKind(document.annotations, 'redact').length > 0 ? undefined : origin.windowTitle;
  return {
    picture: flatten(source, document, patches),
    source,
    document,
    origin: { ...origin, windowTitle },
  };
}

/** Runs one output, and keeps nothing in the history. */
export function sendSnip(snip: Snip | FlatSnip, action: SnipAction, host: SnipHost): ReturnType<Output> {
  return OUTPUTS[action]('document' in snip ? flatSnipOf(snip) : snip, host);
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
