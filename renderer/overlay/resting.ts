import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Size } from '../../core/pixels/geometry.ts';
import { presented } from './frames.ts';
import type { OverlayWindow } from './windows.ts';

/** It is there because the app starts its pages with --expose-gc. */
const { gc } = globalThis as { gc?: (how: object) => void };

/** Frees the last snip's pixels, and hands the heap's spare room back to the system. */
export const shrinkHeap = (): void => gc?.({ type: 'major', execution: 'sync', flavor: 'last-resort' });

/** Chromium keeps a tile that is no longer used for a second. */
const TILES_EXPIRE_MS = 1200;

/**
 * Chromium lets go of a window's tiles only when frames replace them, and frees those only when it next needs one.
 * Drawing `sample` is that need, and has its fonts ready for the next snip.
 */
export async function dropTiles(
  { window, root }: OverlayWindow,
  small: Size,
  sample: ReactNode,
  signal: AbortSignal,
): Promise<void> {
  await presented(window, () => window.innerWidth <= small.width + 1);
  await new Promise((resolve) => setTimeout(resolve, TILES_EXPIRE_MS));
  if (signal.aborted) return;
  await presented(window);
  if (signal.aborted) return;
  flushSync(() => root.render(sample));
  await presented(window);
  if (!signal.aborted) root.render(null);
}
