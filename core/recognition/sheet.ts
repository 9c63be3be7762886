import type { Ink } from './ink.ts';
import type { Grey } from './image.ts';
import { fill, from, kernel, scratch, withScratch } from './kernel.ts';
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

export function toSheet(ink: Ink, format: SheetFormat): Sheet {
  const { height, margin } = format;
  const zoom = Math.min(format.letterHeight / ink.letterHeight, WIDEST_SHEET / ink.width);
  const sized = resize(ink, {
    width: Math.ceil(ink.width * zoom),
    height: Math.max(1, Math.round(ink.height * zoom)),
  });
  const top = Math.round(format.baseline - (ink.baseline * sized.height) / ink.height);
  const width = sized.width + 2 * margin;
  const [first, end] = [Math.max(0, top), Math.min(height, top + sized.height)];
  return withScratch(() => {
    const data = fill(scratch(Uint8Array, width * height), 255);
    const shown = from(sized.data, (first - top) * sized.width);
    kernel('invert', shown, sized.width, end - first, from(data, first * width + margin), width);
    return { width, height, data: data.slice(), margin, scale: sized.width / ink.width };
  });
}
