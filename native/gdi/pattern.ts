import { randomUUID } from 'node:crypto';
import { encodeBmp } from '../../core/formats/bmp/encode.ts';
import type { PatternPart } from '../types.ts';
import { inPhysicalPixels } from './dpi.ts';
import { openScope, type Scope } from './scope.ts';
import { bindLater, loadWin32, type Handle } from './win32.ts';

const WS_POPUP = 0x80000000;
/** On top of the taskbar, with no button in it, and never active. */
const EXTENDED_STYLE = 0x8 | 0x80 | 0x8000000;
const WS_EX_LAYERED = 0x80000;
const LWA_ALPHA = 2;
const SW_SHOWNOACTIVATE = 4;
const DIB_RGB_COLORS = 0;
const BMP_FILE_HEADER_BYTES = 14;
const PM_REMOVE = 1;
const MESSAGE_BYTES = 48;
const PUMP_MS = 10;

interface Calls {
  GetModuleHandleW(name: string): bigint;
  GetProcAddress(module: bigint, name: string): bigint;
  CreateDIBPatternBrushPt(dib: Uint8Array, usage: number): Handle;
  RegisterClassW(type: { procedure: bigint; background: Handle; name: string }): number;
  UnregisterClassW(name: string, instance: 0): number;
  CreateWindowExW(...args: (number | string | null)[]): Handle;
  DestroyWindow(window: Handle): number;
  SetLayeredWindowAttributes(window: Handle, key: 0, alpha: number, flags: number): number;
  ShowWindow(window: Handle, how: number): number;
  UpdateWindow(window: Handle): number;
  PeekMessageW(message: Buffer, window: 0, first: 0, last: 0, flags: number): number;
  DispatchMessageW(message: Buffer): unknown;
  DwmFlush(): number;
}

const calls = bindLater<Calls>({
  'kernel32.dll': ['void* GetModuleHandleW(str16)', 'void* GetProcAddress(void *, str)'],
  'gdi32.dll': ['HANDLE CreateDIBPatternBrushPt(void *, uint32)'],
  'dwmapi.dll': ['int DwmFlush()'],
  'user32.dll': [
    'uint16 RegisterClassW(WNDCLASSW *)',
    'int UnregisterClassW(str16, HANDLE)',
    'HANDLE CreateWindowExW(uint32, str16, str16, uint32, int, int, int, int, HANDLE, HANDLE, HANDLE, void *)',
    'int DestroyWindow(HANDLE)',
    'int SetLayeredWindowAttributes(HANDLE, uint32, uint8, uint32)',
    'int ShowWindow(HANDLE, int)',
    'int UpdateWindow(HANDLE)',
    'int PeekMessageW(void *, HANDLE, uint32, uint32, uint32)',
    'intptr DispatchMessageW(void *)',
  ],
});

/** The tile is the background brush of the window's class, so Windows does all the painting. */
function openPart({ check, defer }: Scope, { bounds, tile, isLayered }: PatternPart): void {
  const api = calls();
  const name = `blitsnip-pattern-${randomUUID()}`;
  const dib = encodeBmp(tile).slice(BMP_FILE_HEADER_BYTES);
  const background = check('CreateDIBPatternBrushPt', api.CreateDIBPatternBrushPt(dib, DIB_RGB_COLORS));
  const procedure = api.GetProcAddress(api.GetModuleHandleW('user32.dll'), 'DefWindowProcW');
  check('RegisterClassW', api.RegisterClassW({ procedure, background, name }));
  // This deletes the brush too.
  defer('UnregisterClassW', () => api.UnregisterClassW(name, 0));
  const place = [bounds.x, bounds.y, bounds.width, bounds.height];
  const style = EXTENDED_STYLE | (isLayered ? WS_EX_LAYERED : 0);
  const window = api.CreateWindowExW(style, name, '', WS_POPUP, ...place, 0, 0, 0, null);
  check('CreateWindowExW', window);
  defer('DestroyWindow', () => api.DestroyWindow(window));
  if (isLayered)
    check('SetLayeredWindowAttributes', api.SetLayeredWindowAttributes(window, 0, 255, LWA_ALPHA));
  api.ShowWindow(window, SW_SHOWNOACTIVATE);
  api.UpdateWindow(window);
}

function pump(): void {
  const message = Buffer.alloc(MESSAGE_BYTES);
  while (calls().PeekMessageW(message, 0, 0, 0, PM_REMOVE)) calls().DispatchMessageW(message);
}

/** For a plain Node process, whose thread has no other windows. */
export function showGdiPattern(parts: readonly PatternPart[]): () => void {
  const windows = openScope(loadWin32());
  const pumping = setInterval(pump, PUMP_MS);
  function remove(): void {
    clearInterval(pumping);
    windows.release();
    // Returns once the screen shows that they have gone.
    calls().DwmFlush();
  }
  try {
    // A window keeps the awareness of scale that it was made with.
    inPhysicalPixels(windows.win32, () => parts.forEach((part) => openPart(windows, part)));
    return remove;
  } catch (error) {
    remove();
    throw error;
  }
}
