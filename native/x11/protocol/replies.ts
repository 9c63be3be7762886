import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';

/** Every reply starts with this many bytes, and its lists follow them. */
export const REPLY_HEADER = 32;

export function readPoint(bytes: Buffer, at: number): Point {
  return { x: bytes.readInt16LE(at), y: bytes.readInt16LE(at + 2) };
}

export function readRectangle(bytes: Buffer, at: number): Rect {
  return { ...readPoint(bytes, at), width: bytes.readUInt16LE(at + 4), height: bytes.readUInt16LE(at + 6) };
}

/** Reads a reply that holds a single number. */
export const wordAt = (offset: number) => (reply: Buffer) => reply.readUInt32LE(offset);

/** What follows a reply's header. */
export const readBytes = (reply: Buffer): Buffer => reply.subarray(REPLY_HEADER);

/** The 32-bit values that follow a reply's header. */
export function readWords(reply: Buffer): number[] {
  const words = [];
  for (let at = REPLY_HEADER; at < reply.length; at += 4) words.push(reply.readUInt32LE(at));
  return words;
}

const ERROR_NAMES = (
  'Request Value Window Pixmap Atom Cursor Font Match Drawable Access Alloc Colormap GContext IDChoice ' +
  'Name Length Implementation'
).split(' ');

/** The server refused one request. The connection is still good. */
export class XError extends ExplainedError {
  constructor(request: string, code: number) {
    const name = ERROR_NAMES[code - 1];
    const error = name && `Bad${name}`;
    super(error ? msg('x11.refused', { request, error }) : msg('x11.refusedWithCode', { request, code }));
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
