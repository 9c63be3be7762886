import type { StackedWindow } from '../types.ts';
import { inPhysicalPixels } from './dpi.ts';
import { bindLater, loadWin32, rectOf, type Handle } from './win32.ts';
import { classOf, titleOf, visibleHandles, windowInfo } from './window-list.ts';

const calls = bindLater<{ GetWindowRgnBox(window: Handle, box: Int32Array): number }>({
  'user32.dll': ['int GetWindowRgnBox(HANDLE, void *)'],
});

/** Every visible window, those that let clicks through too. */
export const listGdiStack = (): StackedWindow[] =>
  inPhysicalPixels(loadWin32(), (scope) => {
    const { win32 } = scope;
    const handles = visibleHandles(scope);
    const taskbar = handles.findIndex((window) => classOf(win32, window) === 'Shell_TrayWnd');
    return handles.flatMap((window, index) => {
      const [info, box] = [windowInfo(win32, window), new Int32Array(4)];
      if (!info) return [];
      const hasRegion = calls().GetWindowRgnBox(window, box) !== 0;
      const [left = 0, top = 0, right = 0, bottom = 0] = box;
      const { width, height } = rectOf(hasRegion ? { left, top, right, bottom } : info.window);
      const isAboveTaskbar = taskbar < 0 || index < taskbar;
      return { title: titleOf(win32, window), isAboveTaskbar, thickness: Math.min(width, height) };
    });
  });
