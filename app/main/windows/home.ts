import { hasGlobalHotkeys } from '../../../native/index.ts';
import type { AppCommands } from '../commands.ts';
import type { Hotkeys } from '../hotkeys.ts';
import { openFittedPage } from './framed.ts';
import type { Page } from './page.ts';
import { snipCommand } from './snip-command.ts';

let current: Page | null = null;

/** Lists the keys. Starting the app again opens it, so it also stands in for a missing tray. */
export function showHome(hotkeys: Hotkeys, commands: AppCommands): void {
  if (current) {
    current.window.show();
    return;
  }
  const page = openFittedPage(
    'home',
    { width: 520 },
    {
      'home:capture': (mode) => commands.capture(mode),
      'home:command': (command) => commands[command](),
    },
  );
  current = page;
  const commandToBind = hasGlobalHotkeys() ? undefined : snipCommand();
  const sendKeys = (): void => page.send('home:hotkeys', { ...hotkeys.status, commandToBind });
  sendKeys();
  page.window.once('closed', hotkeys.onChange(sendKeys)).once('closed', () => (current = null));
}

/** Says whether the window was on the screen. */
export function dismissHome(): boolean {
  const wasVisible = current?.window.isVisible() ?? false;
  current?.close();
  return wasVisible;
}
