import { clamp } from '../pixels/geometry.ts';
import type { Ink } from './ink.ts';
import type { Grey } from './image.ts';
import { resize } from './resize.ts';

/** One line as the recogniser wants it: black on white. The ink is `scale` times as wide, between margins. */
export interface Sheet extends Grey {
  readonly margin: number;
  readonly scale: number;
}

export interface SheetFormat {
  readonly height: number;
  readonly baseline: number;
  readonly letterHeight: number;
  readonly margin: number;
  /** Long lines of wider type are squeezed towards this many columns a character. Time grows with the columns. */
  readonly pitch?: number;
}

/** What the built-in model was trained on. Its input is this high, so the engine scales nothing. */
export const SCREEN_SHEET: SheetFormat = {
  height: 36,
  baseline: 26,
  letterHeight: 20,
  margin: 3,
  pitch: 11.5,
};
/** For Tesseract's own languages, which find the line on the sheet. They do about as well from 20 to 32. */
export const PRINT_SHEET: SheetFormat = { height: 68, baseline: 45, letterHeight: 24, margin: 8 };

/** Tesseract counts columns in 16 bits. */
const WIDEST_SHEET = 32_000;

const STROKES_PER_CHARACTER = 1.25;
const NARROWEST = 0.7;

function squeezeOf({ width, data, baseline, letterHeight }: Ink, zoom: number, pitch = Infinity): number {
  if (width < 14 * letterHeight) return 1;
  const start = Math.max(0, Math.round(baseline - 0.4 * letterHeight - 0.5)) * width;
  let strokes = 0;
  for (let at = start + 1; at < start + width - 1; at++)
    strokes += Number(data[at]! > 40 && data[at]! > data[at - 1]! && data[at]! >= data[at + 1]!);
  return clamp((pitch * strokes) / STROKES_PER_CHARACTER / (width * zoom) || 1, NARROWEST, 1);
}

export function toSheet(ink: Ink, format: SheetFormat): Sheet {
  const { height, margin } = format;
  const zoom = Math.min(format.letterHeight / ink.letterHeight, WIDEST_SHEET / ink.width);
  const stretch = squeezeOf(ink, zoom, format.pitch);
  const sized = resize(ink, {
    width: Math.ceil(ink.width * zoom * stretch),
    height: Math.max(1, Math.round(ink.height * zoom)),
  });
  const top = Math.round(format.baseline - (ink.baseline * sized.height) / ink.height);
  const width = sized.width + 2 * margin;
  const data = new Uint8Array(width * height).fill(255);
  for (let y = Math.max(0, top); y < Math.min(height, top + sized.height); y++) {
    for (let x = 0; x < sized.width; x++)
      data[y * width + margin + x] = 255 - sized.data[(y - top) * sized.width + x]!;
  }
  return { width, height, data, margin, scale: sized.width / ink.width };
}
