import { statSync } from 'node:fs';
import { isAvif, isHeic } from '../../core/formats/avif-header.ts';
import { readGifHeader } from '../../core/formats/gif.ts';
import { bytesSource, textAt, type ByteSource } from '../../core/pixels/raster/bytes.ts';
import { openSource } from './source.ts';

/** `still` is a GIF of one frame, which is a picture as much as a clip. */
export type ClipFileKind = 'video' | 'gif' | 'still';

function kindOf(source: ByteSource): ClipFileKind | undefined {
  const start = textAt(source, 0, 8);
  if (/^GIF8[79]a/.test(start)) return readGifHeader(source).frames ? 'gif' : 'still';
  const isMp4 = /^.{4}(ftyp|moov|mdat|wide)/s.test(start) && !isAvif(source) && !isHeic(source);
  return isMp4 || start.startsWith('\x1a\x45\xdf\xa3') ? 'video' : undefined;
}

/** By its bytes. Undefined for anything but an MP4, a WebM or a GIF; and for a pipe, which can be read only once. */
export async function clipKindOf(file: string | Uint8Array): Promise<ClipFileKind | undefined> {
  if (typeof file !== 'string') return kindOf(bytesSource(file));
  if (!statSync(file).isFile()) return undefined;
  const source = await openSource(file);
  try {
    return kindOf(source);
  } finally {
    source.close();
  }
}
