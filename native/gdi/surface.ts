import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { createBitmap, type Bitmap } from '../../core/pixels/bitmap.ts';
import { sameRect, type Rect } from '../../core/pixels/geometry.ts';
import type { Scope } from './scope.ts';
import { sizeOf, type Handle } from './win32.ts';

const DIB_RGB_COLORS = 0;

/** A DIB section, selected into a memory device context, that stands for `bounds` of the desktop. */
export interface Surface {
  readonly bounds: Rect;
  readonly dc: Handle;
  /** The address of its BGRX pixels, rows top to bottom. */
  readonly bits: bigint;
}

/** The surface lasts as long as `scope`. */
export function createSurface(scope: Scope, screen: Handle, bounds: Rect): Surface {
  const { win32, check, own, defer } = scope;
  // A negative height puts the top row first.
  const header = {
    size: sizeOf('BITMAPINFOHEADER'),
    width: bounds.width,
    height: -bounds.height,
    planes: 1,
    bitCount: 32,
  };
  const address: [bigint | null] = [null];
  const section = win32.CreateDIBSection(screen, header, DIB_RGB_COLORS, address, 0, 0);
  own(check('CreateDIBSection', section), 'DeleteObject');
  const [bits] = address;
  if (!bits) throw new ExplainedError(msg('windows.noPixels'));

  const dc = own(check('CreateCompatibleDC', win32.CreateCompatibleDC(screen)), 'DeleteDC');
  const previous = check('SelectObject', win32.SelectObject(dc, section));
  defer('SelectObject', () => win32.SelectObject(dc, previous));
  return { bounds, dc, bits };
}

/**
 * Copies surfaces that lie inside `area` straight to their places in a bitmap; the rest stays black.
 * Electron forbids a view of outside memory, so one copy is the least there can be.
 */
export function readSurfaces(
  { win32, check }: Scope,
  surfaces: readonly Surface[],
  area: Rect,
  spare?: Bitmap,
): Bitmap {
  check('GdiFlush', win32.GdiFlush());
  if (!surfaces.some(({ bounds }) => sameRect(bounds, area))) spare?.data.fill(0);
  const bitmap = spare ?? createBitmap(area, 'bgrx');
  for (const { bounds, bits } of surfaces) {
    const rowsAtOnce = bounds.width === area.width ? bounds.height : 1;
    const rowBytes = bounds.width * 4;
    for (let row = 0; row < bounds.height; row += rowsAtOnce) {
      const start = ((bounds.y - area.y + row) * area.width + bounds.x - area.x) * 4;
      win32.RtlMoveMemory(bitmap.data.subarray(start), bits + BigInt(row * rowBytes), rowsAtOnce * rowBytes);
    }
  }
  return bitmap;
}
