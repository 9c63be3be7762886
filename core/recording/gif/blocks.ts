import type { Rect, Size } from '../../pixels/geometry.ts';

// The blocks of a GIF89a file.

const u16 = (value: number): number[] => [value & 255, value >> 8];
const ascii = (text: string): number[] => [...text].map((letter) => letter.charCodeAt(0));
const HAS_TABLE = 0x80;
const LEAVE_IN_PLACE = 1 << 2;

export const TRAILER = Uint8Array.of(0x3b);
export const LONGEST_DELAY = 0xffff;

export const bitsFor = (count: number): number => Math.max(1, 32 - Math.clz32(count - 1));

function table(colours: readonly number[]): number[] {
  return Array.from({ length: 1 << bitsFor(colours.length) }, (_, index) => colours[index] ?? 0).flatMap(
    (word) => [word & 255, (word >> 8) & 255, (word >> 16) & 255],
  );
}

/** The start of a file that loops for ever. */
export function header({ width, height }: Size, colours: readonly number[]): Uint8Array {
  const screen = [...u16(width), ...u16(height), HAS_TABLE | 0x70 | (bitsFor(colours.length) - 1), 0, 0];
  const loop = [0x21, 0xff, 11, ...ascii('NETSCAPE2.0'), 3, 1, 0, 0, 0];
  return Uint8Array.from([...ascii('GIF89a'), ...screen, ...table(colours), ...loop]);
}

export interface GifImage {
  readonly place: Rect;
  /** Null for the file's own table. */
  readonly colours: readonly number[] | null;
  /** -1 for none. */
  readonly transparent: number;
  readonly codeBits: number;
  readonly codes: Uint8Array;
}

/** `delay` is in hundredths of a second. */
export function frame({ place, colours, transparent, codeBits, codes }: GifImage, delay: number): Uint8Array {
  const control = [0x21, 0xf9, 4, LEAVE_IN_PLACE | Number(transparent >= 0), ...u16(delay)];
  const head = [
    ...[...control, Math.max(0, transparent), 0],
    ...[0x2c, ...[place.x, place.y, place.width, place.height].flatMap(u16)],
    ...(colours ? [HAS_TABLE | (bitsFor(colours.length) - 1), ...table(colours)] : [0]),
    codeBits,
  ];
  const bytes = new Uint8Array(head.length + codes.length + Math.ceil(codes.length / 255) + 1);
  bytes.set(head);
  for (let from = 0, to = head.length; from < codes.length; from += 255, to += 256) {
    const block = codes.subarray(from, from + 255);
    bytes[to] = block.length;
    bytes.set(block, to + 1);
  }
  return bytes;
}
