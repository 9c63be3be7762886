import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { bareDocument } from '../../../core/document/document.ts';
import { openEditor } from '../editor/open.ts';
import { deliverSnip } from '../output/deliver.ts';
import { STAYING_HOST, type SnipOrigin } from '../output/snip.ts';
import { settings } from '../settings/store.ts';
import { showProblem } from '../windows/toast.ts';

/** For a picture that no overlay can hold, since it reaches past the screen: the editor takes the overlay's place. */
export async function deliverWholePicture(
  picture: Bitmap,
  from: Omit<SnipOrigin, 'onDesktop'>,
  { needsReview = false } = {},
): Promise<void> {
  const crop = { x: 0, y: 0, width: picture.width, height: picture.height };
  const source = [{ origin: crop, bitmap: picture }];
  const document = bareDocument(crop);
  const origin = { ...from, onDesktop: false };
  const { afterCapture } = settings();
  if (!needsReview && afterCapture !== 'annotate' && afterCapture !== 'edit') {
    try {
      const confirm = await deliverSnip({ picture, source, document, origin }, afterCapture, STAYING_HOST);
      return confirm?.();
    } catch (error) {
      showProblem('The snip could not be finished', error);
    }
  }
  openEditor(source, document, origin);
}
