import { intersect, type Rect, type Size } from '../../core/pixels/geometry.ts';
import type { Scope } from './scope.ts';
import type { Surface } from './surface.ts';
import { sizeOf, type CursorInfo, type Handle, type IconInfo, type Win32 } from './win32.ts';

const CURSOR_SHOWING = 1;
const DI_NORMAL = 3;
const SM_CXCURSOR = 13;
const HKEY_CURRENT_USER = 0x80000001 | 0;
const RRF_RT_REG_DWORD = 0x10;
const ERROR_SUCCESS = 0;
const STANDARD_BASE_SIZE = 32;

export interface Cursor {
  readonly icon: Handle;
  readonly bounds: Rect;
}

/** The cursor as it shows now, kept as long as `scope`. Null when there is none to see. */
export function readCursor(scope: Scope): Cursor | null {
  const { win32, check, own } = scope;
  const state = { size: sizeOf('CURSORINFO') } as CursorInfo;
  check('GetCursorInfo', win32.GetCursorInfo(state));
  if (!(state.flags & CURSOR_SHOWING) || !state.cursor) return null;

  // Its owner may destroy it at any time: work on a copy, and do without when it has gone already.
  const icon = win32.CopyIcon(state.cursor);
  if (!icon) return null;
  own(icon, 'DestroyIcon');

  const info = {} as IconInfo;
  check('GetIconInfo', win32.GetIconInfo(icon, info));
  for (const bitmap of [info.mask, info.colour]) if (bitmap) own(bitmap, 'DeleteObject');

  const size = pictureSize(scope, info);
  const scale = enlargement(win32, size);
  const bounds = {
    x: state.position.x - Math.round(info.hotspot.x * scale),
    y: state.position.y - Math.round(info.hotspot.y * scale),
    width: Math.round(size.width * scale),
    height: Math.round(size.height * scale),
  };
  return { icon, bounds };
}

export function drawCursor({ win32, check }: Scope, { icon, bounds }: Cursor, surface: Surface): void {
  if (!intersect(bounds, surface.bounds)) return;
  const x = bounds.x - surface.bounds.x;
  const y = bounds.y - surface.bounds.y;
  check('DrawIconEx', win32.DrawIconEx(surface.dc, x, y, icon, bounds.width, bounds.height, 0, 0, DI_NORMAL));
}

function pictureSize({ win32, check }: Scope, { mask, colour }: IconInfo): Size {
  const size = { width: 0, height: 0 };
  check('GetObjectW', win32.GetObjectW(mask, sizeOf('BITMAP'), size));
  // A black-and-white cursor stacks its AND and XOR masks in one bitmap.
  return { width: size.width, height: colour ? size.height : size.height / 2 };
}

/** With a larger pointer chosen in Settings, Windows still hands out a picture of the standard size. */
function enlargement(win32: Win32, picture: Size): number {
  if (picture.width > win32.GetSystemMetrics(SM_CXCURSOR)) return 1;
  const baseSize: [number] = [0];
  const status = win32.RegGetValueW(
    HKEY_CURRENT_USER,
    'Control Panel\\Cursors',
    'CursorBaseSize',
    RRF_RT_REG_DWORD,
    null,
    baseSize,
    [4],
  );
  return status === ERROR_SUCCESS ? Math.max(1, baseSize[0] / STANDARD_BASE_SIZE) : 1;
}
