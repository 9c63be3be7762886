import { setTimeout as sleep } from 'node:timers/promises';
import koffi from 'koffi';
import type { WindowId } from '../../types.ts';
import { withConnection } from '../protocol/index.ts';
import { atom, firstValueOf } from '../protocol/queries.ts';
import { tellWindowManager } from './focus.ts';

const ADD = 1;
const LOOK_MS = 10;
const LOOKS = 300;

/** For a window that is being shown. Chromium would overwrite a state that was set before. */
export async function skipX11Taskbar(window: WindowId): Promise<void> {
  for (let look = 0; look < LOOKS; look++) {
    const isWaiting = withConnection((x) => {
      // A window manager ignores requests for a window that it has not taken on yet.
      if (!firstValueOf(x, window, 'WM_STATE')) return true;
      const states = ['_NET_WM_STATE_SKIP_TASKBAR', '_NET_WM_STATE_SKIP_PAGER'].map((name) => atom(x, name));
      tellWindowManager(x, window, '_NET_WM_STATE', [ADD, ...states]);
      return false;
    });
    if (!isWaiting) return;
    await sleep(LOOK_MS, undefined, { ref: false });
  }
}

/** GTK names its dialogs after the executable, so the desktop takes them for another program's. */
export function nameGtkWindows(id: string, name: string): void {
  const loaded = koffi.load(null);
  const calls = { g_set_prgname: id, gdk_set_program_class: name };
  for (const [setter, value] of Object.entries(calls)) {
    try {
      loaded.func(`void ${setter}(const char *)`)(value);
    } catch {
      // GTK 4 has no class of its own, and goes by the first.
    }
  }
}
