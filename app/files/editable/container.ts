// A signature, a manifest, then named parts. The manifest and each part end in their CRC-32.
import { crc32 } from 'node:zlib';
import * as v from 'valibot';
import { EDITABLE_SIGNATURE, isEditableFile } from '../../../core/formats/editable-file.ts';
import { fileSize } from '../../../core/formats/file-size.ts';
import { msg } from '../../../core/language/message.ts';
import { bytesOfText, viewOf, type ByteSource } from '../../../core/pixels/raster/bytes.ts';
import { PictureError } from '../../../core/pixels/raster/picture-error.ts';

const VERSION = 1;
const KINDS = ['snip', 'recording', 'guide'] as const;
const WORD = 4;
const PIECE_BYTES = 4 << 20;
const MAX_MANIFEST_BYTES = 1e6;
/** Of all such parts together, since each is parsed on opening. */
const MAX_JSON_BYTES = 16e6;
const MAX_PNG_BYTES = 1e9;
const MAX_FILE_BYTES = 8e9;
const MANIFEST = 'manifest';

export type EditableKind = (typeof KINDS)[number];

export interface Part {
  readonly name: string;
  readonly content: Uint8Array | { readonly size: number; parts(): AsyncIterable<Uint8Array> };
}

export type SmallPart = Part & { readonly content: Uint8Array };

/** What every later version keeps. */
const startSchema = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)), kind: v.string() });
const partsSchema = v.object({
  parts: v.array(
    v.object({
      name: v.pipe(v.string(), v.regex(/^[\w./-]{1,64}$/)),
      bytes: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
    }),
  ),
});

export const damaged = (part: string, cause?: unknown): PictureError =>
  new PictureError('bad-data', msg('editableFile.damaged', { part }), { cause });

const cutOff = (): PictureError => new PictureError('truncated', msg('editableFile.cutOff'));

function checkBytes(part: string, bytes: number, most: number): void {
  if (bytes > most)
    throw new PictureError('too-large', msg('editableFile.partTooLarge', { part, limit: fileSize(most) }));
}

function checkParts(parts: readonly { name: string; bytes: number }[]): void {
  let json = 0;
  for (const { name, bytes } of parts) {
    if (name.endsWith('.json')) checkBytes('*.json', (json += bytes), MAX_JSON_BYTES);
    if (name.endsWith('.png')) checkBytes(name, bytes, MAX_PNG_BYTES);
  }
}

function checkFileBytes(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new PictureError('too-large', msg('editableFile.tooLarge', { limit: fileSize(MAX_FILE_BYTES) }));
}

function word(value: number): Uint8Array {
  const bytes = Buffer.alloc(WORD);
  bytes.writeUInt32BE(value);
  return bytes;
}

export const jsonPart = (name: string, value: unknown): SmallPart => ({
  name,
  content: Buffer.from(JSON.stringify(value)),
});

/** Throws at once for what the reader would refuse as too large. */
export function packContainer(kind: EditableKind, parts: readonly Part[]): AsyncIterable<Uint8Array> {
  const listed = parts.map(({ name, content }) => ({
    name,
    bytes: 'size' in content ? content.size : content.length,
  }));
  const manifest = Buffer.from(JSON.stringify({ version: VERSION, kind, parts: listed }));
  const start = Buffer.concat([
    bytesOfText(EDITABLE_SIGNATURE),
    word(manifest.length),
    manifest,
    word(crc32(manifest)),
  ]);
  checkBytes(MANIFEST, manifest.length, MAX_MANIFEST_BYTES);
  checkParts(listed);
  checkFileBytes(listed.reduce((sum, { bytes }) => sum + bytes + WORD, start.length));
  return (async function* () {
    yield start;
    for (const { content } of parts) {
      let crc = 0;
      for await (const piece of 'size' in content ? content.parts() : [content]) {
        crc = crc32(piece, crc);
        yield piece;
      }
      yield word(crc);
    }
  })();
}

/** A file from anyone. Opening reads the manifest alone, and a name in it never becomes a path. */
export class Container {
  readonly kind: EditableKind;
  private readonly places = new Map<string, { readonly start: number; readonly bytes: number }>();

  constructor(private readonly source: ByteSource) {
    if (!isEditableFile(source)) throw new PictureError('unknown-format', msg('editableFile.notOne'));
    checkFileBytes(source.size);
    const start = EDITABLE_SIGNATURE.length + WORD;
    const bytes = this.wordAt(start - WORD);
    checkBytes(MANIFEST, bytes, MAX_MANIFEST_BYTES);
    let end = start + bytes + WORD;
    if (end > source.size) throw cutOff();
    this.places.set(MANIFEST, { start, bytes });

    const manifest = this.json(MANIFEST, v.looseObject(startSchema.entries));
    if (manifest.version > VERSION || !v.is(v.picklist(KINDS), manifest.kind))
      throw new PictureError('unsupported', msg('editableFile.newer'));
    this.kind = manifest.kind;
    const { parts } = this.checked(MANIFEST, partsSchema, manifest);
    checkParts(parts);
    for (const part of parts) {
      if (this.places.has(part.name)) throw damaged(MANIFEST);
      this.places.set(part.name, { start: end, bytes: part.bytes });
      end += part.bytes + WORD;
    }
    if (end !== source.size) throw end > source.size ? cutOff() : damaged(MANIFEST);
  }

  /** A part that is too large to hold. Damage is found only after its last piece. */
  *pieces(name: string): Generator<Uint8Array> {
    const { start, bytes } = this.placeOf(name);
    let crc = 0;
    for (let at = 0; at < bytes; at += PIECE_BYTES) {
      const piece = this.source.read(start + at, Math.min(PIECE_BYTES, bytes - at));
      crc = crc32(piece, crc);
      yield piece;
    }
    if (crc !== this.wordAt(start + bytes)) throw damaged(name);
  }

  /** Read in place, and unchecked. */
  part(name: string): ByteSource {
    const { start, bytes } = this.placeOf(name);
    return {
      size: bytes,
      read: (at, length) => this.source.read(start + at, Math.max(0, Math.min(length, bytes - at))),
    };
  }

  /** Reads through every part whose name starts so. */
  check(start = ''): void {
    for (const name of this.places.keys()) {
      if (name.startsWith(start)) for (const pieces = this.pieces(name); !pieces.next().done;);
    }
  }

  json<Value>(name: string, schema: v.GenericSchema<unknown, Value>): Value {
    const text = Buffer.concat([...this.pieces(name)]).toString();
    let json: unknown;
    try {
      json = JSON.parse(text);
    } catch (cause) {
      throw damaged(name, cause);
    }
    return this.checked(name, schema, json);
  }

  private checked<Value>(name: string, schema: v.GenericSchema<unknown, Value>, json: unknown): Value {
    const result = v.safeParse(schema, json, { abortEarly: true });
    if (!result.success) throw damaged(name);
    return result.output;
  }

  private placeOf(name: string): { start: number; bytes: number } {
    const place = this.places.get(name);
    if (!place) throw damaged(name);
    return place;
  }

  private wordAt(at: number): number {
    if (at + WORD > this.source.size) throw cutOff();
    return viewOf(this.source.read(at, WORD)).getUint32(0);
  }
}
