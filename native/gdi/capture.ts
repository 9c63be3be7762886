import { intersect, type Point, type Rect } from '../../core/pixels/geometry.ts';
import type { GrabOptions, ScreenCapture } from '../types.ts';
import { drawCursor, readCursor } from './cursor.ts';
import { inPhysicalPixels } from './dpi.ts';
import { listHdrMonitors } from './hdr/monitors.ts';
import { pasteHdrStill } from './hdr/paste.ts';
import type { HdrStill } from './hdr/stills.ts';
import { listMonitors } from './monitors.ts';
import type { Scope } from './scope.ts';
import { createSurface, readSurfaces, type Surface } from './surface.ts';
import { loadWin32, type Win32 } from './win32.ts';

const SRCCOPY = 0x00cc0020;
/** Without it, layered windows such as menus and tooltips are left out. */
const CAPTUREBLT = 0x40000000;
const WHOLE_SCREEN = 0;

/** Holds no handle between calls, so a change of monitors or of session needs no care. */
export function openGdiCapture(win32: Win32 = loadWin32()): ScreenCapture {
  const run = <T>(work: (scope: Scope) => T): Promise<T> =>
    new Promise((resolve) => resolve(inPhysicalPixels(win32, work)));

  /** These come first, since they take longest: all monitors are then read at nearly one moment. */
  async function hdrStills(area?: Rect): Promise<HdrStill[]> {
    const hdr = listHdrMonitors();
    if (hdr.length === 0) return [];
    return (await import('./hdr/stills.ts')).readHdrStills(hdr, await run(listMonitors), area);
  }

  return {
    name: 'GDI',
    monitors: () => run(listMonitors),
    async grab(area, options) {
      const stills = options?.still ? await hdrStills(area) : [];
      return run((scope) => {
        const parts = listMonitors(scope).flatMap(({ bounds }) => intersect(bounds, area) ?? []);
        return readSurfaces(scope, copyScreen(scope, parts, options, stills), area, options?.spare);
      });
    },
    async freeze(options) {
      const stills = await hdrStills();
      return run((scope) => {
        const monitors = listMonitors(scope);
        const areas = monitors.map(({ bounds }) => bounds);
        return copyScreen(scope, areas, options, stills).map((surface, index) => ({
          monitor: monitors[index]!,
          bitmap: readSurfaces(scope, [surface], surface.bounds),
        }));
      });
    },
    pointer: () => run(readPointer),
    close() {},
  };
}

/** One surface for each area. All are made first, so that the copies follow one another closely. */
function copyScreen(
  scope: Scope,
  areas: readonly Rect[],
  options: GrabOptions = {},
  stills: readonly HdrStill[] = [],
): Surface[] {
  const { win32, check, defer } = scope;
  const screen = check('GetDC', win32.GetDC(WHOLE_SCREEN));
  defer('ReleaseDC', () => win32.ReleaseDC(WHOLE_SCREEN, screen));

  const surfaces = areas.map((area) => createSurface(scope, screen, area));
  const cursor = options.cursor ? readCursor(scope) : null;
  for (const { dc, bounds } of surfaces) {
    const { x, y, width, height } = bounds;
    check('BitBlt', win32.BitBlt(dc, 0, 0, width, height, screen, x, y, SRCCOPY | CAPTUREBLT));
  }
  for (const still of stills) pasteHdrStill(scope, still, surfaces);
  if (cursor) for (const surface of surfaces) drawCursor(scope, cursor, surface);
  return surfaces;
}

/** Windows does not tell while the screen is locked. */
function readPointer({ win32 }: Scope): Point | null {
  const position = { x: 0, y: 0 };
  return win32.GetCursorPos(position) ? position : null;
}
