import { InvalidArgumentError } from 'commander';
import type { Rect } from '../../core/geometry.ts';
import { formatOfExtension, IMAGE_FORMATS, type ImageFormat } from '../files/formats.ts';

/** 16,384 by 16,384: a gibibyte of pixels, and eight times an 8K monitor. */
const MAX_REGION_PIXELS = 2 ** 28;
const MAX_DELAY_MS = 24 * 60 * 60 * 1000;

export const FORMAT_NAMES = Object.keys(IMAGE_FORMATS).join(', ');

/** `WxH+X+Y`. A negative offset is `+-50` or `-50`, and is a coordinate, not a distance from the far edge. */
export function parseRegion(text: string): Rect {
  const match = /^(\d+)[x×](\d+)(\+\d+|\+?-\d+)(\+\d+|\+?-\d+)$/i.exec(text.trim());
  if (!match) throw new InvalidArgumentError('Write it as WxH+X+Y, such as 800x600+100+50.');
  const [width = 0, height = 0, x = 0, y = 0] = match.slice(1).map((part) => Number(part.replace('+', '')));
  if (width === 0 || height === 0) throw new InvalidArgumentError('Width and height must be at least 1.');
  if (width * height > MAX_REGION_PIXELS) {
    throw new InvalidArgumentError(
      `It is too large: the limit is ${MAX_REGION_PIXELS} pixels (16384x16384).`,
    );
  }
  return { x, y, width, height };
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

export function parseFormat(text: string): ImageFormat {
  const format = formatOfExtension(text.trim());
  if (!format) throw new InvalidArgumentError(`Choose one of ${FORMAT_NAMES}.`);
  return format;
}

function parseWholeNumber(text: string, advice: string): number {
  if (!/^\d+$/.test(text.trim())) throw new InvalidArgumentError(advice);
  return Number(text);
}
