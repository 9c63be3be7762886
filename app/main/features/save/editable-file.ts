import { packContainer } from '../../../files/editable/container.ts';
import { recordingParts } from '../../../files/editable/recording.ts';
import { snipParts } from '../../../files/editable/snip.ts';
import type { Contents } from '../../../files/write.ts';
import { editableOf } from '../../services/history/editable.ts';
import type { History } from '../../services/history/store.ts';
import type { EditableCopy, Released, ReleasedPicture } from '../../services/release/gate.ts';

async function storedCopyOf(
  history: History,
  released: ReleasedPicture,
): Promise<ReturnType<EditableCopy['make']>> {
  const { source, document } = await editableOf(history, released);
  return { bitmap: source[0]!.bitmap, document };
}

/** A `.blitsnip` of what the gate has released. Of its origin it holds the monitor's scale alone. */
export async function editableFileOf(
  history: History,
  released: Released,
  copy?: EditableCopy,
): Promise<Contents> {
  if (released.kind === 'file') {
    const { video, document } = await released.files.shareable();
    return packContainer('recording', await recordingParts(video, document));
  }
  const { bitmap, document } = copy?.make() ?? (await storedCopyOf(history, released));
  const { screenScale } = released.origin;
  return packContainer('snip', await snipParts({ bitmap, document, screenScale }, released.picture));
}
