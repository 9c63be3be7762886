import { forEachRow, pixelWords, type PlacedBitmap } from '../pixels/bitmap.ts';
import { channelsOf, isLight } from '../pixels/colour.ts';
import type { AnnotationOf } from './document.ts';
import { clamp, type Size } from '../pixels/geometry.ts';

type Redaction = AnnotationOf<'redact'>;

const SHADES = 128;

export const cellSize = ({ width, height }: Size): number =>
  clamp(Math.round(Math.min(width, height) / 3), 5, 14);

/** A fixed shade for each cell of a box. */
function shadeOf(column: number, row: number): number {
  let hash = Math.imul(column + 17, 0x9e3779b1) ^ Math.imul(row + 31, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return (hash ^ (hash >>> 13)) & (SHADES - 1);
}

function smoothShade(x: number, y: number): number {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const mix = (a: number, b: number, t: number): number => a + (b - a) * t * t * (3 - 2 * t);
  const along = (at: number): number => mix(shadeOf(column, at), shadeOf(column + 1, at), x - column);
  return Math.round(mix(along(row), along(row + 1), y - row));
}

/** Opaque RGBA words: the colour itself, or a run of its tints. */
function paletteOf({ colour, look }: Redaction): number[] {
  const towards = isLight(colour) ? 64 : 255;
  const channels = channelsOf(colour);
  return Array.from({ length: SHADES }, (_, shade) => {
    const share = look === 'solid' ? 0 : 0.3 + (0.55 * shade) / SHADES;
    const [red, green, blue] = channels.map((channel) => Math.round(channel + (towards - channel) * share));
    return 0xff000000 | (blue! << 16) | (green! << 8) | red!;
  });
}

/** Overwrites the box in an RGBA bitmap. It only writes: the look comes from the annotation alone. */
export function paintRedaction(target: PlacedBitmap, redaction: Redaction): void {
  const { rect, look } = redaction;
  const words = pixelWords(target.bitmap);
  const palette = paletteOf(redaction);
  const cell = cellSize(rect);
  forEachRow(target, rect, (start, end, first) => {
    if (look === 'solid') return void words.fill(palette[0]!, start, end);
    const y = (first.y - rect.y) / cell;
    for (let at = start; at < end; at++) {
      const x = (first.x - rect.x + at - start) / cell;
      words[at] = palette[look === 'blurred' ? smoothShade(x, y) : shadeOf(Math.floor(x), Math.floor(y))]!;
    }
  });
}
