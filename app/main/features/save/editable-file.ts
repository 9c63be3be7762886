import { ofKind } from '../../../../core/document/annotations.ts';
import { packContainer, type Part } from '../../../files/editable/container.ts';
import { checkGuideSizes, folderOfStep, guideTextsPart } from '../../../files/editable/guide.ts';
import { recordingParts } from '../../../files/editable/recording.ts';
import { snipParts } from '../../../files/editable/snip.ts';
import type { Contents } from '../../../files/write.ts';
import { editableOf } from '../../services/history/editable.ts';
import type { History } from '../../services/history/store.ts';
import type { EditableCopy, Released, ReleasedPicture } from '../../services/release/gate.ts';
import { GuidePictures, type GuideFiles } from '../../services/release/guide-files.ts';

async function storedCopyOf(
  history: History,
  released: ReleasedPicture,
): Promise<Omit<ReturnType<EditableCopy['make']>, 'picture'>> {
  const { source, document } = await editableOf(history, released);
  return { bitmap: source[0]!.bitmap, document };
}

/** A step at a time, through a file, so that they need not all be in memory. */
async function guideParts({ stored, pictures }: GuideFiles): Promise<Part[]> {
  const pasted = stored.steps.flatMap(({ document }) =>
    ofKind(document.annotations, 'image').map(({ picture }) => picture),
  );
  checkGuideSizes(
    stored.steps.map(({ source }) => source),
    pasted,
  );
  const [parts, made] = [[guideTextsPart(stored)], await GuidePictures.create()];
  for (const [index, { source, picture, document, screenScale }] of stored.steps.entries()) {
    const snip = { bitmap: await pictures.read(source), document, screenScale };
    for (const { name, content } of await snipParts(
      snip,
      await pictures.read(picture),
      folderOfStep(index),
    )) {
      const range = await made.add(content);
      parts.push({
        name,
        content: {
          size: content.length,
          parts: async function* () {
            yield await made.bytesOf(range);
          },
        },
      });
    }
  }
  return parts;
}

/** A `.blitsnip` of what the gate has released. Of its origin it holds the monitor's scale alone. */
export async function editableFileOf(
  history: History,
  released: Released,
  copy?: EditableCopy,
): Promise<Contents> {
  if (released.kind === 'guide') return packContainer('guide', await guideParts(released.files));
  if (released.kind === 'file') {
    const { video, document } = await released.files.shareable();
    return packContainer('recording', await recordingParts(video, document));
  }
  const { bitmap, document } = copy?.make() ?? (await storedCopyOf(history, released));
  const { screenScale } = released.origin;
  return packContainer('snip', await snipParts({ bitmap, document, screenScale }, released.picture));
}
