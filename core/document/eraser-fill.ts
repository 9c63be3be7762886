import { forEachRow, pixelWords, type PlacedBitmap } from '../pixels/bitmap.ts';
import type { Rect } from '../pixels/geometry.ts';
import type { Edges } from './eraser-edges.ts';

/** For a box with nothing in sight around it. */
const BLANK = 0xffffffff;

/**
 * Overwrites `rect` in an RGBA bitmap with a Coons patch: the blend from left to right, plus that from top to bottom,
 * less that of the corners. A gradient, a line and the edge between two panels all go on through it.
 */
export function paintErasure(target: PlacedBitmap, rect: Rect, edges?: Edges | null): void {
  const words = pixelWords(target.bitmap);
  if (!edges || edges.flat !== undefined)
    return forEachRow(target, rect, (start, end) => void words.fill(edges?.flat ?? BLANK, start, end));

  const { top, bottom, left, right } = edges;
  // Taken from the sides that are less well known, the corners cancel what was only guessed of those.
  const corners = edges.downwards
    ? [left[0]!, right[0]!, left.at(-1)!, right.at(-1)!]
    : [top[0]!, top.at(-1)!, bottom[0]!, bottom.at(-1)!];
  const step = 1 / (top.length - 1);
  forEachRow(target, rect, (start, end, first) => {
    const row = first.y - edges.rect.y + 1;
    const down = row / (left.length - 1);
    words.fill(0, start, end);
    for (let shift = 0; shift < 32; shift += 8) {
      const channel = (word: number): number => (word >>> shift) & 0xff;
      const [west, east] = [channel(left[row]!), channel(right[row]!)];
      const from = west - channel(corners[0]!) * (1 - down) - channel(corners[2]!) * down;
      const to = east - channel(corners[1]!) * (1 - down) - channel(corners[3]!) * down;
      const [least, most] = [Math.min(west, east), Math.max(west, east)];
      for (let at = start, column = first.x - edges.rect.x + 1; at < end; at++, column++) {
        const north = (top[column]! >>> shift) & 0xff;
        const south = (bottom[column]! >>> shift) & 0xff;
        const level = (north + (south - north) * down + from + (to - from) * column * step + 0.5) | 0;
        const held = Math.max(Math.min(least, north, south), Math.min(Math.max(most, north, south), level));
        words[at] = words[at]! | (held << shift);
      }
    }
  });
}
