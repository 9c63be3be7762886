import type { DesktopWindow } from '../types.ts';
import { bindLater, type Handle, type Win32 } from './win32.ts';
import { classOf, windowInfo } from './window-list.ts';

const WS_EX_TOOLWINDOW = 0x80;
const WS_EX_APPWINDOW = 0x40000;
const WS_EX_NOACTIVATE = 0x8000000;
const GA_ROOTOWNER = 3;

/** Windows' own menus, drop-down lists and tooltips. */
const POPUP_CLASSES = ['#32768', 'ComboLBox', 'tooltips_class32'];
/** The taskbars, and the list of hidden tray icons in Windows 10 and 11. */
const TRAY_CLASSES = [
  'Shell_TrayWnd',
  'Shell_SecondaryTrayWnd',
  'NotifyIconOverflowWindow',
  'TopLevelWindowForOverflowXamlIsland',
];

const calls = bindLater<{ GetAncestor(window: Handle, relation: number): Handle }>({
  'user32.dll': ['HANDLE GetAncestor(HANDLE, uint32)'],
});

/** Whether `other` is an open menu, list or tooltip of `window`. A dialog has a title, and is none. */
export function isPopupOf(win32: Win32, window: DesktopWindow, other: DesktopWindow): boolean {
  if (other.pid !== window.pid) return false;
  if (POPUP_CLASSES.includes(classOf(win32, other.id))) return true;
  const ownerOf = ({ id }: DesktopWindow): Handle => calls().GetAncestor(id, GA_ROOTOWNER);
  return other.title === '' && ownerOf(other) === ownerOf(window);
}

/** Goes by what Alt+Tab offers, not by a frame: many programs draw their own title bar. */
function isProgramWindow(win32: Win32, { id }: DesktopWindow): boolean {
  const style = windowInfo(win32, id)?.extendedStyle ?? WS_EX_TOOLWINDOW;
  return Boolean(style & WS_EX_APPWINDOW) || !(style & (WS_EX_TOOLWINDOW | WS_EX_NOACTIVATE));
}

/** The active one of `windows`. After a click on the tray, the topmost window of another program. */
export function windowInUse(win32: Win32, windows: readonly DesktopWindow[]): DesktopWindow | undefined {
  const titled = windows.filter(
    ({ id, title }) => title !== '' && !TRAY_CLASSES.includes(classOf(win32, id)),
  );
  const active = win32.GetForegroundWindow();
  return (
    titled.find(({ id }) => id === active) ??
    titled.find((window) => window.pid !== process.pid && isProgramWindow(win32, window))
  );
}
