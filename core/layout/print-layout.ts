import type { Rect, Size } from '../pixels/geometry.ts';

/** Upright, in millimetres. */
export const PAPERS = {
  A4: { width: 210, height: 297 },
  Letter: { width: 215.9, height: 279.4 },
  A3: { width: 297, height: 420 },
  Legal: { width: 215.9, height: 355.6 },
} as const;

export type Paper = keyof typeof PAPERS;

export const PRINT_SCALES = ['fit', 'true'] as const;

export type PrintScale = (typeof PRINT_SCALES)[number];

export const MARGIN_MM = 12;

const MM_PER_CSS_PIXEL = 25.4 / 96;
/** A tall picture goes over several pages once one page would shrink it by more than this. */
const MAX_SHRINKING = 2;
const LETTER_COUNTRIES = ['US', 'CA', 'MX', 'CL', 'CO', 'CR', 'GT', 'PA', 'PH', 'PR', 'SV', 'VE'];

export interface PrintOptions {
  readonly paper: Paper;
  readonly scale: PrintScale;
}

export interface PrintLayout extends PrintOptions {
  readonly landscape: boolean;
  /** As it lies, in millimetres. */
  readonly sheet: Size;
  readonly mmPerPixel: number;
  /** The part of the picture on each page, in reading order. */
  readonly pages: readonly Rect[];
}

export const paperOfCountry = (code: string): Paper => (LETTER_COUNTRIES.includes(code) ? 'Letter' : 'A4');

function sheetOf(paper: Paper, landscape: boolean): Size {
  const { width, height } = PAPERS[paper];
  return landscape ? { width: height, height: width } : { width, height };
}

const printable = ({ width, height }: Size): Size => ({
  width: width - 2 * MARGIN_MM,
  height: height - 2 * MARGIN_MM,
});

function paginate(picture: Size, options: PrintOptions, landscape: boolean, mmPerPixel: number): PrintLayout {
  const sheet = sheetOf(options.paper, landscape);
  const room = printable(sheet);
  // The allowance keeps a picture that fits exactly from losing a row to rounding.
  const pixelsIn = (mm: number): number => Math.max(1, Math.floor(mm / mmPerPixel + 1e-6));
  const [across, down] = [pixelsIn(room.width), pixelsIn(room.height)];
  const pages: Rect[] = [];
  for (let y = 0; y < picture.height; y += down) {
    for (let x = 0; x < picture.width; x += across) {
      pages.push({
        x,
        y,
        width: Math.min(across, picture.width - x),
        height: Math.min(down, picture.height - y),
      });
    }
  }
  return { ...options, landscape, sheet, mmPerPixel, pages };
}

/** True size is the size on a screen whose scale is `screenScale`, at 96 CSS pixels to the inch. */
export function layOutPrint(picture: Size, options: PrintOptions, screenScale: number): PrintLayout {
  const trueSize = MM_PER_CSS_PIXEL / screenScale;
  const isWide = picture.width > picture.height;
  if (options.scale === 'true') {
    const suited = paginate(picture, options, isWide, trueSize);
    const turned = paginate(picture, options, !isWide, trueSize);
    return turned.pages.length < suited.pages.length ? turned : suited;
  }
  const room = printable(sheetOf(options.paper, isWide));
  const whole = Math.min(room.width / picture.width, room.height / picture.height);
  const readable = Math.min(room.width / picture.width, trueSize);
  return paginate(picture, options, isWide, whole * MAX_SHRINKING < readable ? readable : whole);
}
