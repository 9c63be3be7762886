import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { decodeImage } from '../../files/decode.ts';
import { readClipboardImage, writeClipboardText } from '../electron-compat.ts';
import type { Handlers } from '../ipc.ts';
import { remember, remembered } from '../state.ts';

/** A pasted picture travels inside the document, as text. */
const MAX_PASTED_PIXELS = 40_000_000;

export async function clipboardPicture(): Promise<Bitmap> {
  const png = await readClipboardImage();
  if (!png) throw new Error('The clipboard holds no picture.');
  return decodeImage(png);
}

/** What the overlay and the editor window answer alike. */
export const editingHandlers: Handlers = {
  'snip:copyColour': writeClipboardText,
  'snip:styles': () => remembered().styles,
  'snip:rememberStyles': (styles) => remember({ styles }),
  async 'snip:paste'() {
    const picture = await clipboardPicture();
    if (picture.width * picture.height <= MAX_PASTED_PIXELS) return picture;
    throw new Error(
      `A pasted picture may have ${MAX_PASTED_PIXELS / 1e6} million pixels; this one has more.`,
    );
  },
};
