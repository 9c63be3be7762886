import type { Rect, Size } from '../../pixels/geometry.ts';

export function squaredDistance(a: number, b: number): number {
  const red = (a & 255) - (b & 255);
  const green = ((a >> 8) & 255) - ((b >> 8) & 255);
  const blue = ((a >> 16) & 255) - ((b >> 16) & 255);
  return red * red + green * green + blue * blue;
}

/** Follows the frames of a clip, as opaque RGBA words, and tells which pixels are new. */
export class ChangeTracker {
  /** What each pixel was when it last counted as changed. No opaque word is zero, so all start as new. */
  readonly known: Int32Array;
  /** 1 for the pixels that the last frame changed. */
  readonly changed: Uint8Array;
  private readonly values: Int32Array;

  /** A pixel within `noise` of its known colour, as a squared distance, has not changed. */
  constructor(
    readonly size: Size,
    private readonly noise: number,
  ) {
    this.known = new Int32Array(size.width * size.height);
    this.values = new Int32Array(this.known.length);
    this.changed = new Uint8Array(this.known.length);
  }

  /** The box around the changes and their colours, which last until the next call. Null when nothing changed. */
  advance(frame: Int32Array): { place: Rect; colours: Int32Array } | null {
    const { known, changed, values, noise } = this;
    const { width, height } = this.size;
    let left = width;
    let right = -1;
    let top = height;
    let bottom = -1;
    let count = 0;
    changed.fill(0);
    for (let y = 0, at = 0; y < height; y++) {
      const before = count;
      for (let x = 0; x < width; x++, at++) {
        const word = frame[at]!;
        const old = known[at]!;
        if (word === old || (noise > 0 && old !== 0 && squaredDistance(word, old) <= noise)) continue;
        known[at] = values[count++] = word;
        changed[at] = 1;
        if (x < left) left = x;
        if (x > right) right = x;
      }
      if (count === before) continue;
      top = Math.min(top, y);
      bottom = y;
    }
    if (count === 0) return null;
    const place = { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
    return { place, colours: values.subarray(0, count) };
  }
}
