import { statSync } from 'node:fs';
import { isAvif, isHeic } from '../../core/formats/avif-header.ts';
import { editedEndOf } from '../../core/formats/edit-list.ts';
import { readGifHeader } from '../../core/formats/gif.ts';
import { bytesSource, textAt, type ByteSource } from '../../core/pixels/raster/bytes.ts';
import { openSource } from './source.ts';

/** `still` is a GIF of one frame, which is a picture as much as a clip. */
export type ClipFileKind = 'video' | 'gif' | 'still';

const isMp4 = (source: ByteSource): boolean =>
  /^.{4}(ftyp|moov|mdat|wide)/s.test(textAt(source, 0, 8)) && !isAvif(source) && !isHeic(source);

function kindOf(source: ByteSource): ClipFileKind | undefined {
  const start = textAt(source, 0, 8);
  if (/^GIF8[79]a/.test(start)) return readGifHeader(source).frames ? 'gif' : 'still';
  return isMp4(source) || start.startsWith('\x1a\x45\xdf\xa3') ? 'video' : undefined;
}

async function looking<Result>(
  file: string | Uint8Array,
  look: (source: ByteSource) => Result,
): Promise<Result> {
  if (typeof file !== 'string') return look(bytesSource(file));
  const source = await openSource(file);
  try {
    return look(source);
  } finally {
    source.close();
  }
}

/** By its bytes. Undefined for anything but an MP4, a WebM or a GIF; and for a pipe, which can be read only once. */
export async function clipKindOf(file: string | Uint8Array): Promise<ClipFileKind | undefined> {
  return typeof file === 'string' && !statSync(file).isFile() ? undefined : looking(file, kindOf);
}

/** The second at which players end a clip, however many frames follow. */
export const shownLengthOf = (file: string | Uint8Array): Promise<number> =>
  looking(file, (source) => (isMp4(source) ? editedEndOf(source) : Infinity));
