import type { HotkeyStatus } from '../../../core/ipc/shell.ts';
import type { AppCommands } from '../commands.ts';
import { openPage, type Page } from './page.ts';

let current: Page | null = null;

/** Lists the keys. Starting the app again opens it, so it also stands in for a missing tray. */
export function showHome(hotkeys: HotkeyStatus, commands: AppCommands): void {
  if (current) {
    current.window.show();
    return;
  }
  const page = openPage(
    'home',
    { width: 480, height: 500 + 64 * hotkeys.problems.length, useContentSize: true, maximizable: false },
    {
      'home:capture': (mode) => commands.capture(mode),
      'home:command': (command) => (command === 'close' ? page.close() : commands[command]()),
    },
  );
  current = page;
  page.window.once('closed', () => (current = null));
  page.window.once('ready-to-show', () => page.window.show());
  page.send('home:hotkeys', hotkeys);
}

/** Says whether the window was on the screen. */
export function dismissHome(): boolean {
  const wasVisible = current?.window.isVisible() ?? false;
  current?.close();
  return wasVisible;
}
