import { writeClipboardImage } from '../electron-compat.ts';
import { showToast } from '../windows/toast.ts';
import type { Output } from './snip.ts';

export const copySnip: Output = async ({ picture }) => {
  if (!(await writeClipboardImage(picture))) {
    throw new Error('The clipboard did not take the picture. Another program may be holding it.');
  }
  const detail = `${picture.width} × ${picture.height} pixels`;
  return () => showToast({ tone: 'done', title: 'Copied to the clipboard', detail });
};
