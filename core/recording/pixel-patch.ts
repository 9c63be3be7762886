import { forEachRow, pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import { intersect, type Rect } from '../pixels/geometry.ts';

// The parts of a frame that changed, exactly: their number, four words for each one's place, then their pixels.

const ORIGIN = { x: 0, y: 0 };

/** `bitmap` is `bgrx`. `allocate` gives memory of at least so many bytes. */
export function packPixels(
  bitmap: Bitmap,
  parts: readonly Rect[],
  allocate = (bytes: number) => new ArrayBuffer(bytes),
): Uint8Array<ArrayBuffer> {
  const whole = { ...ORIGIN, width: bitmap.width, height: bitmap.height };
  const inside = parts.flatMap((part) => intersect(part, whole) ?? []);
  const head = [inside.length, ...inside.flatMap(({ x, y, width, height }) => [x, y, width, height])];
  const count = inside.reduce((sum, part) => sum + part.width * part.height, head.length);
  const packed = new Uint32Array(allocate(count * 4), 0, count);
  packed.set(head);
  const words = pixelWords(bitmap);
  let at = head.length;
  for (const part of inside)
    forEachRow({ origin: ORIGIN, bitmap }, part, (start, end) => {
      packed.set(words.subarray(start, end), at);
      at += end - start;
    });
  return new Uint8Array(packed.buffer, 0, count * 4);
}

/** `bitmap` is `rgba`. */
export function applyPixels(bitmap: Bitmap, bytes: ArrayBuffer): void {
  const packed = new Int32Array(bytes);
  const view = new DataView(bitmap.data.buffer, bitmap.data.byteOffset);
  let at = 1 + 4 * packed[0]!;
  for (let index = 0; index < packed[0]!; index++) {
    const [x = 0, y = 0, width = 0, height = 0] = packed.subarray(1 + 4 * index);
    forEachRow({ origin: ORIGIN, bitmap }, { x, y, width, height }, (start, end) => {
      // Storing big-endian swaps red and blue.
      for (let to = start; to < end; to++) view.setInt32(to * 4, (packed[at++]! << 8) | 0xff);
    });
  }
}
