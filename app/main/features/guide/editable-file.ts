import type { GuideStep } from '../../../../core/guide/document.ts';
import type { Container } from '../../../files/editable/container.ts';
import { checkedGuide } from '../../../files/editable/guide.ts';
import { Guide } from '../../services/capture/guide.ts';
import { GuidePictures } from '../../services/release/guide-files.ts';

/** Its pictures are copied, since the file may go, and decoded when they are wanted. No search has read them. */
export async function guideOfEditableFile(container: Container): Promise<Guide> {
  const { steps: stored, ...texts } = checkedGuide(container);
  const [guide, pictures] = [new Guide(), await GuidePictures.create()];
  const steps: GuideStep[] = [];
  for (const { snip, ...fields } of stored) {
    const range = await pictures.add(snip.sourcePng());
    const picture = { bounds: { x: 0, y: 0, ...snip.size }, read: () => pictures.read(range) };
    steps.push(
      guide.newStep(picture, snip.screenScale ?? 1, { ...fields, document: await snip.wholeDocument() }),
    );
  }
  guide.propose({ ...texts, steps });
  guide.released = guide.document;
  return guide;
}
