// Runs on Windows Node, for app/cli/self-test/windows-only.gdi.test.ts.
import {
  runPowerShell,
  seeLayeredWindow,
  seeRecordingControls,
} from '../../../app/cli/self-test/windows-only.ts';
import { messageOf } from '../../../core/errors.ts';
import { stage, win32 } from '../../../native/gdi/probes/stage.ts';
import { bind } from '../../../native/gdi/win32.ts';
import { openRobot, openScreenCapture } from '../../../native/index.ts';

const WS_POPUP_VISIBLE = 0x90000000;
const WS_EX_TOPMOST = 8;

const api = {
  ...bind('kernel32.dll', ['void* GetModuleHandleW(str16)', 'void* GetProcAddress(void *, str)']),
  ...bind('user32.dll', ['uint16 RegisterClassW(WNDCLASSW *)', 'int SetWindowRgn(HANDLE, HANDLE, int)']),
  ...bind('gdi32.dll', ['HANDLE CreateRectRgn(int, int, int, int)']),
} as Record<string, (...args: unknown[]) => unknown>;

const told = (error: unknown): string => `Failed: ${messageOf(error)}`;

/** With `isLeftOut`, a copy of the screen gives nothing of the window. */
export async function layered(isLeftOut: boolean): Promise<string> {
  const [robot, monitors] = [(await openRobot())!, await (await openScreenCapture()).monitors()];
  if (isLeftOut) win32.BitBlt = () => 1;
  return seeLayeredWindow({ robot, monitors, signal: AbortSignal.timeout(isLeftOut ? 200 : 8000) }).catch(
    told,
  );
}

export const script = (program: string): Promise<string> => runPowerShell(program).catch(told);

/** Opens a taskbar and a border 39 pixels high, the later above the earlier. */
export function controls(order: readonly ('taskbar' | 'border')[], isCut: boolean): Promise<string> {
  const procedure = api.GetProcAddress!(api.GetModuleHandleW!('user32.dll'), 'DefWindowProcW');
  for (const name of ['Shell_TrayWnd', 'Strip']) api.RegisterClassW!({ procedure, name });
  for (const kind of order) {
    const [name, title] = kind === 'taskbar' ? ['Shell_TrayWnd', ''] : ['Strip', 'Blitsnip recording border'];
    const window = stage.CreateWindowExW(
      WS_EX_TOPMOST,
      name,
      title,
      WS_POPUP_VISIBLE,
      0,
      0,
      200,
      39,
      0,
      0,
      0,
      null,
    );
    if (kind === 'border' && isCut) api.SetWindowRgn!(window, api.CreateRectRgn!(0, 0, 200, 2), 0);
  }
  return seeRecordingControls(AbortSignal.timeout(500)).catch(told);
}
