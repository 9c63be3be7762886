import { win32 as windowsPath } from 'node:path';
import { intersect, type Rect } from '../../core/pixels/geometry.ts';
import type { DesktopWindow } from '../types.ts';
import { isWorthListing } from '../visibility.ts';
import { listMonitors } from './monitors.ts';
import type { Scope } from './scope.ts';
import { rectOf, sizeOf, type Handle, type Win32, type WindowInfo } from './win32.ts';

// No call in this file sends a message to a window, so a hung program holds up none of them.

const WS_VISIBLE = 0x10000000;
const WS_MINIMIZE = 0x20000000;
const WS_EX_TRANSPARENT = 0x20;
const WS_EX_LAYERED = 0x80000;
const LWA_ALPHA = 2;
const DWMWA_EXTENDED_FRAME_BOUNDS = 9;
const DWMWA_CLOAKED = 14;
const GW_HWNDNEXT = 2;
const GW_CHILD = 5;
const PROCESS_QUERY_LIMITED_INFORMATION = 0x1000;

/** The desktop's icons and wallpaper, and the shadow of a menu. */
const SCENERY_CLASSES = ['Progman', 'WorkerW', 'SysShadow'];
const TOOLTIP_CLASS = 'tooltips_class32';
/** Bounds the time for one window, and the walk of a tree that changes meanwhile. */
const MAX_CONTROLS = 1000;
const MAX_CHARACTERS = 1024;

const text = Buffer.alloc(2 * MAX_CHARACTERS);
const textOf = (characters: number): string => text.toString('utf16le', 0, 2 * characters);

export const titleOf = (win32: Win32, window: Handle): string =>
  textOf(win32.InternalGetWindowText(window, text, MAX_CHARACTERS));

export const classOf = (win32: Win32, window: Handle): string =>
  textOf(win32.GetClassNameW(window, text, MAX_CHARACTERS));

/** Null when the window has gone. */
export function windowInfo(win32: Win32, window: Handle): WindowInfo | null {
  const info = { size: sizeOf('WINDOWINFO') } as WindowInfo;
  return win32.GetWindowInfo(window, info) ? info : null;
}

function dwmAttribute(win32: Win32, window: Handle, attribute: number, length: number): number[] | null {
  const value = new Int32Array(length);
  return win32.DwmGetWindowAttribute(window, attribute, value, value.byteLength) === 0 ? [...value] : null;
}

/** Since Windows 10 a window's own rectangle takes in the invisible borders where its shadow lies. */
function frameOf(win32: Win32, window: Handle, info: WindowInfo): Rect {
  const [left = 0, top = 0, right = 0, bottom = 0] =
    dwmAttribute(win32, window, DWMWA_EXTENDED_FRAME_BOUNDS, 4) ?? [];
  return intersect(rectOf({ left, top, right, bottom }), rectOf(info.window)) ?? rectOf(info.window);
}

function canBeSeen(win32: Win32, window: Handle, { style, extendedStyle }: WindowInfo): boolean {
  // Cloaked: on another virtual desktop, or a suspended Store app.
  if (style & WS_MINIMIZE || dwmAttribute(win32, window, DWMWA_CLOAKED, 1)?.[0]) return false;
  const className = classOf(win32, window);
  if (SCENERY_CLASSES.includes(className)) return false;
  if (!(extendedStyle & WS_EX_LAYERED)) return true;
  // Graphics drivers and screen recorders spread clear, click-through windows over everything.
  if (extendedStyle & WS_EX_TRANSPARENT && className !== TOOLTIP_CLASS) return false;
  const [alpha, flags]: [[number], [number]] = [[0], [0]];
  const hasAlpha = win32.GetLayeredWindowAttributes(window, null, alpha, flags) && flags[0] & LWA_ALPHA;
  return !hasAlpha || alpha[0] > 0;
}

/** Children come before their parent, and upper siblings before lower ones. */
function controlsOf(win32: Win32, window: Handle, client: Rect): Rect[] {
  const controls: Rect[] = [];
  let budget = MAX_CONTROLS;
  const visit = (parent: Handle, clip: Rect): void => {
    let child = win32.GetWindow(parent, GW_CHILD);
    for (; child && budget-- > 0; child = win32.GetWindow(child, GW_HWNDNEXT)) {
      const info = windowInfo(win32, child);
      const bounds = info && info.style & WS_VISIBLE ? intersect(rectOf(info.window), clip) : null;
      if (!info || !bounds) continue;
      const inside = intersect(rectOf(info.client), bounds);
      if (inside) visit(child, inside);
      controls.push(bounds);
    }
  };
  visit(window, client);
  return controls;
}

function programOf({ win32, own }: Scope, pid: number): string {
  const handle = win32.OpenProcess(PROCESS_QUERY_LIMITED_INFORMATION, 0, pid);
  if (!handle) return '';
  const length: [number] = [MAX_CHARACTERS];
  const named = win32.QueryFullProcessImageNameW(own(handle, 'CloseHandle'), 0, text, length);
  return named ? windowsPath.parse(textOf(length[0])).name : '';
}

export function visibleHandles({ win32, check }: Scope): Handle[] {
  const handles: Handle[] = [];
  // The new length is never zero, which would stop the enumeration.
  check(
    'EnumWindows',
    win32.EnumWindows((window) => handles.push(window), 0),
  );
  return handles.filter((window) => win32.IsWindowVisible(window));
}

/** Topmost first. */
export function listWindows(scope: Scope): DesktopWindow[] {
  const { win32 } = scope;
  const monitors = listMonitors(scope);
  return visibleHandles(scope).flatMap((id) => {
    const info = windowInfo(win32, id);
    if (!info || !canBeSeen(win32, id, info)) return [];
    const frame = frameOf(win32, id, info);
    if (!isWorthListing(frame, monitors)) return [];
    const client = intersect(rectOf(info.client), frame) ?? frame;
    const pid: [number] = [0];
    win32.GetWindowThreadProcessId(id, pid);
    return {
      id,
      title: titleOf(win32, id),
      program: programOf(scope, pid[0]),
      pid: pid[0] || null,
      frame,
      client,
      controls: controlsOf(win32, id, client),
    };
  });
}
