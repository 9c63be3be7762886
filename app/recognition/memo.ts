import { createHash } from 'node:crypto';
import { bottom, intersect, type Rect } from '../../core/pixels/geometry.ts';
import type { OpaqueImage } from '../../core/recognition/image.ts';

/** About thirty screens of text. */
const MOST_ENTRIES = 5000;

/** What has been worked out from some pixels, wherever they stand next time. The least recently used goes first. */
export class Memo<Value> {
  private readonly known = new Map<string, Value>();

  get(key: string): Value | undefined {
    const value = this.known.get(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  set(key: string, value: Value): Value {
    this.known.delete(key);
    this.known.set(key, value);
    if (this.known.size > MOST_ENTRIES) this.known.delete(this.known.keys().next().value!);
    return value;
  }
}

/** Stands for the pixels in `area`, how the picture's edges cut it, and `more`. */
export function keyOf(
  { width, height, pixels }: OpaqueImage,
  area: Rect,
  more: readonly number[] = [],
): string {
  const part = intersect(area, { x: 0, y: 0, width, height })!;
  const hash = createHash('sha1').update(
    new Int32Array([part.x - area.x, part.y - area.y, part.width, part.height, ...more]),
  );
  for (let y = part.y, at = y * width + part.x; y < bottom(part); y++, at += width)
    hash.update(pixels.subarray(at, at + part.width));
  return hash.digest('base64');
}
