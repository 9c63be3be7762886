import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { copyOnWayland } from '../../../native/index.ts';
import { encodeImage } from '../../files/encode.ts';
import { writeClipboardImage } from '../electron-compat.ts';
import { showToast } from '../windows/toast.ts';
import type { Output } from './snip.ts';

export async function copyPicture(picture: Bitmap): Promise<void> {
  if (await copyOnWayland(() => encodeImage(picture, 'png'))) return;
  if (!(await writeClipboardImage(picture))) {
    throw new Error('The clipboard did not take the picture. Another program may be holding it.');
  }
}

export const copySnip: Output = async ({ picture }) => {
  await copyPicture(picture);
  const detail = `${picture.width} × ${picture.height} pixels`;
  return { confirm: () => showToast({ tone: 'done', title: 'Copied to the clipboard', detail }) };
};
