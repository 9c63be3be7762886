import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';
import * as v from 'valibot';
import { byteRangeSchema } from '../../../../../core/guide/stored.ts';
import { createBitmap, type Bitmap } from '../../../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import { unpackStrip, type PackedStrip } from '../../../../../core/pixels/packed-screen.ts';
import { rectSchema } from '../../../../../core/pixels/schemas.ts';
import type { OpenFile } from '../../../services/capture/open-file.ts';

// A draft's pictures follow each other in one file, each as its run-length strips, deflated. A PNG of a 4K screen
// would take longer than the time between two clicks.

const CHUNK_BYTES = 1 << 20;

export const placeSchema = v.object({
  ...byteRangeSchema.entries,
  bounds: rectSchema,
  layout: v.picklist(['rgba', 'bgrx']),
});

export type PicturePlace = v.InferOutput<typeof placeSchema>;

/** `level` is zlib's. */
export async function appendPicture(
  file: OpenFile,
  bounds: Rect,
  strips: readonly PackedStrip[],
  level: number,
): Promise<PicturePlace> {
  const start = file.size;
  const bytes = strips.map(({ runs }) => new Uint8Array(runs.buffer, runs.byteOffset, runs.byteLength));
  // In one piece: each piece waits for a turn of a busy thread, while further pictures pile up in memory.
  await file.write(await promisify(deflate)(Buffer.concat(bytes), { level, chunkSize: CHUNK_BYTES }), start);
  return { start, end: file.size, bounds, layout: strips[0]!.layout };
}

export async function readPicture(
  file: OpenFile,
  { start, end, bounds, layout }: PicturePlace,
): Promise<Bitmap> {
  const bytes = await promisify(inflate)(await file.read(start, end), { chunkSize: CHUNK_BYTES });
  const bitmap = createBitmap(bounds, 'rgba');
  unpackStrip(
    { start: 0, layout, runs: new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4) },
    bitmap,
  );
  return bitmap;
}
