import { createBitmap, type Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { toImageData } from '../shared/image-data.ts';

/** One monitor's pixels, and the canvas that shows them. */
export interface FrozenScreen {
  readonly bitmap: Bitmap;
  readonly context: CanvasRenderingContext2D;
}

/** The system hands out new memory a page at a time, as each is first written. */
const PAGE_BYTES = 4096;
const ROWS_AT_ONCE = 64;

let screens: FrozenScreen[] = [];

function create(size: Size, page: Document): FrozenScreen {
  const canvas = Object.assign(page.createElement('canvas'), { width: size.width, height: size.height });
  return { bitmap: createBitmap(size, 'rgba'), context: canvas.getContext('2d', { alpha: false })! };
}

/** Screens of these sizes, for the windows with these pages. Those that were reserved are used. */
export function screensFor(sizes: readonly Size[], pages: readonly Document[]): readonly FrozenScreen[] {
  const before = screens;
  screens = sizes.map((size, index) => {
    const { width, height } = before[index]?.bitmap ?? {};
    return width === size.width && height === size.height ? before[index]! : create(size, pages[index]!);
  });
  return screens;
}

/** A page that waits would keep every pixel until its next snip. */
export function freeScreens(): void {
  for (const { context } of screens) context.canvas.width = 0;
  screens = [];
}

/** Drawing an image instead would leave a copy of every screen in Chromium's cache. */
export const paintScreen = ({ bitmap, context }: FrozenScreen): void =>
  context.putImageData(toImageData(bitmap), 0, 0);

/**
 * New memory costs more than filling it, so it is fetched while the main process is still reading the screen.
 * That goes in small steps, and stops once there is other work.
 */
export async function reserveScreens(
  sizes: readonly Size[],
  pages: readonly Document[],
  signal: AbortSignal,
): Promise<void> {
  for (const { bitmap, context } of screensFor(sizes, pages)) {
    const { width, height, data } = bitmap;
    for (let y = 0; y < height && !signal.aborted; y += ROWS_AT_ONCE) {
      const rows = data.subarray(4 * width * y, 4 * width * (y + ROWS_AT_ONCE));
      for (let at = 0; at < rows.length; at += PAGE_BYTES) rows[at] = 0;
      context.putImageData(toImageData(bitmap), 0, 0, 0, y, width, ROWS_AT_ONCE);
      await scheduler.postTask(() => undefined);
    }
  }
}
