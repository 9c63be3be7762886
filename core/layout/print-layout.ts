import type { Rect, Size } from '../pixels/geometry.ts';
import type { PageBreaker } from './page-breaks.ts';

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

export const SCREEN_DPI = 96;

const MM_PER_CSS_PIXEL = 25.4 / SCREEN_DPI;
/** A tall picture goes over several pages once one page would shrink it by more than this. */
const MAX_SHRINKING = 1.5;
/** A fitted picture takes the first of these sizes that saves a last page with little on it. */
const TIGHTER = [0.98, 0.96, 0.94, 0.92, 0.9];
const LITTLE_OF_A_PAGE = 1 / 3;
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

/** In millimetres from the sheet's edge. Parts that lie side by side must line up when the sheets are joined. */
export function leftOnSheet({ pages, sheet, mmPerPixel }: PrintLayout, part: Rect): number {
  return pages.at(-1)!.x > 0 ? MARGIN_MM : (sheet.width - part.width * mmPerPixel) / 2;
}

/** True size is the size on a screen whose scale is `screenScale`, at 96 CSS pixels to the inch. */
export function layOutPrint(
  picture: Size,
  options: PrintOptions,
  screenScale: number,
  breakPages: PageBreaker,
): PrintLayout {
  function paginate(landscape: boolean, mmPerPixel: number): PrintLayout {
    const sheet = sheetOf(options.paper, landscape);
    const room = printable(sheet);
    // The allowance keeps a picture that fits exactly from losing a row to rounding.
    const pixelsIn = (mm: number): number => Math.max(1, Math.floor(mm / mmPerPixel + 1e-6));
    // Sheets side by side get equal shares, so that none holds only a strip.
    const across = Math.ceil(picture.width / Math.ceil(picture.width / pixelsIn(room.width)));
    const pages: Rect[] = [];
    breakPages(pixelsIn(room.height)).forEach((y, i, tops) => {
      const height = (tops[i + 1] ?? picture.height) - y;
      for (let x = 0; x < picture.width; x += across)
        pages.push({ x, y, width: Math.min(across, picture.width - x), height });
    });
    return { ...options, landscape, sheet, mmPerPixel, pages };
  }

  const trueSize = MM_PER_CSS_PIXEL / screenScale;
  const isWide = picture.width > picture.height;
  if (options.scale === 'true') {
    const [suited, turned] = [paginate(isWide, trueSize), paginate(!isWide, trueSize)];
    return turned.pages.length < suited.pages.length ? turned : suited;
  }
  const room = printable(sheetOf(options.paper, isWide));
  const whole = Math.min(room.width / picture.width, room.height / picture.height);
  const readable = Math.min(room.width / picture.width, trueSize);
  if (whole * MAX_SHRINKING >= readable) return paginate(isWide, whole);
  const layout = paginate(isWide, readable);
  if (layout.pages.at(-1)!.height * readable >= LITTLE_OF_A_PAGE * room.height) return layout;
  const tighter = TIGHTER.map((share) => paginate(isWide, share * readable));
  return tighter.find(({ pages }) => pages.length < layout.pages.length) ?? layout;
}
