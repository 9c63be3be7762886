import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { extname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { ClipboardReader } from '../../../native/types.ts';
import { decodeBytes, readImage } from '../../files/decode.ts';
import { OPENED_EXTENSIONS } from '../../files/formats.ts';

/** The lossless ones come first. */
const PICTURE_TYPES = [
  ...[
    'png',
    'tiff',
    'bmp',
    'x-bmp',
    'x-MS-bmp',
    'x-portable-pixmap',
    'x-portable-graymap',
    'x-portable-bitmap',
  ],
  ...['webp', 'avif', 'jpeg', 'jpg', 'gif', 'vnd.microsoft.icon', 'x-icon'],
].map((name) => `image/${name}`);
const FILE_TYPES = ['text/uri-list', 'x-special/gnome-copied-files', 'x-special/mate-copied-files'];
const TEXT_TYPES = ['UTF8_STRING', 'text/plain;charset=utf-8', 'text/plain'];

const DATA_ADDRESS = /^data:image\/(?!svg)[\w.+-]+;base64,/i;

/** Firefox has offered HTML as UTF-16. */
const textOf = (bytes: Uint8Array | null): string =>
  new TextDecoder(bytes?.[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes ?? undefined);

/** Other addresses are passed over: nothing is fetched. */
function pathsIn(list: string): string[] {
  return list.split(/[\r\n\0]+/).flatMap((line) => {
    try {
      return line.startsWith('file:') ? [fileURLToPath(line)] : [];
    } catch {
      return [];
    }
  });
}

/** Reading a pipe or a device might never end. One that is missing is left for its error to name. */
const isSpecial = (path: string): Promise<boolean> =>
  stat(path).then(
    (facts) => !facts.isFile(),
    () => false,
  );

const isNamedAsPicture = (path: string): boolean =>
  OPENED_EXTENSIONS.includes(extname(path).slice(1).toLowerCase());

/** The first that opens, trying those with a picture's name first. If none does, the first failure is thrown. */
async function firstPictureOf(paths: readonly string[]): Promise<Bitmap | null> {
  const failures: unknown[] = [];
  for (const path of [
    ...paths.filter(isNamedAsPicture),
    ...paths.filter((each) => !isNamedAsPicture(each)),
  ]) {
    if (await isSpecial(path)) continue;
    const picture = await readImage(path).catch((error: unknown) => void failures.push(error));
    if (picture) return picture;
  }
  if (failures.length > 0) throw failures[0];
  return null;
}

async function fromBytes(bytes: Uint8Array | null): Promise<Bitmap | null> {
  return bytes?.length ? (await decodeBytes(bytes, { isPasted: true })).bitmap : null;
}

function fromDataAddress(address: string): Promise<Bitmap | null> {
  const start = DATA_ADDRESS.exec(address)?.[0].length;
  return fromBytes(start ? Buffer.from(address.slice(start), 'base64') : null);
}

/** A path as a terminal or Explorer's "Copy as path" gives it, a `file:` address, or a `data:` one. */
async function fromText(text: string): Promise<Bitmap | null> {
  const bare = text.trim().replace(/^(["'])(.*)\1$/, '$2');
  const path = bare.replace(/^~(?=\/)/, () => homedir());
  const paths = isAbsolute(path) && !path.includes('\n') ? [path] : pathsIn(bare);
  // Any web page can put text there, and Windows would log in to the machine that a path names.
  const local = paths.filter((each) => isNamedAsPicture(each) && !/^[\\/]{2}|^[\\/]\?\?/.test(each));
  return (await fromDataAddress(bare)) ?? firstPictureOf(local);
}

/** Web editors and mail programs embed a copied picture. */
function fromHtml(html: string): Promise<Bitmap | null> {
  return fromDataAddress(/\ssrc=["'](data:image\/(?!svg)[^"']*)/i.exec(html)?.[1] ?? '');
}

export const readPastedText = async (read: ClipboardReader): Promise<string> =>
  textOf(await read(TEXT_TYPES));

/** The picture on the clipboard, in whichever form a program has put it there. */
export async function readPastedPicture(read: ClipboardReader, platform = process.platform): Promise<Bitmap> {
  const pixels = async (): Promise<Bitmap | null> => fromBytes(await read(PICTURE_TYPES));
  const files = async (): Promise<Bitmap | null> => firstPictureOf(pathsIn(textOf(await read(FILE_TYPES))));
  const forms = [
    // Beside a file, Finder offers its icon as a picture.
    ...(platform === 'darwin' ? [files, pixels] : [pixels, files]),
    async () => fromHtml(textOf(await read(['text/html']))),
    async () => fromText(await readPastedText(read)),
  ];
  for (const form of forms) {
    const picture = await form();
    if (picture) return picture;
  }
  throw new ExplainedError(msg('problem.clipboardEmpty'));
}
