import { readFileSync } from 'node:fs';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Size } from '../../../core/pixels/geometry.ts';
import { withScope, type Scope } from '../scope.ts';
import { createSurface, readSurfaces, type Surface } from '../surface.ts';
import { bind, loadWin32, sizeOf, type Handle } from '../win32.ts';

const DIB_RGB_COLORS = 0;
const IMAGE_BITMAP = 0;
const LR_LOADFROMFILE = 0x10;
const SRCCOPY = 0x00cc0020;

const win32 = loadWin32();
const calls = {
  ...bind('user32.dll', ['HANDLE LoadImageW(HANDLE, str16, uint32, int, int, uint32)']),
  ...bind('gdi32.dll', [
    'HANDLE CreateSolidBrush(uint32)',
    'int SetDIBitsToDevice(HANDLE, int, int, uint32, uint32, int, int, uint32, uint32, void *, void *, uint32)',
  ]),
} as unknown as {
  LoadImageW(module: 0, path: string, type: number, width: 0, height: 0, flags: number): Handle;
  CreateSolidBrush(colour: number): Handle;
  SetDIBitsToDevice(dc: Handle, ...args: (number | Uint8Array)[]): number;
};

function select({ check, own, defer }: Scope, dc: Handle, object: Handle): void {
  const previous = check('SelectObject', win32.SelectObject(dc, own(object, 'DeleteObject')));
  defer('SelectObject', () => win32.SelectObject(dc, previous));
}

/** Has Windows load a BMP file, and draws it on a 32-bit surface. */
function loadSurface(scope: Scope, path: string): Surface {
  const loaded = calls.LoadImageW(0, path, IMAGE_BITMAP, 0, 0, LR_LOADFROMFILE);
  if (!loaded) throw new Error(`LoadImageW refused ${path}.`);
  const size: Partial<Size> = {};
  scope.check('GetObjectW', win32.GetObjectW(loaded, sizeOf('BITMAP'), size));
  const { width = 0, height = 0 } = size;
  const dc = scope.own(win32.CreateCompatibleDC(0), 'DeleteDC');
  select(scope, dc, loaded);
  const surface = createSurface(scope, 0, { x: 0, y: 0, width, height });
  scope.check('BitBlt', win32.BitBlt(surface.dc, 0, 0, width, height, dc, 0, 0, SRCCOPY));
  return surface;
}

const pixelsOf = (scope: Scope, surface: Surface): Bitmap => readSurfaces(scope, [surface], surface.bounds);

export const load = (paths: string[]): Bitmap[] =>
  paths.map((path) => withScope(win32, (scope) => pixelsOf(scope, loadSurface(scope, path))));

/** Hands GDI a file's header and pixels as they are. */
export function draw(paths: string[]): Bitmap[] {
  return paths.map((path) =>
    withScope(win32, (scope) => {
      const file = readFileSync(path);
      const [width, height] = [file.readInt32LE(18), Math.abs(file.readInt32LE(22))];
      const [info, bits] = [
        new Uint8Array(file.subarray(14)),
        new Uint8Array(file.subarray(file.readUInt32LE(10))),
      ];
      const surface = createSurface(scope, 0, { x: 0, y: 0, width, height });
      calls.SetDIBitsToDevice(surface.dc, 0, 0, width, height, 0, 0, 0, height, bits, info, DIB_RGB_COLORS);
      return pixelsOf(scope, surface);
    }),
  );
}

/** `brush` is a COLORREF. */
export function bitBlt(
  destination: string,
  source: string,
  brush: number,
  cases: { at: Point; code: number }[],
): Bitmap[] {
  return cases.map(({ at, code }) =>
    withScope(win32, (scope) => {
      const [to, from] = [loadSurface(scope, destination), loadSurface(scope, source)];
      const { width, height } = from.bounds;
      select(scope, to.dc, calls.CreateSolidBrush(brush));
      scope.check('BitBlt', win32.BitBlt(to.dc, at.x, at.y, width, height, from.dc, 0, 0, code));
      return pixelsOf(scope, to);
    }),
  );
}
