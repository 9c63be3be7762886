import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import * as v from 'valibot';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import {
  ENTRY_PARTS,
  ENTRY_VERSION,
  entryHeaderSchema,
  type EntryFacts,
  type EntryHeader,
  type EntryPart,
} from '../../../../core/history/entry.ts';
import { msg } from '../../../../core/language/message.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { decodeImage } from '../../../files/decode.ts';
import type { Origin } from '../capture/capture.ts';

// One file for each entry, so that one rename adds or replaces all of it: a line of JSON, then the parts,
// then a recording's MP4.

export type EntryParts = Record<EntryPart, Uint8Array>;

export interface EntryHead {
  readonly header: EntryHeader;
  /** Where the first part starts. */
  readonly start: number;
  readonly bytes: number;
  readonly modified: number;
}

/** Nearly every header fits the first; none may pass the second. */
const HEADER_READS = [2048, 1024 * 1024];
const VIDEO_PART_BYTES = 4 << 20;

export const headerLine = (facts: EntryFacts, parts: EntryHeader['parts']): Uint8Array =>
  Buffer.from(`${JSON.stringify({ format: 'blitsnip-history', version: ENTRY_VERSION, ...facts, parts })}\n`);

/** `sourceBytes` is for a source that is too large to hold, and is written after what this returns. */
export function entryPieces(
  facts: EntryFacts,
  parts: EntryParts,
  sourceBytes = parts.source.length,
): Uint8Array[] {
  const { thumbnail, picture, document } = parts;
  const lengths = {
    thumbnail: thumbnail.length,
    picture: picture.length,
    document: document.length,
    source: sourceBytes,
  };
  return [headerLine(facts, lengths), ...ENTRY_PARTS.map((name) => parts[name])];
}

export const packEntry = (facts: EntryFacts, parts: EntryParts): Uint8Array =>
  Buffer.concat(entryPieces(facts, parts));

function firstLine(descriptor: number): Buffer {
  for (const length of HEADER_READS) {
    const buffer = Buffer.allocUnsafe(length);
    const end = buffer.subarray(0, readSync(descriptor, buffer, 0, length, 0)).indexOf('\n');
    if (end >= 0) return buffer.subarray(0, end + 1);
  }
  throw new ExplainedError(msg('historyStore.noHeader'));
}

const lengthOf = ({ parts }: EntryHeader, names: readonly EntryPart[]): number =>
  names.reduce((sum, name) => sum + parts[name], 0);

function headOf(descriptor: number): EntryHead {
  const line = firstLine(descriptor);
  const header = v.parse(entryHeaderSchema, JSON.parse(String(line)));
  const { size, mtimeMs } = fstatSync(descriptor);
  if (size !== line.length + lengthOf(header, ENTRY_PARTS) + (header.clip?.bytes ?? 0))
    throw new ExplainedError(msg('historyStore.wrongLength'));
  return { header, start: line.length, bytes: size, modified: mtimeMs };
}

/** Synchronous, since four trips to the thread pool cost far more than the read itself. */
export function readHead(path: string): EntryHead {
  const descriptor = openSync(path, 'r');
  try {
    return headOf(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** All from one opening of the file, so that they belong together even while it is being replaced. */
export async function readParts<Name extends EntryPart>(
  path: string,
  names: readonly Name[],
): Promise<{ header: EntryHeader } & Pick<EntryParts, Name>> {
  const file = await open(path);
  try {
    const { header, start } = headOf(file.fd);
    const parts = {} as Pick<EntryParts, Name>;
    for (const name of names) {
      const position = start + lengthOf(header, ENTRY_PARTS.slice(0, ENTRY_PARTS.indexOf(name)));
      parts[name] = new Uint8Array(header.parts[name]);
      await file.read(parts[name], 0, header.parts[name], position);
    }
    return { header, ...parts };
  } finally {
    await file.close();
  }
}

export function originOf({ takenAt, windowTitle, screenScale }: EntryFacts): Origin {
  return { takenAt: new Date(takenAt), onDesktop: false, windowTitle, screenScale, isKept: true };
}

export function unreadable(cause: unknown): never {
  throw new ExplainedError(msg('historyStore.entryUnreadable', { reason: reasonOf(cause) }), { cause });
}

/** The finished snip, or a recording's first frame. */
export function readPicture(path: string): Promise<{ header: EntryHeader; origin: Origin; picture: Bitmap }> {
  return readParts(path, ['picture'])
    .then(async ({ header, picture }) => ({
      header,
      origin: originOf(header),
      picture: await decodeImage(picture),
    }))
    .catch(unreadable);
}

/** `start`, then what is too large to hold, such as a recording's MP4. */
export async function* followedBy(
  start: readonly Uint8Array[],
  rest: readonly { parts(): AsyncIterable<Uint8Array> }[],
): AsyncGenerator<Uint8Array> {
  yield* start;
  for (const each of rest) yield* each.parts();
}

/** A recording's MP4, or with `source` the one without its marks, in parts. */
export async function* readVideo(path: string, which?: 'source'): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    const { header, bytes } = headOf(file.fd);
    const finished = bytes - (header.clip?.bytes ?? 0);
    const [start, end] = which ? [finished - header.parts.source, finished] : [finished, bytes];
    yield* file.createReadStream({ start, end: end - 1, highWaterMark: VIDEO_PART_BYTES, autoClose: false });
  } finally {
    await file.close();
  }
}
