import { toRgba, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import { snipOfPicture, type Snip } from '../capture/snip.ts';
import { readPicture } from '../entries/entry-file.ts';
import type { ReleasedPicture } from '../release/gate.ts';
import { loadEditable } from './content.ts';
import type { History } from './store.ts';

const areSame = (a: Bitmap, b: Bitmap): boolean =>
  a.width === b.width && Buffer.compare(toRgba(a).data, toRgba(b).data) === 0;

/** The snip behind a picture, where the history still has it just so. Otherwise the picture itself, as a new one. */
export async function editableOf(
  { folder, inTurn }: History,
  { id, picture, origin }: ReleasedPicture,
): Promise<Snip> {
  const stored = await inTurn(async () =>
    areSame((await readPicture(folder.pathOf(id))).picture, picture) ? loadEditable(folder, id) : null,
  ).catch(() => null);
  return stored ?? snipOfPicture(picture, { ...origin, isKept: true }).asReleased();
}
