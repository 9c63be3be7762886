import * as electron from 'electron';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { blendWindow } from '../../../native/index.ts';
import { encodeImage } from '../../files/encode.ts';
import { nativeId } from './page.ts';
import { builtFile } from './paths.ts';

// All that differs between Electron 45, which ships, and 33.2.1, which stands in for it offline.
// Each side's API is described here, since the other side's types lack it.

/** The clipboard up to Electron 43. */
interface SyncClipboard {
  writeImage(image: electron.NativeImage): void;
  write(data: { html: string; text: string }): void;
  availableFormats(): string[];
  readBuffer(format: string): Buffer;
  writeBuffer(format: string, content: Buffer): void;
}

interface ClipboardItem {
  readonly types: string[];
  getType(type: string): Promise<Blob>;
}

/** The clipboard since Electron 44. */
interface AsyncClipboard {
  write(items: ClipboardItem[]): Promise<void>;
  read(): Promise<ClipboardItem[]>;
  has(type: string): Promise<boolean>;
}

type ClipboardItemClass = new (items: Record<string, Blob>) => ClipboardItem;

// `write` exists in both, with different meanings; only the class tells them apart.
const ClipboardItem = (electron as Record<string, unknown>).ClipboardItem as ClipboardItemClass | undefined;
const anyClipboard = (): unknown => electron.clipboard;
const syncClipboard = (): SyncClipboard => anyClipboard() as SyncClipboard;
const asyncClipboard = (): AsyncClipboard => anyClipboard() as AsyncClipboard;

/** Skia's own layout: blue first, alpha premultiplied. */
function toNativeImage(bitmap: Bitmap): electron.NativeImage {
  const { width, height, data, layout } = bitmap;
  const pixels = Buffer.allocUnsafeSlow(data.length);
  if (layout === 'bgrx') {
    const [from, to] = [pixelWords(bitmap), pixelWords({ ...bitmap, data: pixels })];
    for (let at = 0; at < from.length; at++) to[at] = from[at]! | 0xff000000;
    return electron.nativeImage.createFromBitmap(pixels, { width, height });
  }
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]!;
    pixels[at] = (data[at + 2]! * alpha + 127) / 255;
    pixels[at + 1] = (data[at + 1]! * alpha + 127) / 255;
    pixels[at + 2] = (data[at]! * alpha + 127) / 255;
    pixels[at + 3] = alpha;
  }
  return electron.nativeImage.createFromBitmap(pixels, { width, height });
}

/** Says whether the clipboard holds a picture afterwards: neither version reports a write that failed. */
export async function writeClipboardImage(bitmap: Bitmap): Promise<boolean> {
  if (!ClipboardItem) {
    syncClipboard().writeImage(toNativeImage(bitmap));
    return syncClipboard().availableFormats().includes('image/png');
  }
  const png = new Blob([Buffer.from(await encodeImage(bitmap, 'png'))], { type: 'image/png' });
  // An older picture must not pass for ours.
  electron.clipboard.clear();
  await asyncClipboard().write([new ClipboardItem({ 'image/png': png })]);
  return asyncClipboard().has('image/png');
}

/** Says whether the clipboard holds HTML afterwards. */
export async function writeClipboardRichText(html: string, text: string): Promise<boolean> {
  // Older HTML must not pass for ours.
  electron.clipboard.clear();
  if (!ClipboardItem) {
    syncClipboard().write({ html, text });
    return syncClipboard().availableFormats().includes('text/html');
  }
  const blob = (content: string, type: string): Record<string, Blob> => ({
    [type]: new Blob([content], { type }),
  });
  await asyncClipboard().write([
    new ClipboardItem({ ...blob(html, 'text/html'), ...blob(text, 'text/plain') }),
  ]);
  return asyncClipboard().has('text/html');
}

/** A `ClipboardReader`. Since Electron 44 the system's own bitmap comes as `image/png`, and copied files as `text/uri-list`. */
export async function readClipboard(types: readonly string[]): Promise<Uint8Array | null> {
  if (!ClipboardItem)
    return types.map((type) => syncClipboard().readBuffer(type)).find(({ length }) => length > 0) ?? null;
  const items = await asyncClipboard().read();
  for (const type of types) {
    const item = items.find((each) => each.types.includes(type));
    if (item) return new Uint8Array(await (await item.getType(type)).arrayBuffer());
  }
  return null;
}

export async function writeClipboardText(text: string): Promise<void> {
  // A promise since Electron 44, nothing before.
  await Promise.resolve(electron.clipboard.writeText(text));
}

const urlOf = (path: string): string => pathToFileURL(path).href;

export const uriListOf = (paths: readonly string[]): string =>
  paths.map((path) => `${urlOf(path)}\r\n`).join('');

async function writeMacClipboardFiles(paths: readonly string[]): Promise<void> {
  if (!ClipboardItem) return syncClipboard().writeBuffer('public.file-url', Buffer.from(urlOf(paths[0]!)));
  await asyncClipboard().write([new ClipboardItem({ 'text/uri-list': new Blob([uriListOf(paths)]) })]);
}

/** Electron 33 can offer only one such type, and each family of file managers wants its own. */
async function writeX11ClipboardFiles(paths: readonly string[]): Promise<void> {
  const copied = ['copy', ...paths.map(urlOf)].join('\n');
  const workerData = {
    'text/uri-list': uriListOf(paths),
    'x-special/gnome-copied-files': copied,
    'x-special/mate-copied-files': copied,
    UTF8_STRING: paths.join('\n'),
  };
  const owner = new Worker(builtFile('clipboard.worker.cjs'), { workerData, execArgv: [] });
  await once(owner, 'message');
  owner.unref();
}

/** For macOS and X11. */
export const writeClipboardFiles = (paths: readonly string[]): Promise<void> =>
  process.platform === 'darwin' ? writeMacClipboardFiles(paths) : writeX11ClipboardFiles(paths);

/** False where the desktop cannot blend windows: X11 without a compositor. */
export function setWindowOpacity(window: electron.BrowserWindow, opacity: number): Promise<boolean> {
  window.setOpacity(opacity);
  // On Linux, Electron 33 ignores that call.
  return blendWindow(nativeId(window), opacity);
}

/** From this version of the FileChooser portal on, Electron shows the portal's dialogs in place of GTK's. */
export const dialogPortalVersion = (): number => (process.versions.electron.startsWith('33.') ? 4 : 3);
