import type { Size } from '../../core/pixels/geometry.ts';

// PipeWire describes formats in "pods": a size, a type, and a body padded to eight bytes. The numbers are
// those of its spa/utils/type.h and spa/param headers.

const TYPE = { id: 3, int: 4, object: 15, choice: 19 };
const CHOICE = { oneOf: 3, flags: 4 };
const FORMAT_OBJECT = 0x40003;
const BUFFERS_OBJECT = 0x40004;
export const PARAM = { offer: 3, format: 4, buffers: 5 };
const KEY = { mediaType: 1, mediaSubtype: 2, pixels: 0x20001, size: 0x20003, dataType: 6 };
const VIDEO = 2;
const RAW = 1;
const PIXELS = { rgbx: 7, bgrx: 8, rgba: 11, bgra: 12 };
/** Plain and shared memory. The third kind lives on the graphics card. */
const READABLE_MEMORY = (1 << 1) | (1 << 2);

export interface VideoFormat extends Size {
  readonly redFirst: boolean;
}

const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);

function pod(type: number, body: Buffer): Buffer {
  return Buffer.concat([words(body.length, type), body], 8 + 8 * Math.ceil(body.length / 8));
}

const choice = (kind: number, type: number, ...values: number[]): Buffer =>
  pod(TYPE.choice, words(kind, 0, 4, type, ...values));

function object(type: number, id: number, properties: [key: number, value: Buffer][]): Buffer {
  const parts = properties.flatMap(([key, value]) => [words(key, 0), value]);
  return pod(TYPE.object, Buffer.concat([words(type, id), ...parts]));
}

/** Raw video of four bytes a pixel, at any size and rate. */
export const formatOffer = (): Buffer =>
  object(FORMAT_OBJECT, PARAM.offer, [
    [KEY.mediaType, pod(TYPE.id, words(VIDEO))],
    [KEY.mediaSubtype, pod(TYPE.id, words(RAW))],
    [KEY.pixels, choice(CHOICE.oneOf, TYPE.id, PIXELS.bgrx, ...Object.values(PIXELS))],
  ]);

export const buffersOffer = (): Buffer =>
  object(BUFFERS_OBJECT, PARAM.buffers, [[KEY.dataType, choice(CHOICE.flags, TYPE.int, READABLE_MEMORY)]]);

/** The format that was agreed on. Null when it lacks a size or a kind of pixel. */
export function readFormat(format: Buffer): VideoFormat | null {
  const values = new Map<number, Buffer>();
  for (let at = 16; at + 16 <= format.length;) {
    const size = format.readUInt32LE(at + 8);
    // Of a choice, the first value is the chosen one.
    const start = at + (format.readUInt32LE(at + 12) === TYPE.choice ? 32 : 16);
    values.set(format.readUInt32LE(at), format.subarray(start, at + 16 + size));
    at += 16 + 8 * Math.ceil(size / 8);
  }
  const [size, pixels] = [values.get(KEY.size), values.get(KEY.pixels)];
  if (!size || !pixels) return null;
  const redFirst = [PIXELS.rgbx, PIXELS.rgba].includes(pixels.readUInt32LE(0));
  return { width: size.readUInt32LE(0), height: size.readUInt32LE(4), redFirst };
}
