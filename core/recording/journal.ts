// A recording on its way to disk: records that are only ever appended, so that a file cut off anywhere is still
// whole up to its last complete record. A fragmented MP4 would need a key frame for each fragment, which makes a
// still screen large.

/** Stored as their place in this list, from 1. Add to the end only. */
export const RECORD_KINDS = [
  'facts',
  'videoConfig',
  'soundConfig',
  'keyFrame',
  'deltaFrame',
  'sound',
  'pixels',
  'end',
] as const;

export interface JournalRecord {
  readonly kind: (typeof RECORD_KINDS)[number];
  /** Seconds into the recording. */
  readonly time: number;
  readonly data: Uint8Array;
}

/** A file that is read in parts. */
export interface ByteSource {
  readonly size: number;
  read(start: number, end: number): Promise<Uint8Array>;
}

/** The kind, the length of the data, and the time. */
const HEAD_BYTES = 1 + 4 + 8;
const READ_BYTES = 1 << 20;

export function packRecord({ kind, time, data }: JournalRecord): Uint8Array {
  const bytes = new Uint8Array(HEAD_BYTES + data.length);
  const head = new DataView(bytes.buffer);
  head.setUint8(0, RECORD_KINDS.indexOf(kind) + 1);
  head.setUint32(1, data.length, true);
  head.setFloat64(5, time, true);
  bytes.set(data, HEAD_BYTES);
  return bytes;
}

/** Ends quietly at a record that is cut off, and at the zeros that a power cut can leave. */
export async function* readRecords(source: ByteSource): AsyncGenerator<JournalRecord> {
  let buffer: Uint8Array = new Uint8Array(0);
  let bufferStart = 0;
  async function bytesAt(start: number, length: number): Promise<Uint8Array> {
    if (start + length > bufferStart + buffer.length) {
      buffer = await source.read(start, Math.min(source.size, start + Math.max(length, READ_BYTES)));
      bufferStart = start;
    }
    return buffer.subarray(start - bufferStart, start - bufferStart + length);
  }
  for (let at = 0; at + HEAD_BYTES <= source.size;) {
    const bytes = await bytesAt(at, HEAD_BYTES);
    const head = new DataView(bytes.buffer, bytes.byteOffset, HEAD_BYTES);
    const kind = RECORD_KINDS[head.getUint8(0) - 1];
    const [length, time] = [head.getUint32(1, true), head.getFloat64(5, true)];
    at += HEAD_BYTES;
    if (!kind || !Number.isFinite(time) || at + length > source.size) return;
    yield { kind, time, data: await bytesAt(at, length) };
    at += length;
  }
}
