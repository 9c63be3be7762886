import { InvalidArgumentError } from 'commander';
import type { Point, Rect } from '../../core/pixels/geometry.ts';
import { rgb } from '../../core/pixels/raster/colour.ts';
import type { Scale } from '../../core/pixels/raster/scale.ts';
import { RAW_PIXEL_BYTES, type RawLayout } from '../../core/formats/raw-layout.ts';
import {
  formatOfExtension,
  IMAGE_FORMATS,
  NETPBM_FORMATS,
  outputFormatOfExtension,
  type ImageFormat,
  type TargetFormat,
} from '../files/formats.ts';

/** 16,384 by 16,384: a gibibyte of pixels, and eight times an 8K monitor. */
const MAX_REGION_PIXELS = 2 ** 28;
const MAX_PAD = 10_000;
const MAX_PERCENT = 10_000;
const MAX_DELAY_MS = 24 * 60 * 60 * 1000;

export const FORMAT_NAMES = Object.keys(IMAGE_FORMATS).join(', ');
export const OUTPUT_FORMAT_NAMES = [FORMAT_NAMES, ...NETPBM_FORMATS, 'pdf'].join(', ');

/** `WxH+X+Y`, or as Flameshot also takes it, `W,H,X,Y`. A negative offset is `+-50` or `-50`, and is a coordinate, not a distance from the far edge. */
export function parseRectangle(text: string): Rect {
  const match = /^(\d+)(?:[x×.]|,\s*|\s+)(\d+)(?:[+,.\s]+|(?=-))(-?\d+)(?:[+,.\s]+|(?=-))(-?\d+)$/i.exec(
    text.trim(),
  );
  if (!match) throw new InvalidArgumentError('Write it as WxH+X+Y, such as 800x600+100+50.');
  const [width = 0, height = 0, x = 0, y = 0] = match.slice(1).map(Number);
  if (width === 0 || height === 0) throw new InvalidArgumentError('Width and height must be at least 1.');
  return { x, y, width, height };
}

/** A rectangle that will be held in memory. */
export function parseRegion(text: string): Rect {
  const region = parseRectangle(text);
  if (region.width * region.height > MAX_REGION_PIXELS) {
    throw new InvalidArgumentError(
      `It is too large: the limit is ${MAX_REGION_PIXELS} pixels (16384x16384).`,
    );
  }
  return region;
}

export function formatRegion({ x, y, width, height }: Rect): string {
  const signed = (offset: number): string => (offset < 0 ? `${offset}` : `+${offset}`);
  return `${width}x${height}${signed(x)}${signed(y)}`;
}

export function parseScreenNumber(text: string): number {
  return parseWholeNumber(text, 'Screens are numbered from 0, left to right.');
}

export function parseDelay(text: string): number {
  const delay = parseWholeNumber(text, 'Give whole milliseconds, such as 3000 for three seconds.');
  if (delay > MAX_DELAY_MS)
    throw new InvalidArgumentError(`The longest delay is ${MAX_DELAY_MS} ms, one day.`);
  return delay;
}

export function parseOutputFormat(text: string): TargetFormat {
  const format = outputFormatOfExtension(text.trim());
  if (!format) throw new InvalidArgumentError(`Choose one of ${OUTPUT_FORMAT_NAMES}.`);
  return format;
}

export function parseFormat(text: string): ImageFormat {
  const format = formatOfExtension(text.trim());
  if (!format) throw new InvalidArgumentError(`Choose one of ${FORMAT_NAMES}.`);
  return format;
}

/** A parser for one of `choices`, in any case. */
export function parseChoice<T extends string | number>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const choice = choices.find((name) => String(name).toLowerCase() === text.trim().toLowerCase());
    if (choice === undefined) throw new InvalidArgumentError(`Choose one of ${choices.join(', ')}.`);
    return choice;
  };
}

/** A parser for a whole number from 1 to `max`. */
export function parseCount(max: number): (text: string) => number {
  const advice = `Give a whole number from 1 to ${max}.`;
  return (text) => {
    const count = parseWholeNumber(text, advice);
    if (count < 1 || count > max) throw new InvalidArgumentError(advice);
    return count;
  };
}

/** `50%`, `800x600`, or with the proportions kept, `800x` or `x600`. */
export function parseScale(text: string): Scale {
  const share = /^(\d+(?:[.,]\d{1,2}|\.\d+)?|\.\d+)\s*%$/.exec(text.trim());
  if (share) {
    const percent = Number(share[1]!.replace(',', '.'));
    if (percent > 0 && percent <= MAX_PERCENT) return { percent };
    throw new InvalidArgumentError(`Give more than 0% and at most ${MAX_PERCENT}%.`);
  }
  const size = /^(\d{1,10})?\s*[x×]\s*(\d{1,10})?$/i.exec(text.trim());
  const [width, height] = [size?.[1], size?.[2]].map((side) => (side === undefined ? side : Number(side)));
  if (width === undefined && height === undefined)
    throw new InvalidArgumentError(
      'Write it as 50%, as 800x600, or to keep the proportions, as 800x or x600.',
    );
  if (width === 0 || height === 0) throw new InvalidArgumentError('Width and height must be at least 1.');
  return { width, height };
}

export function parsePad(text: string): number {
  const advice = `Give whole pixels from 0 to ${MAX_PAD}.`;
  const pad = parseWholeNumber(text, advice);
  if (pad > MAX_PAD) throw new InvalidArgumentError(advice);
  return pad;
}

export function parsePoint(text: string): Point {
  const match = /^([+-]?\d{1,10})\s*,\s*([+-]?\d{1,10})$/.exec(text.trim());
  if (!match) throw new InvalidArgumentError('Write it as X,Y, such as 100,50 or -8,0.');
  return { x: Number(match[1]), y: Number(match[2]) };
}

/** `RRGGBB`, as an RGBA word. */
export function parseColour(text: string): number {
  const match = /^(?:#|0x)?([\da-f]{6})$/i.exec(text.trim());
  if (!match) throw new InvalidArgumentError('Write it as RRGGBB, such as ff8000 for orange.');
  const value = parseInt(match[1]!, 16);
  return rgb(value >>> 16, (value >>> 8) & 0xff, value & 0xff);
}

export function parseRawLayout(text: string): RawLayout {
  const match = /^(\d+)[x×](\d+):(.*)$/i.exec(text.trim());
  if (!match) throw new InvalidArgumentError('Write it as WxH:LAYOUT, such as 640x480:gray8.');
  const [width, height] = [Number(match[1]), Number(match[2])];
  if (width === 0 || height === 0) throw new InvalidArgumentError('Width and height must be at least 1.');
  return {
    width,
    height,
    pixels: parseChoice(Object.keys(RAW_PIXEL_BYTES) as RawLayout['pixels'][])(match[3]!),
  };
}

function parseWholeNumber(text: string, advice: string): number {
  if (!/^\d+$/.test(text.trim())) throw new InvalidArgumentError(advice);
  return Number(text);
}
