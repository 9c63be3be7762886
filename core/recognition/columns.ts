// Where a line has ink, column by column.
import { clamp, type Rect } from '../pixels/geometry.ts';
import type { Ink } from './ink.ts';

/** Columns `from` to just before `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export const SOLID = 80;

export const widthOf = ({ from, to }: Span): number => to - from;

export function hasInk({ width, data }: Ink, x: number, from: number, to: number): boolean {
  for (let y = Math.max(0, from); y < to; y++) if (data[y * width + x]! >= SOLID) return true;
  return false;
}

export function spansWhere(width: number, holds: (x: number) => boolean): Span[] {
  const spans: Span[] = [];
  for (let x = 0, from = 0; x <= width; x++) {
    if (x < width && holds(x)) continue;
    if (x > from) spans.push({ from, to: x });
    from = x + 1;
  }
  return spans;
}

export function inkIn({ width, height, data }: Ink, { from, to }: Span, faintest: number): Rect {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0; y < height; y++) {
    for (let x = Math.max(0, from); x < Math.min(to, width); x++) {
      if (data[y * width + x]! < faintest) continue;
      [left, right] = [Math.min(left, x), Math.max(right, x)];
      [top, bottom] = [Math.min(top, y), y];
    }
  }
  if (right < 0) return { x: clamp(from, 0, width - 1), y: 0, width: 1, height };
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

export function columnsOf(ink: Ink, span: Span): Ink {
  const from = clamp(span.from, 0, ink.width - 1);
  const width = clamp(span.to - from, 1, ink.width - from);
  const data = new Uint8Array(width * ink.height);
  for (let y = 0; y < ink.height; y++)
    data.set(ink.data.subarray(y * ink.width + from, y * ink.width + from + width), y * width);
  return { ...ink, x: ink.x + from, width, data };
}
