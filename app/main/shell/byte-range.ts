/** A file that is sent in parts. */
export interface ServedFile {
  readonly size: number;
  parts(start: number, end: number): AsyncIterator<Uint8Array>;
}

/** The part of `file` that a `Range` header asks for. Without that, a video cannot be sought in. */
export function respondWithRange(file: ServedFile, type: string, range: string | null): Response {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(range ?? '') ?? [];
  const [start, end] = [Number(from ?? 0), to ? Math.min(file.size, Number(to) + 1) : file.size];
  if (start >= end)
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${file.size}` } });
  const parts = file.parts(start, end);
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await parts.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  const headers = {
    'content-type': type,
    'content-length': String(end - start),
    'accept-ranges': 'bytes',
    'cache-control': 'no-store',
    ...(from === undefined ? {} : { 'content-range': `bytes ${start}-${end - 1}/${file.size}` }),
  };
  return new Response(body, { status: from === undefined ? 200 : 206, headers });
}
