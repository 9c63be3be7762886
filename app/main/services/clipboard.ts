import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { copyOnWayland, openSystemClipboard } from '../../../native/index.ts';
import { decodeBytes } from '../../files/decode.ts';
import { encodeImage } from '../../files/encode.ts';
import {
  readClipboardImage,
  uriListOf,
  writeClipboardFile,
  writeClipboardImage,
  writeClipboardText,
} from '../shell/electron-compat.ts';

export class Clipboard {
  async writePicture(picture: Bitmap): Promise<void> {
    const system = await openSystemClipboard();
    if (system) return system.writePicture(picture, await encodeImage(picture, 'png'));
    if (await copyOnWayland(() => encodeImage(picture, 'png'))) return;
    if (!(await writeClipboardImage(picture))) {
      throw new ExplainedError(msg('problem.clipboardRefused'));
    }
  }

  async readPicture(): Promise<Bitmap> {
    const png = await readClipboardImage();
    if (!png) throw new ExplainedError(msg('problem.clipboardEmpty'));
    return (await decodeBytes(png, { isPasted: true })).bitmap;
  }

  async writeText(text: string): Promise<void> {
    const system = await openSystemClipboard();
    if (system) return system.writeText(text);
    if (await copyOnWayland(() => Promise.resolve(Buffer.from(text)), 'text/plain;charset=utf-8')) return;
    await writeClipboardText(text);
  }

  /** Copies the file itself, as a file manager does. `path` is absolute. */
  async writeFile(path: string): Promise<void> {
    const system = await openSystemClipboard();
    if (system) return system.writeFile(path);
    const list = Buffer.from(uriListOf(path));
    if (await copyOnWayland(() => Promise.resolve(list), 'text/uri-list')) return;
    await writeClipboardFile(path);
  }
}
