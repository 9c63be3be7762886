import { compose, pixelWords, type Bitmap, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { intersect, type Rect, type Size } from '../../core/pixels/geometry.ts';
import { resample } from '../../core/pixels/resample.ts';
import type { WindowId, WindowPart, Windows } from '../types.ts';
import { isInFullView } from '../visibility.ts';
import { windowError } from '../window-errors.ts';
import { openGdiCapture } from './capture.ts';
import { inPhysicalPixels, inPixelsOf } from './dpi.ts';
import { openGdiFocus } from './focus.ts';
import { listMonitors } from './monitors.ts';
import { printWindow } from './print-window.ts';
import { loadWin32, rectOf, type Win32 } from './win32.ts';
import { listWindows, windowInfo } from './window-list.ts';
import { isPopupOf, windowInUse } from './window-roles.ts';

interface WindowGeometry {
  /** What PrintWindow draws: the frame and the invisible borders around it. */
  readonly whole: Rect;
  readonly area: Rect;
  readonly inFullView: boolean;
  /** Where its own open menus lie over `area`. */
  readonly popups: readonly Rect[];
}

function locate(win32: Win32, id: WindowId, part: WindowPart): WindowGeometry {
  return inPhysicalPixels(win32, (scope) => {
    const windows = listWindows(scope);
    const index = windows.findIndex((window) => window.id === id);
    const info = win32.IsWindow(id) ? windowInfo(win32, id) : null;
    const window = windows[index];
    if (!info || !window) throw windowError(id, info ? 'unseen' : 'gone');
    const area = window[part];
    const above = windows.slice(0, index);
    const popups = above.filter((other) => isPopupOf(win32, window, other));
    const covers = above.filter((other) => !popups.includes(other));
    return {
      whole: rectOf(info.window),
      area,
      inFullView: isInFullView(area, covers, listMonitors(scope)),
      popups: popups.flatMap(({ frame }) => intersect(frame, area) ?? []),
    };
  });
}

/** A program that does not know its monitor's scale draws at another size, and Windows stretches that to the screen. */
function drawnSize(win32: Win32, id: WindowId): Size {
  const info = inPixelsOf(win32, id, () => windowInfo(win32, id));
  if (!info) throw windowError(id, 'gone');
  return rectOf(info.window);
}

const isBlack = (bitmap: Bitmap): boolean => pixelWords(bitmap).every((word) => (word & 0xffffff) === 0);

/** `resample` treats the three colours alike, so it needs only an opaque fourth byte. */
function stretch(bitmap: Bitmap, { width, height }: Size): Bitmap {
  if (bitmap.width === width && bitmap.height === height) return bitmap;
  const words = pixelWords(bitmap);
  for (let at = 0; at < words.length; at++) words[at]! |= 0xff000000;
  return { ...resample(bitmap, { width, height }, { x: 0, y: 0, width, height }), layout: 'bgrx' };
}

async function grabWindow(win32: Win32, id: WindowId, part: WindowPart): Promise<PlacedBitmap> {
  const fromScreen = async (area: Rect): Promise<PlacedBitmap> => ({
    origin: area,
    bitmap: await openGdiCapture(win32).grab(area, { still: true }),
  });
  const before = locate(win32, id, part);
  // The screen has what the user sees, at its true size, and needs nothing of the program.
  if (before.inFullView) return fromScreen(before.area);

  const { width, height } = drawnSize(win32, id);
  const printed = await printWindow(win32, id, { x: 0, y: 0, width, height });
  // PrintWindow reports success for some windows that it draws nothing of.
  if (!printed || isBlack(printed)) throw windowError(id, 'obscured');
  const { whole, area, popups } = locate(win32, id, part);
  if (whole.width !== before.whole.width || whole.height !== before.whole.height)
    throw windowError(id, 'changed');
  const content = { origin: whole, bitmap: stretch(printed, whole) };
  return { origin: area, bitmap: compose([content, ...(await Promise.all(popups.map(fromScreen)))], area) };
}

export function openGdiWindows(win32: Win32 = loadWin32()): Windows {
  return {
    list: ({ withoutPids = [] } = {}) =>
      inPhysicalPixels(win32, listWindows).filter(({ pid }) => pid === null || !withoutPids.includes(pid)),
    active: () => openGdiFocus(win32).current(),
    inUse: () => windowInUse(win32, inPhysicalPixels(win32, listWindows)),
    grab: (id, part) => grabWindow(win32, id, part),
  };
}
