import { pageRoot } from '../ui/mount.ts';
import { flushSync } from 'react-dom';
import { placedBounds } from '../../core/bitmap.ts';
import type { FrozenScreen, OverlayStart } from '../../core/ipc/overlay.ts';
import { startEditing, stopEditing } from '../editing/store.ts';
import type { View } from '../editing/view.ts';
import { announceReady, listen, request } from '../ipc.ts';
import { MonitorOverlay } from '../overlay/MonitorOverlay.tsx';
import { adoptWindow, openWindow } from '../overlay/windows.ts';

const windows = [adoptWindow(window, pageRoot())];

/** The window's own ratio is exact where it fits; the monitor's width in CSS pixels is rounded. */
function viewOf(screen: FrozenScreen, { devicePixelRatio }: Window): View {
  const area = placedBounds(screen);
  const fits = Math.abs(screen.cssWidth - area.width / devicePixelRatio) <= 2;
  return { area, scale: fits ? devicePixelRatio : area.width / screen.cssWidth };
}

function start({ snipId, screens, pointer, selection }: OverlayStart): void {
  flushSync(() => {
    startEditing(screens, { crop: selection, annotations: [] }, pointer);
    screens.forEach((screen, index) => {
      const { root, window: target } = windows[index]!;
      root.render(<MonitorOverlay key={snipId} bitmap={screen.bitmap} view={viewOf(screen, target)} />);
    });
  });
  void request('overlay:painted', snipId);
}

function clear(): void {
  flushSync(() => {
    for (const { root } of windows) root.render(null);
    stopEditing();
  });
}

listen('overlay:windows', (count) => {
  while (windows.length < count) windows.push(openWindow(windows.length));
});
listen('overlay:start', start);
listen('overlay:clear', clear);
announceReady();
