// Where a line has ink, column by column.
import { clamp, type Rect } from '../pixels/geometry.ts';
import type { Grey } from './image.ts';
import type { Ink } from './ink.ts';
import { kernel, scratch, withScratch } from './kernel.ts';

/** Columns `from` to just before `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export const SOLID = 80;

export const widthOf = ({ from, to }: Span): number => to - from;

/** For each column, the first row with ink and the one after the last. Without ink they are equal. */
export interface Extents {
  readonly height: number;
  readonly tops: Int32Array;
  readonly ends: Int32Array;
}

export function extentsOf({ width, height, data }: Grey, faintest: number): Extents {
  return withScratch(() => {
    const [tops, ends] = [scratch(Int32Array, width), scratch(Int32Array, width)];
    kernel('columnExtents', data, width, height, Math.ceil(faintest), tops, ends);
    return { height, tops: tops.slice(), ends: ends.slice() };
  });
}

export const gapsIn = ({ tops, ends }: Extents): Span[] =>
  spansWhere(tops.length, (x) => tops[x] === ends[x]);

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

export function inkIn({ height, tops, ends }: Extents, { from, to }: Span): Rect {
  let [left, top, right, bottom] = [-1, height, 0, 0];
  for (let x = Math.max(0, from); x < Math.min(to, tops.length); x++) {
    if (tops[x] === ends[x]) continue;
    if (left < 0) left = x;
    right = x + 1;
    top = Math.min(top, tops[x]!);
    bottom = Math.max(bottom, ends[x]!);
  }
  if (left < 0) return { x: clamp(from, 0, tops.length - 1), y: 0, width: 1, height };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function columnsOf(ink: Ink, span: Span): Ink {
  const from = clamp(span.from, 0, ink.width - 1);
  const width = clamp(span.to - from, 1, ink.width - from);
  const data = new Uint8Array(width * ink.height);
  for (let y = 0; y < ink.height; y++)
    data.set(ink.data.subarray(y * ink.width + from, y * ink.width + from + width), y * width);
  return { ...ink, x: ink.x + from, width, data };
}
