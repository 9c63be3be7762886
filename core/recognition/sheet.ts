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
}

/** What the built-in model was trained on. */
export const SCREEN_SHEET: SheetFormat = { height: 28, baseline: 20, letterHeight: 16, margin: 2 };
/** For Tesseract's own languages, which find the line on the sheet. They do about as well from 20 to 32. */
export const PRINT_SHEET: SheetFormat = { height: 68, baseline: 45, letterHeight: 24, margin: 8 };

/** Tesseract counts columns in 16 bits. */
const WIDEST_SHEET = 32_000;

function invert(row: Uint8Array, sheet: Uint8Array, start: number): void {
  for (let x = 0; x < row.length; x++) sheet[start + x] = 255 - row[x]!;
}

export function toSheet(ink: Ink, format: SheetFormat): Sheet {
  const { height, margin } = format;
  const zoom = Math.min(format.letterHeight / ink.letterHeight, WIDEST_SHEET / ink.width);
  const sized = resize(ink, {
    width: Math.ceil(ink.width * zoom),
    height: Math.max(1, Math.round(ink.height * zoom)),
  });
  const top = Math.round(format.baseline - (ink.baseline * sized.height) / ink.height);
  const width = sized.width + 2 * margin;
  const data = new Uint8Array(width * height).fill(255);
  for (let y = Math.max(0, top); y < Math.min(height, top + sized.height); y++)
    invert(
      sized.data.subarray((y - top) * sized.width, (y - top + 1) * sized.width),
      data,
      y * width + margin,
    );
  return { width, height, data, margin, scale: sized.width / ink.width };
}
