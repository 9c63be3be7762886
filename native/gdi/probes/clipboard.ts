import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createBitmap } from '../../../core/pixels/bitmap.ts';
import { gdiClipboard, readGdiClipboard } from '../clipboard.ts';
import { bindLater } from '../win32.ts';

const [CF_DIB, CF_UNICODETEXT, CF_HDROP, CF_DIBV5] = [8, 13, 15, 17];
const MAX_PATH = 260;

const calls = bindLater<Record<string, (...args: unknown[]) => number>>({
  'user32.dll': ['int OpenClipboard(HANDLE)', 'int CloseClipboard()', 'void* GetClipboardData(uint32)'],
  'shell32.dll': ['uint32 DragQueryFileW(void *, uint32, void *, uint32)'],
});

export const copyFiles = (...paths: string[]): Promise<void> => gdiClipboard.writeFiles(paths);

export const copyRichText = (html: string, text: string): Promise<void> =>
  gdiClipboard.writeRichText(html, text);

/** One clear pixel and one red, with a stand-in for the PNG. */
export function copyHalfClear(): Promise<void> {
  const bitmap = createBitmap({ width: 2, height: 1 }, 'rgba');
  bitmap.data.set([0, 0, 0, 0, 255, 0, 0, 255]);
  return gdiClipboard.writePicture(bitmap, Uint8Array.of(1));
}

/** The first attempt is over before the holder in `folder` is told to let go. */
export function copyTextPastHolder(folder: string, text: string): Promise<void> {
  const writing = gdiClipboard.writeText(text);
  writeFileSync(join(folder, 'quit'), '');
  return writing;
}

/** `dib` is what Windows makes of ours for older programs. */
export async function paste(): Promise<Record<string, Uint8Array | null | undefined>> {
  const [png, dibV5, dib, text] = await readGdiClipboard('PNG', CF_DIBV5, CF_DIB, CF_UNICODETEXT);
  return { png, dibV5, dib, text };
}

export async function pasteHtml(): Promise<Uint8Array | null | undefined> {
  return (await readGdiClipboard('HTML Format'))[0];
}

/** As Explorer reads them. */
export function pasteFiles(): string[] {
  const { OpenClipboard, CloseClipboard, GetClipboardData, DragQueryFileW } = calls();
  OpenClipboard!(0);
  const list = GetClipboardData!(CF_HDROP);
  const name = Buffer.alloc(2 * MAX_PATH);
  const paths = Array.from({ length: DragQueryFileW!(list, 0xffffffff, null, 0) }, (_, index) =>
    name.toString('utf16le', 0, 2 * DragQueryFileW!(list, index, name, MAX_PATH)),
  );
  CloseClipboard!();
  return paths;
}
