import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { intersect, type Rect } from '../../core/pixels/geometry.ts';
import type { FrameSource, GrabOptions } from '../types.ts';
import { drawCursor, readCursor } from './cursor.ts';
import { inPhysicalPixels } from './dpi.ts';
import { listMonitors } from './monitors.ts';
import { openScope, type Scope } from './scope.ts';
import { createSurface, readSurfaces, type Surface } from './surface.ts';
import { loadWin32, type Win32 } from './win32.ts';

/**
 * Without CAPTUREBLT, which hides the pointer during each copy and so makes it flicker. Since Windows 8 the desktop
 * is always composed, and layered windows are in the copy anyway.
 */
const SRCCOPY = 0x00cc0020;
const WHOLE_SCREEN = 0;

/** Frames for a recording. The surfaces last from one to the next, since new memory costs more than the copy. */
export function openGdiFrames(area: Rect, options: GrabOptions, win32: Win32 = loadWin32()): FrameSource {
  let owner = openScope(win32);
  let kept: { layout: string; surfaces: Surface[] } | undefined;

  function release(): void {
    kept = undefined;
    owner.release();
    owner = openScope(win32);
  }

  function surfacesFor(parts: readonly Rect[], screen: number): Surface[] {
    const layout = JSON.stringify(parts);
    if (kept?.layout !== layout) {
      release();
      kept = { layout, surfaces: parts.map((part) => createSurface(owner, screen, part)) };
    }
    return kept.surfaces;
  }

  function copy(scope: Scope, spare: Bitmap | undefined): Bitmap {
    const { check, defer } = scope;
    const parts = listMonitors(scope).flatMap(({ bounds }) => intersect(bounds, area) ?? []);
    const screen = check('GetDC', win32.GetDC(WHOLE_SCREEN));
    defer('ReleaseDC', () => win32.ReleaseDC(WHOLE_SCREEN, screen));
    const surfaces = surfacesFor(parts, screen);
    const cursor = options.cursor ? readCursor(scope) : null;
    for (const surface of surfaces) {
      const { x, y, width, height } = surface.bounds;
      check('BitBlt', win32.BitBlt(surface.dc, 0, 0, width, height, screen, x, y, SRCCOPY));
      if (cursor) drawCursor(scope, cursor, surface);
    }
    return readSurfaces(scope, surfaces, area, spare);
  }

  return {
    grab: (spare) =>
      new Promise((resolve) => resolve(inPhysicalPixels(win32, (scope) => copy(scope, spare)))),
    close: release,
  };
}
