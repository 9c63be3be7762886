// The boxes that AVIF and MP4 files are made of (ISO/IEC 14496-12).
import { msg } from '../language/message.ts';
import { readFields, textAt, type ByteSource } from '../pixels/raster/bytes.ts';
import { badHeader, cutOff } from '../pixels/raster/picture-error.ts';

export interface Box {
  readonly type: string;
  /** Where its content starts and ends. */
  readonly at: number;
  readonly end: number;
}

/** Some boxes start with a version and flags. */
export const VERSION_BYTES = 4;

export function* eachBox(source: ByteSource, from: number, to: number): Generator<Box> {
  for (let at = from; at + 8 <= to;) {
    const stated = readFields(source, at, 4, 'picture.endsIn.box').getUint32(0);
    const start = at + (stated === 1 ? 16 : 8);
    const length =
      stated === 1 ? Number(readFields(source, at + 8, 8, 'picture.endsIn.box').getBigUint64(0)) : stated;
    const end = stated === 0 ? to : at + length;
    if (end > source.size) throw cutOff(msg('picture.tooShort', { expected: end, actual: source.size }));
    if (end < start || end > to) throw badHeader(msg('avif.badBoxLength', { at }));
    yield { type: textAt(source, at + 4, 4), at: start, end };
    at = end;
  }
}

export const boxesIn = (source: ByteSource, from: number, to: number): Box[] => [
  ...eachBox(source, from, to),
];

export const named = (boxes: readonly Box[], type: string): Box | undefined =>
  boxes.find((box) => box.type === type);

/** The boxes within the one that `path` leads to. */
export function descend(source: ByteSource, boxes: Box[], ...path: string[]): Box[] {
  return path.reduce((siblings, type) => {
    const box = named(siblings, type);
    return box ? boxesIn(source, box.at + (type === 'meta' ? VERSION_BYTES : 0), box.end) : [];
  }, boxes);
}

/** Reads a box's whole numbers one after another. */
export function numbersOf(source: ByteSource, { at, end, type }: Box): (bytes: number) => number {
  return (bytes) => {
    if ((at += bytes) > end) throw badHeader(msg('avif.shortBox', { type }));
    return source.read(at - bytes, bytes).reduce((value, byte) => value * 256 + byte, 0);
  };
}
