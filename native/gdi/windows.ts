import { compose, pixelWords, type Bitmap, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import type { WindowId, WindowPart, Windows } from '../types.ts';
import { isInFullView } from '../visibility.ts';
import { windowError } from '../window-errors.ts';
import { openGdiCapture } from './capture.ts';
import { inPhysicalPixels } from './dpi.ts';
import { openGdiFocus } from './focus.ts';
import { listMonitors } from './monitors.ts';
import { printWindow } from './print-window.ts';
import { loadWin32, rectOf, type Win32 } from './win32.ts';
import { listWindows, windowInfo } from './window-list.ts';

interface Place {
  /** What PrintWindow draws: the frame and the invisible borders around it. */
  readonly whole: Rect;
  readonly area: Rect;
  readonly inFullView: boolean;
}

function locate(win32: Win32, id: WindowId, part: WindowPart): Place {
  return inPhysicalPixels(win32, (scope) => {
    const windows = listWindows(scope);
    const index = windows.findIndex((window) => window.id === id);
    const info = win32.IsWindow(id) ? windowInfo(win32, id) : null;
    const area = windows[index]?.[part];
    if (!info || !area) throw windowError(id, info ? 'unseen' : 'gone');
    const inFullView = isInFullView(area, windows.slice(0, index), listMonitors(scope));
    return { whole: rectOf(info.window), area, inFullView };
  });
}

const isBlack = (bitmap: Bitmap): boolean => pixelWords(bitmap).every((word) => (word & 0xffffff) === 0);

async function grabWindow(win32: Win32, id: WindowId, part: WindowPart): Promise<PlacedBitmap> {
  const before = locate(win32, id, part).whole;
  const printed = await printWindow(win32, id, before);
  const { whole, area, inFullView } = locate(win32, id, part);
  // PrintWindow reports success for some windows that it draws nothing of.
  if (printed && !isBlack(printed)) {
    if (whole.width !== before.width || whole.height !== before.height) throw windowError(id, 'changed');
    return { origin: area, bitmap: compose([{ origin: whole, bitmap: printed }], area) };
  }
  if (!inFullView) throw windowError(id, 'obscured');
  return { origin: area, bitmap: await openGdiCapture(win32).grab(area) };
}

export function openGdiWindows(win32: Win32 = loadWin32()): Windows {
  return {
    list: ({ withoutPids = [] } = {}) =>
      inPhysicalPixels(win32, listWindows).filter(({ pid }) => pid === null || !withoutPids.includes(pid)),
    active: () => openGdiFocus(win32).current(),
    grab: (id, part) => grabWindow(win32, id, part),
  };
}
