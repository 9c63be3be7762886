import koffi from 'koffi';
import type { Point, Rect } from '../../core/pixels/geometry.ts';

/** Handles keep 32 significant bits on 64-bit Windows too, so they fit a number. Zero is null. */
export type Handle = number;
/** Zero is false. */
type Bool = number;

export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function rectOf({ left, top, right, bottom }: Edges): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export interface MonitorInfo {
  size: number;
  bounds: Edges;
  flags: number;
  device: string;
}

export interface WindowInfo {
  size: number;
  window: Edges;
  client: Edges;
  style: number;
  extendedStyle: number;
}

export interface CursorInfo {
  size: number;
  flags: number;
  cursor: Handle;
  position: Point;
}

export interface IconInfo {
  hotspot: Point;
  mask: Handle;
  /** Zero for a black-and-white cursor. */
  colour: Handle;
}

export interface BitmapInfo {
  size: number;
  width: number;
  height: number;
  planes: number;
  bitCount: number;
}

/** The calls we make, by their Windows names. Those that older versions of Windows lack are optional. */
export interface Win32 {
  GetLastError(): number;
  GetCurrentThreadId(): number;
  GetTickCount(): number;
  RtlMoveMemory(to: Uint8Array | bigint, from: Uint8Array | bigint, bytes: number): void;
  RegGetValueW(
    root: Handle,
    key: string,
    name: string,
    flags: number,
    type: null,
    data: [number],
    bytes: [number],
  ): number;

  SetThreadDpiAwarenessContext?(context: Handle): Handle;
  GetWindowDpiAwarenessContext?(window: Handle): Handle;
  SetProcessDpiAwareness?(awareness: number): number;
  SetProcessDPIAware(): Bool;
  GetSystemMetrics(index: number): number;
  EnumDisplayMonitors(dc: 0, clip: null, visit: (monitor: Handle) => Bool, data: 0): Bool;
  GetMonitorInfoW(monitor: Handle, info: Partial<MonitorInfo>): Bool;

  GetDC(window: Handle): Handle;
  ReleaseDC(window: Handle, dc: Handle): Bool;
  CreateCompatibleDC(dc: Handle): Handle;
  DeleteDC(dc: Handle): Bool;
  CreateDIBSection(
    dc: Handle,
    info: BitmapInfo,
    usage: number,
    bits: [bigint | null],
    section: 0,
    offset: 0,
  ): Handle;
  SelectObject(dc: Handle, object: Handle): Handle;
  DeleteObject(object: Handle): Bool;
  GetObjectW(bitmap: Handle, bytes: number, info: { width?: number; height?: number }): number;
  BitBlt(
    to: Handle,
    x: number,
    y: number,
    width: number,
    height: number,
    from: Handle,
    fromX: number,
    fromY: number,
    operation: number,
  ): Bool;
  GdiFlush(): Bool;

  GetAsyncKeyState(key: number): number;
  MapVirtualKeyW(code: number, kind: number): number;
  GetCursorPos(position: Partial<Point>): Bool;
  GetCursorInfo(info: Partial<CursorInfo>): Bool;
  CopyIcon(icon: Handle): Handle;
  DestroyIcon(icon: Handle): Bool;
  GetIconInfo(icon: Handle, info: Partial<IconInfo>): Bool;
  DrawIconEx(
    dc: Handle,
    x: number,
    y: number,
    icon: Handle,
    width: number,
    height: number,
    frame: 0,
    brush: 0,
    flags: number,
  ): Bool;

  IsWindow(window: Handle): Bool;
  IsHungAppWindow(window: Handle): Bool;
  GetForegroundWindow(): Handle;
  SetForegroundWindow(window: Handle): Bool;
  GetWindowThreadProcessId(window: Handle, process: [number] | null): number;
  AttachThreadInput(thread: number, to: number, attach: Bool): Bool;
  SendInput(count: number, inputs: Uint8Array, bytesEach: number): number;
  SetCursorPos(x: number, y: number): Bool;

  EnumWindows(visit: (window: Handle) => Bool, data: 0): Bool;
  GetWindow(window: Handle, relation: number): Handle;
  IsWindowVisible(window: Handle): Bool;
  GetWindowInfo(window: Handle, info: Partial<WindowInfo>): Bool;
  GetClassNameW(window: Handle, text: Buffer, characters: number): number;
  InternalGetWindowText(window: Handle, text: Buffer, characters: number): number;
  GetLayeredWindowAttributes(window: Handle, key: null, alpha: [number], flags: [number]): Bool;
  DwmGetWindowAttribute(window: Handle, attribute: number, value: Int32Array, bytes: number): number;

  GetCurrentProcess(): Handle;
  OpenProcess(access: number, inherit: 0, pid: number): Handle;
  QueryFullProcessImageNameW(process: Handle, flags: 0, text: Buffer, characters: [number]): Bool;
  TerminateProcess(process: Handle, code: number): Bool;
  CloseHandle(handle: Handle): Bool;
}

const POINT = koffi.struct({ x: 'int32', y: 'int32' });
const RECT = koffi.struct({ left: 'int32', top: 'int32', right: 'int32', bottom: 'int32' });

const STRUCTS = {
  POINT,
  MONITORINFOEXW: koffi.struct({
    size: 'uint32',
    bounds: RECT,
    workArea: RECT,
    flags: 'uint32',
    device: koffi.array('char16', 32, 'String'),
  }),
  WINDOWINFO: koffi.struct({
    size: 'uint32',
    window: RECT,
    client: RECT,
    style: 'uint32',
    extendedStyle: 'uint32',
    unused: koffi.array('uint32', 4),
  }),
  CURSORINFO: koffi.struct({ size: 'uint32', flags: 'uint32', cursor: 'intptr', position: POINT }),
  ICONINFO: koffi.struct({ isIcon: 'int32', hotspot: POINT, mask: 'intptr', colour: 'intptr' }),
  BITMAP: koffi.struct({
    type: 'int32',
    width: 'int32',
    height: 'int32',
    stride: 'int32',
    planes: 'uint16',
    bitCount: 'uint16',
    bits: 'void *',
  }),
  BITMAPINFOHEADER: koffi.struct({
    size: 'uint32',
    width: 'int32',
    height: 'int32',
    planes: 'uint16',
    bitCount: 'uint16',
    zeros: koffi.array('uint32', 6),
  }),
  // A union, of which the mouse's member is the largest.
  WNDCLASSW: koffi.struct({
    style: 'uint32',
    procedure: 'void *',
    extraBytes: koffi.array('int32', 2),
    instanceIconAndCursor: koffi.array('intptr', 3),
    background: 'intptr',
    menu: 'str16',
    name: 'str16',
  }),
  INPUT: koffi.struct({
    type: 'uint32',
    mouse: koffi.struct({ fields: koffi.array('uint32', 5), extra: 'uintptr' }),
  }),
};

export const sizeOf = (struct: keyof typeof STRUCTS): number => STRUCTS[struct].size;

const PROTOTYPES: Record<string, string[]> = {
  'kernel32.dll': [
    'uint32 GetLastError()',
    'uint32 GetCurrentThreadId()',
    'uint32 GetTickCount()',
    'void RtlMoveMemory(void *, void *, size_t)',
    'HANDLE GetCurrentProcess()',
    'HANDLE OpenProcess(uint32, int, uint32)',
    'int QueryFullProcessImageNameW(HANDLE, uint32, void *, _Inout_ uint32 *)',
    'int TerminateProcess(HANDLE, uint32)',
    'int CloseHandle(HANDLE)',
  ],
  'dwmapi.dll': ['int DwmGetWindowAttribute(HANDLE, uint32, void *, uint32)'],
  'advapi32.dll': [
    'int RegGetValueW(HANDLE, str16, str16, uint32, void *, _Out_ uint32 *, _Inout_ uint32 *)',
  ],
  'user32.dll': [
    'int SetProcessDPIAware()',
    'int GetSystemMetrics(int)',
    'int EnumDisplayMonitors(HANDLE, void *, MONITORENUMPROC *, intptr)',
    'int GetMonitorInfoW(HANDLE, _Inout_ MONITORINFOEXW *)',
    'HANDLE GetDC(HANDLE)',
    'int ReleaseDC(HANDLE, HANDLE)',
    'int16_t GetAsyncKeyState(int)',
    'uint32 MapVirtualKeyW(uint32, uint32)',
    'int GetCursorPos(_Out_ POINT *)',
    'int GetCursorInfo(_Inout_ CURSORINFO *)',
    'HANDLE CopyIcon(HANDLE)',
    'int DestroyIcon(HANDLE)',
    'int GetIconInfo(HANDLE, _Out_ ICONINFO *)',
    'int DrawIconEx(HANDLE, int, int, HANDLE, int, int, uint32, HANDLE, uint32)',
    'int IsWindow(HANDLE)',
    'int IsHungAppWindow(HANDLE)',
    'HANDLE GetForegroundWindow()',
    'int SetForegroundWindow(HANDLE)',
    'uint32 GetWindowThreadProcessId(HANDLE, _Out_ uint32 *)',
    'int AttachThreadInput(uint32, uint32, int)',
    'uint32 SendInput(uint32, void *, int)',
    'int SetCursorPos(int, int)',
    'int EnumWindows(WNDENUMPROC *, intptr)',
    'HANDLE GetWindow(HANDLE, uint32)',
    'int IsWindowVisible(HANDLE)',
    'int GetWindowInfo(HANDLE, _Inout_ WINDOWINFO *)',
    'int GetClassNameW(HANDLE, void *, int)',
    'int InternalGetWindowText(HANDLE, void *, int)',
    'int GetLayeredWindowAttributes(HANDLE, void *, _Out_ uint8 *, _Out_ uint32 *)',
  ],
  'gdi32.dll': [
    'HANDLE CreateCompatibleDC(HANDLE)',
    'int DeleteDC(HANDLE)',
    'HANDLE CreateDIBSection(HANDLE, BITMAPINFOHEADER *, uint32, _Out_ void **, HANDLE, uint32)',
    'HANDLE SelectObject(HANDLE, HANDLE)',
    'int DeleteObject(HANDLE)',
    'int GetObjectW(HANDLE, int, _Out_ BITMAP *)',
    'int BitBlt(HANDLE, int, int, int, int, HANDLE, int, int, uint32)',
    'int GdiFlush()',
  ],
};

const OPTIONAL_PROTOTYPES = [
  ['user32.dll', 'HANDLE SetThreadDpiAwarenessContext(HANDLE)'], // Windows 10, version 1607
  ['user32.dll', 'HANDLE GetWindowDpiAwarenessContext(HANDLE)'], // The same
  ['shcore.dll', 'int SetProcessDpiAwareness(int)'], // Windows 8.1
] as const;

let loaded: Win32 | undefined;

/** Windows only. */
export function loadWin32(): Win32 {
  return (loaded ??= bindAll());
}

/** Binds C prototypes that may use `HANDLE` and the structs above, once `loadWin32` has run. */
export function bind(dll: string, prototypes: readonly string[]): Record<string, unknown> {
  const library = koffi.load(dll);
  const functions = prototypes.map((prototype) => library.func(prototype.replace(' ', ' __stdcall ')));
  return Object.fromEntries(functions.map((call) => [call.info.name, call]));
}

/** For calls that few runs need: `prototypes`, by DLL, are bound when the returned function is first called. */
export function bindLater<Calls>(prototypes: Record<string, readonly string[]>): () => Calls {
  let calls: Calls | undefined;
  return () => {
    loadWin32();
    return (calls ??= Object.assign(
      {},
      ...Object.entries(prototypes).map(([dll, list]) => bind(dll, list)),
    ) as Calls);
  };
}

function bindAll(): Win32 {
  koffi.alias('HANDLE', 'intptr');
  for (const [name, struct] of Object.entries(STRUCTS)) koffi.alias(name, struct);
  koffi.proto('int __stdcall MONITORENUMPROC(HANDLE, HANDLE, void *, intptr)');
  koffi.proto('int __stdcall WNDENUMPROC(HANDLE, intptr)');

  const api = {};
  for (const [dll, prototypes] of Object.entries(PROTOTYPES)) Object.assign(api, bind(dll, prototypes));
  for (const [dll, prototype] of OPTIONAL_PROTOTYPES) {
    try {
      Object.assign(api, bind(dll, [prototype]));
    } catch {
      // This version of Windows is too old to have it.
    }
  }
  return api as Win32;
}
