import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { copyOnWayland, openClipboardReader, openSystemClipboard } from '../../../native/index.ts';
import { encodeImage } from '../../files/encode.ts';
import {
  readClipboard,
  uriListOf,
  writeClipboardFiles,
  writeClipboardImage,
  writeClipboardText,
} from '../shell/electron-compat.ts';
import { readPastedPicture } from './pasted-picture.ts';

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
    return readPastedPicture((await openClipboardReader()) ?? readClipboard);
  }

  async writeText(text: string): Promise<void> {
    const system = await openSystemClipboard();
    if (system) return system.writeText(text);
    if (await copyOnWayland(() => Promise.resolve(Buffer.from(text)), 'text/plain;charset=utf-8')) return;
    await writeClipboardText(text);
  }

  /** Copies the files themselves, as a file manager does. `paths` are absolute. */
  async writeFiles(paths: readonly string[]): Promise<void> {
    const system = await openSystemClipboard();
    if (system) return system.writeFiles(paths);
    const list = Buffer.from(uriListOf(paths));
    if (await copyOnWayland(() => Promise.resolve(list), 'text/uri-list')) return;
    await writeClipboardFiles(paths);
  }
}
