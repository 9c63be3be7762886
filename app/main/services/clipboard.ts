import { randomUUID } from 'node:crypto';
import type { Annotation } from '../../../core/document/document.ts';
import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { copyOnWayland, openClipboardReader, openSystemClipboard } from '../../../native/index.ts';
import type { ClipboardReader } from '../../../native/types.ts';
import { encodeImage } from '../../files/encode.ts';
import {
  readClipboard,
  uriListOf,
  writeClipboardFiles,
  writeClipboardImage,
  writeClipboardRichText,
  writeClipboardText,
} from '../shell/electron-compat.ts';
import { readPastedPicture, readPastedText } from './pasted-picture.ts';

const openReader = async (): Promise<ClipboardReader> => (await openClipboardReader()) ?? readClipboard;

export class Clipboard {
  /** They may hold what a box hides, so they stay in the app. The clipboard gets a line that stands for them. */
  private copied: { readonly line: string; readonly annotations: readonly Annotation[] } | undefined;

  async writeAnnotations(annotations: readonly Annotation[]): Promise<void> {
    this.copied = { line: `Blitsnip annotations ${randomUUID()}`, annotations };
    await this.writeText(this.copied.line);
  }

  /** Null once anything else has been copied. */
  async readAnnotations(): Promise<readonly Annotation[] | null> {
    const { copied } = this;
    if (copied && (await readPastedText(await openReader())) === copied.line) return copied.annotations;
    return null;
  }

  async writePicture(picture: Bitmap): Promise<void> {
    const system = await openSystemClipboard();
    if (system) return system.writePicture(picture, await encodeImage(picture, 'png'));
    if (await copyOnWayland(() => encodeImage(picture, 'png'))) return;
    if (!(await writeClipboardImage(picture))) {
      throw new ExplainedError(msg('problem.clipboardRefused'));
    }
  }

  async readPicture(): Promise<Bitmap> {
    return readPastedPicture(await openReader());
  }

  async writeText(text: string): Promise<void> {
    const system = await openSystemClipboard();
    if (system) return system.writeText(text);
    if (await copyOnWayland(() => Promise.resolve(Buffer.from(text)), 'text/plain;charset=utf-8')) return;
    await writeClipboardText(text);
  }

  /** `html` is a fragment that holds its pictures. Programs that take none get `text`. */
  async writeRichText({ html, text }: { readonly html: string; readonly text: string }): Promise<void> {
    const system = await openSystemClipboard();
    if (system) return system.writeRichText(html, text);
    if (await copyOnWayland(() => Promise.resolve(Buffer.from(html)), 'text/html')) return;
    if (!(await writeClipboardRichText(html, text)))
      throw new ExplainedError(msg('problem.clipboardRefusedText'));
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
