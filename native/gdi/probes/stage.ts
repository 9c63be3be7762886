// The probes in this folder run on Windows Node, for the tests beside it.
import type { Point } from '../../../core/pixels/geometry.ts';
import { bind, loadWin32, type Handle } from '../win32.ts';

const WS_POPUP_VISIBLE = 0x90000000;

interface StageCalls {
  CreateWindowExW(...args: (number | string | null)[]): Handle;
  DestroyWindow(window: Handle): number;
  CreateIconIndirect(info: { isIcon: 0; hotspot: Point; mask: Handle; colour: Handle }): Handle;
  SetCursor(cursor: Handle): Handle;
  ShowCursor(show: number): number;
  GetThreadDpiAwarenessContext(): Handle;
  CreateBitmap(width: number, height: number, planes: 1, bitCount: number, bits: ArrayBufferView): Handle;
  GetObjectType(object: Handle): number;
  RegSetKeyValueW(root: Handle, key: string, name: string, type: number, data: Uint32Array, bytes: 4): number;
}

export const win32 = loadWin32();

/** Calls that only set the scene or inspect it. */
export const stage = {
  ...bind('user32.dll', [
    'HANDLE CreateWindowExW(uint32, str16, str16, uint32, int, int, int, int, HANDLE, HANDLE, HANDLE, void *)',
    'int DestroyWindow(HANDLE)',
    'HANDLE CreateIconIndirect(ICONINFO *)',
    'HANDLE SetCursor(HANDLE)',
    'int ShowCursor(int)',
    'HANDLE GetThreadDpiAwarenessContext()',
  ]),
  ...bind('gdi32.dll', [
    'HANDLE CreateBitmap(int, int, uint32, uint32, void *)',
    'uint32 GetObjectType(HANDLE)',
  ]),
  ...bind('advapi32.dll', ['int RegSetKeyValueW(HANDLE, str16, str16, uint32, void *, uint32)']),
} as unknown as StageCalls;

/** A tiny window in the primary monitor's top left corner. */
export function openWindow(): Handle {
  const window = stage.CreateWindowExW(0, 'STATIC', '', WS_POPUP_VISIBLE, 0, 0, 4, 4, 0, 0, 0, null);
  if (!window) throw new Error('CreateWindowExW failed.');
  return window;
}

export interface CursorSpec {
  readonly size: number;
  readonly hotspot: Point;
  /** Solid red, or a black-and-white cursor that inverts what lies under it. */
  readonly look: 'red' | 'inverting';
}

export function createCursor({ size, hotspot, look }: CursorSpec): Handle {
  const maskRows = look === 'red' ? size : 2 * size;
  const maskBits = new Uint8Array((size / 8) * maskRows).fill(look === 'red' ? 0 : 0xff);
  const mask = stage.CreateBitmap(size, maskRows, 1, 1, maskBits);
  const red = new Uint32Array(size * size).fill(0xffff0000);
  const colour = look === 'red' ? stage.CreateBitmap(size, size, 1, 32, red) : 0;
  return stage.CreateIconIndirect({ isIcon: 0, hotspot, mask, colour });
}

/** Changes the user's settings, so it is for a Wine session's own registry only. */
export function setUserNumber(key: string, name: string, value: number): void {
  const HKEY_CURRENT_USER = 0x80000001 | 0;
  const REG_DWORD = 4;
  const status = stage.RegSetKeyValueW(HKEY_CURRENT_USER, key, name, REG_DWORD, Uint32Array.of(value), 4);
  if (status !== 0) throw new Error(`RegSetKeyValueW failed with error ${status}.`);
}
