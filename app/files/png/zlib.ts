import { pipeline, Readable, type Transform } from 'node:stream';

/** Feeds `parts` through a zlib stream, no faster than the result is taken. A failure of either surfaces in the result. */
export function through(
  parts: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  zlib: Transform,
): AsyncIterable<Uint8Array> {
  return pipeline(Readable.from(parts, { objectMode: false }), zlib, () => undefined);
}
