import { pixelWords, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import { bottom, type Rect } from '../../../../core/pixels/geometry.ts';
import { paddedSize } from '../../../../core/recording/i420.ts';

const BAND_ROWS = 16;

/**
 * For each band of rows that differs, the box around the difference. Edges are even, and a box at the right or the
 * bottom takes in the padding there. With nothing `before`, it is the whole frame. Only the rows of `suspects`
 * are compared.
 */
export function changedParts(before: Bitmap | null, now: Bitmap, suspects?: readonly Rect[]): Rect[] {
  const { width, height } = now;
  const padded = paddedSize(now);
  if (!before) return [{ x: 0, y: 0, ...padded }];
  const [oldWords, newWords] = [pixelWords(before), pixelWords(now)];
  const oldBytes = Buffer.from(before.data.buffer, before.data.byteOffset, before.data.length);
  const same = (from: number, to: number): boolean =>
    oldBytes.compare(now.data, from * 4, to * 4, from * 4, to * 4) === 0;

  const parts: Rect[] = [];
  for (let top = 0; top < height; top += BAND_ROWS) {
    const end = Math.min(height, top + BAND_ROWS);
    if (suspects?.every((part) => part.y >= end || bottom(part) <= top)) continue;
    if (same(top * width, end * width)) continue;
    let left = width;
    let right = 0;
    for (let row = top * width; row < end * width; row += width) {
      // Only what lies outside the box so far can widen it, and native code compares far faster than a loop.
      if (!same(row, row + left)) for (left = 0; oldWords[row + left] === newWords[row + left];) left++;
      if (left === width || same(row + right, row + width)) continue;
      for (right = width; oldWords[row + right - 1] === newWords[row + right - 1];) right--;
    }
    const x = left - (left % 2);
    const [toX, toY] = [
      right === width ? padded.width : right + (right % 2),
      end === height ? padded.height : end,
    ];
    parts.push({ x, y: top, width: toX - x, height: toY - top });
  }
  return parts;
}
