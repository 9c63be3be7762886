import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { copyOnWayland } from '../../../native/index.ts';
import { decodeImage } from '../../files/decode.ts';
import { encodeImage } from '../../files/encode.ts';
import { readClipboardImage, writeClipboardImage, writeClipboardText } from '../shell/electron-compat.ts';

export class Clipboard {
  async writePicture(picture: Bitmap): Promise<void> {
    if (await copyOnWayland(() => encodeImage(picture, 'png'))) return;
    if (!(await writeClipboardImage(picture))) {
      throw new Error('The clipboard did not take the picture. Another program may be holding it.');
    }
  }

  async readPicture(): Promise<Bitmap> {
    const png = await readClipboardImage();
    if (!png) throw new Error('The clipboard holds no picture.');
    return decodeImage(png);
  }

  writeText(text: string): Promise<void> {
    return writeClipboardText(text);
  }
}
