import koffi from 'koffi';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import { bind, type Handle } from '../win32.ts';
import { stage, win32 } from './stage.ts';

export interface WindowSpec extends Rect {
  readonly title?: string;
  /** 0xBBGGRR. */
  readonly colour: number;
  readonly framed?: boolean;
  readonly hidden?: boolean;
  readonly minimised?: boolean;
  /** Makes it a layered window, from 0 (clear) to 255. */
  readonly alpha?: number;
  readonly clickThrough?: boolean;
  /** A palette or a widget, which Alt+Tab leaves out. */
  readonly tool?: boolean;
  readonly children?: readonly WindowSpec[];
}

const WS = {
  POPUP: 0x80000000,
  CHILD: 0x40000000,
  MINIMIZE: 0x20000000,
  VISIBLE: 0x10000000,
  CAPTION: 0xc00000,
};
const WS_EX = { TRANSPARENT: 0x20, TOOL: 0x80, LAYERED: 0x80000 };
const LWA_ALPHA = 2;
const PM_REMOVE = 1;
const GWLP_WNDPROC = -4;
const INFINITE = 0xffffffff;
const WM_PRINT = 0x317;
const WM_MOUSEWHEEL = 0x20a;
const WM_MOUSEHWHEEL = 0x20e;

const calls = {
  ...bind('user32.dll', [
    'uint16 RegisterClassW(WNDCLASSW *)',
    'int SetLayeredWindowAttributes(HANDLE, uint32, uint8, uint32)',
    'int PeekMessageW(void *, HANDLE, uint32, uint32, uint32)',
    'intptr SetWindowLongPtrW(HANDLE, int, void *)',
    'intptr DefWindowProcW(HANDLE, uint32, uintptr, intptr)',
    'intptr DispatchMessageW(void *)',
    'HANDLE CreatePopupMenu()',
    'int AppendMenuW(HANDLE, uint32, uintptr, str16)',
    'int TrackPopupMenu(HANDLE, uint32, int, int, int, HANDLE, void *)',
  ]),
  ...bind('gdi32.dll', ['HANDLE CreateSolidBrush(uint32)']),
  ...bind('kernel32.dll', [
    'HANDLE GetModuleHandleW(str16)',
    'void* GetProcAddress(HANDLE, str)',
    'void Sleep(uint32)',
  ]),
} as Record<string, (...args: unknown[]) => number>;

/** A class whose windows Windows itself fills with `colour`. */
function classOf(colour: number): string {
  const name = `colour-${colour}`;
  const procedure = calls.GetProcAddress!(calls.GetModuleHandleW!('user32.dll'), 'DefWindowProcW');
  calls.RegisterClassW!({ procedure, background: calls.CreateSolidBrush!(colour), name });
  return name;
}

export function openSpec(spec: WindowSpec, parent: Handle = 0): Handle {
  const { x, y, width, height, alpha, title = '' } = spec;
  const kind = parent ? WS.CHILD : spec.framed ? WS.CAPTION : WS.POPUP;
  const style = kind + (spec.hidden ? 0 : WS.VISIBLE) + (spec.minimised ? WS.MINIMIZE : 0);
  const extended =
    (alpha === undefined ? 0 : WS_EX.LAYERED) +
    (spec.clickThrough ? WS_EX.TRANSPARENT : 0) +
    (spec.tool ? WS_EX.TOOL : 0);
  const place = [x, y, width, height];
  const window = stage.CreateWindowExW(
    extended,
    classOf(spec.colour),
    title,
    style,
    ...place,
    parent,
    0,
    0,
    null,
  );
  if (!window) throw new Error(`CreateWindowExW failed with error ${win32.GetLastError()}.`);
  if (alpha !== undefined) calls.SetLayeredWindowAttributes!(window, 0, alpha, LWA_ALPHA);
  for (const child of spec.children ?? []) openSpec(child, window);
  return window;
}

/** Opens one of Windows' own menus, and returns when it has closed. */
export function trackMenu(window: Handle, { x, y }: Point): void {
  const menu = calls.CreatePopupMenu!();
  calls.AppendMenuW!(menu, 0, 1, 'Open');
  calls.TrackPopupMenu!(menu, 0, x, y, 0, window, null);
}

export function openHangingOnPrint(spec: WindowSpec): Handle {
  const window = openSpec(spec);
  const procedure = (...args: number[]): number =>
    args[1] === WM_PRINT ? calls.Sleep!(INFINITE) : calls.DefWindowProcW!(...args);
  const type = koffi.pointer(koffi.proto('intptr __stdcall WNDPROC(HANDLE, uint32, uintptr, intptr)'));
  calls.SetWindowLongPtrW!(window, GWLP_WNDPROC, koffi.register(procedure, type));
  return window;
}

export interface WheelMessage {
  readonly isSideways: boolean;
  readonly delta: number;
  readonly x: number;
  readonly y: number;
}

/** Handles the messages that are waiting, and gives those of the wheel. */
export function pump(): WheelMessage[] {
  const message = Buffer.alloc(48);
  const turns: WheelMessage[] = [];
  while (calls.PeekMessageW!(message, 0, 0, 0, PM_REMOVE)) {
    const isSideways = message.readUInt32LE(8) === WM_MOUSEHWHEEL;
    if (isSideways || message.readUInt32LE(8) === WM_MOUSEWHEEL) {
      turns.push({
        isSideways,
        delta: message.readInt16LE(18),
        x: message.readInt16LE(24),
        y: message.readInt16LE(26),
      });
    }
    calls.DispatchMessageW!(message);
  }
  return turns;
}
