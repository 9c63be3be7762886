import { win32 as windowsPath } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError } from '../../core/errors.ts';
import { encodeBmp } from '../../core/formats/bmp/encode.ts';
import { msg } from '../../core/language/message.ts';
import type { SystemClipboard } from '../types.ts';
import { withScope, type Scope } from './scope.ts';
import { bindLater, loadWin32, type Handle } from './win32.ts';

const FORMATS = { text: 13, file: 15, dib: 17 }; // CF_UNICODETEXT, CF_HDROP, CF_DIBV5
const HTML_FORMAT = 'HTML Format';
const GMEM_MOVEABLE = 2;
const HWND_MESSAGE = -3;
const DROPEFFECT_COPY = 1;
const BMP_FILE_HEADER_BYTES = 14;
const DROPFILES_BYTES = 20;

/** Clipboard managers and remote desktops open the clipboard after every change, and only one program can. */
const PATIENCE_MS = 2000;
const RETRY_MS = 20;

/** Unlike a handle, a block of memory may need all 64 bits. */
type Block = bigint;

interface Calls {
  CreateWindowExW(...args: (number | string | null)[]): Handle;
  DestroyWindow(window: Handle): number;
  OpenClipboard(owner: Handle): number;
  CloseClipboard(): number;
  EmptyClipboard(): number;
  RegisterClipboardFormatW(name: string): number;
  SetClipboardData(format: number, block: Block): Block | null;
  GetClipboardData(format: number): Block | null;
  GlobalAlloc(flags: number, bytes: number): Block | null;
  GlobalFree(block: Block): unknown;
  GlobalSize(block: Block): number;
  GlobalLock(block: Block): bigint | null;
  GlobalUnlock(block: Block): number;
  RtlMoveMemory(to: bigint | Uint8Array, from: bigint | Uint8Array, bytes: number): void;
}

const calls = bindLater<Calls>({
  'user32.dll': [
    'HANDLE CreateWindowExW(uint32, str16, str16, uint32, int, int, int, int, HANDLE, HANDLE, HANDLE, void *)',
    'int DestroyWindow(HANDLE)',
    'int OpenClipboard(HANDLE)',
    'int CloseClipboard()',
    'int EmptyClipboard()',
    'uint32 RegisterClipboardFormatW(str16)',
    'void* SetClipboardData(uint32, void *)',
    'void* GetClipboardData(uint32)',
  ],
  'kernel32.dll': [
    'void* GlobalAlloc(uint32, size_t)',
    'void* GlobalFree(void *)',
    'size_t GlobalSize(void *)',
    'void* GlobalLock(void *)',
    'int GlobalUnlock(void *)',
    'void RtlMoveMemory(void *, void *, size_t)',
  ],
});

/** A number of Windows' own, or a name that programs have agreed on. */
type Format = number | string;

const numberOf = ({ check }: Scope, format: Format): number =>
  typeof format === 'number'
    ? format
    : check('RegisterClipboardFormatW', calls().RegisterClipboardFormatW(format));

/** Runs `work` with the clipboard open, as soon as no other program has it. */
async function withClipboard<T>(work: (scope: Scope) => T): Promise<T> {
  for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(RETRY_MS)) {
    const attempt = withScope(loadWin32(), (scope) => {
      // Data can be set only on behalf of a window. It outlives the window, and this process.
      const owner = calls().CreateWindowExW(0, 'STATIC', '', 0, 0, 0, 0, 0, HWND_MESSAGE, 0, 0, null);
      scope.check('CreateWindowExW', owner);
      scope.defer('DestroyWindow', () => calls().DestroyWindow(owner));
      if (!calls().OpenClipboard(owner)) return null;
      scope.defer('CloseClipboard', () => calls().CloseClipboard());
      return { result: work(scope) };
    });
    if (attempt) return attempt.result;
    if (performance.now() >= deadline) throw new ExplainedError(msg('windows.clipboardHeld'));
  }
}

function locked<T>({ check }: Scope, block: Block, use: (address: bigint) => T): T {
  const address = calls().GlobalLock(block);
  check('GlobalLock', Number(address !== null));
  try {
    return use(address!);
  } finally {
    calls().GlobalUnlock(block);
  }
}

/** Programs take the first format that they know, so the best comes first. */
function write(...contents: (readonly [Format, Uint8Array])[]): Promise<void> {
  return withClipboard((scope) => {
    const ours = new Map<number, Block>();
    try {
      // All memory is had first, so that a lack of it leaves the clipboard as it was.
      for (const [format, bytes] of contents) {
        const number = numberOf(scope, format);
        const block = calls().GlobalAlloc(GMEM_MOVEABLE, bytes.length);
        scope.check('GlobalAlloc', Number(block !== null));
        ours.set(number, block!);
        locked(scope, block!, (address) => calls().RtlMoveMemory(address, bytes, bytes.length));
      }
      scope.check('EmptyClipboard', calls().EmptyClipboard());
      for (const [format, block] of ours) {
        scope.check('SetClipboardData', Number(calls().SetClipboardData(format, block) !== null));
        ours.delete(format);
      }
    } finally {
      for (const block of ours.values()) calls().GlobalFree(block);
    }
  });
}

/** Each of `formats` that the clipboard holds. Windows may pad the end. */
export function readGdiClipboard(...formats: Format[]): Promise<(Uint8Array | null)[]> {
  return withClipboard((scope) =>
    formats.map((format) => {
      const block = calls().GetClipboardData(numberOf(scope, format));
      if (block === null) return null;
      const bytes = new Uint8Array(calls().GlobalSize(block));
      locked(scope, block, (address) => calls().RtlMoveMemory(bytes, address, bytes.length));
      return bytes;
    }),
  );
}

export async function readGdiPictures(): Promise<Record<string, Uint8Array | null>> {
  const [png = null, dib = null] = await readGdiClipboard('PNG', FORMATS.dib);
  return { PNG: png, CF_DIBV5: dib };
}

/** A DROPFILES header, then a list of wide strings that an empty one ends. */
function dropList(paths: readonly string[]): Uint8Array {
  const header = Buffer.alloc(DROPFILES_BYTES);
  header.writeUInt32LE(DROPFILES_BYTES, 0);
  header.writeUInt32LE(1, 16);
  return Buffer.concat([
    header,
    Buffer.from(`${paths.map((path) => windowsPath.resolve(path)).join('\0')}\0\0`, 'utf16le'),
  ]);
}

const wideText = (text: string): Uint8Array => Buffer.from(`${text}\0`, 'utf16le');

/** A document around `fragment`, under a header that gives the places of both in bytes. */
function htmlFormat(fragment: string): Uint8Array {
  const [before, after] = ['<html><body><!--StartFragment-->', '<!--EndFragment--></body></html>'];
  const header = (...places: number[]): string =>
    ['StartHTML', 'EndHTML', 'StartFragment', 'EndFragment'].reduce(
      (lines, name, index) => `${lines}${name}:${String(places[index] ?? 0).padStart(10, '0')}\r\n`,
      'Version:0.9\r\n',
    );
  const start = header().length + before.length;
  const end = start + Buffer.byteLength(fragment);
  return Buffer.from(
    `${header(header().length, end + after.length, start, end)}${before}${fragment}${after}\0`,
  );
}

export const gdiClipboard: SystemClipboard = {
  writePicture(bitmap, png) {
    // Programs disagree about a DIB's alpha, and many show black for it. So only the PNG has any.
    const dib = encodeBmp(bitmap, { bpp: 24, header: 'v5' }).subarray(BMP_FILE_HEADER_BYTES);
    return write(['PNG', png], [FORMATS.dib, dib]);
  },
  writeFiles: (paths) =>
    write([FORMATS.file, dropList(paths)], ['Preferred DropEffect', Uint8Array.of(DROPEFFECT_COPY, 0, 0, 0)]),
  writeText: (text) => write([FORMATS.text, wideText(text)]),
  async writeRichText(html, text) {
    const document = htmlFormat(html);
    await write([HTML_FORMAT, document], [FORMATS.text, wideText(text.replace(/\r?\n/g, '\r\n'))]);
    const [held] = await readGdiClipboard(HTML_FORMAT);
    if (!held || Buffer.compare(held.subarray(0, document.length), document) !== 0)
      throw new ExplainedError(msg('problem.clipboardRefusedText'));
  },
};
