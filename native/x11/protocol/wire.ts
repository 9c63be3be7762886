import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';

/** The bytes of one field of a request, in this machine's order: little-endian. */
export type Field = readonly number[];

export const u8 = (value: number): Field => [value & 0xff];
export const u16 = (value: number): Field => [value & 0xff, (value >> 8) & 0xff];
export const u32 = (value: number): Field => [...u16(value), ...u16(value >> 16)];
export const padding = (length: number): Field => new Array<number>(length).fill(0);
export const rectangle = ({ x, y, width, height }: Rect): Field => [x, y, width, height].flatMap(u16);
export const counted = (text: string): Field => [...u16(text.length), 0, 0, ...Buffer.from(text, 'latin1')];

/** Also stands for "the current time" and "any type". */
export const NONE = 0;

export const CLIENT_MESSAGE = 33;

/** Every reply starts with this many bytes, and its lists follow them. */
export const REPLY_HEADER = 32;

export interface Request {
  /** Follows the fields, and is too long to be one. */
  readonly payload?: Uint8Array;
  /** As in the protocol's specification. */
  readonly name: string;
  readonly opcode: number;
  /** The second byte: an extension's minor opcode, or the first argument of a core request. */
  readonly detail?: number;
  readonly fields?: readonly Field[];
  /** Passed to the server, then closed. */
  readonly descriptor?: number;
}

export function encodeRequest({ opcode, detail = 0, fields = [], payload }: Request): Uint8Array {
  const body = fields.flat();
  const words = 1 + Math.ceil((body.length + (payload?.length ?? 0)) / 4);
  const bytes = new Uint8Array(words * 4);
  bytes.set([opcode, detail, ...u16(words), ...body]);
  if (payload) bytes.set(payload, 4 + body.length);
  return bytes;
}

export function readRectangle(bytes: Buffer, at: number): Rect {
  return {
    x: bytes.readInt16LE(at),
    y: bytes.readInt16LE(at + 2),
    width: bytes.readUInt16LE(at + 4),
    height: bytes.readUInt16LE(at + 6),
  };
}

const ERROR_NAMES = (
  'Request Value Window Pixmap Atom Cursor Font Match Drawable Access Alloc Colormap GContext IDChoice ' +
  'Name Length Implementation'
).split(' ');

/** The server refused one request. The connection is still good. */
export class XError extends ExplainedError {
  constructor(request: Request, code: number) {
    const name = ERROR_NAMES[code - 1];
    super(
      name
        ? msg('x11.refused', { request: request.name, error: `Bad${name}` })
        : msg('x11.refusedWithCode', { request: request.name, code }),
    );
  }
}

/** Null when the server refuses, as it does for a window that has just gone. */
export function unlessRefused<T>(action: () => T): T | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof XError) return null;
    throw error;
  }
}
