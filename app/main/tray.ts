import { Menu, Tray } from 'electron';
import type { AppCommands } from './commands.ts';
import type { Hotkeys } from './hotkeys.ts';
import { builtFile } from './paths.ts';
import { MENU_CLOSE_MS, trayMenu } from './tray-menu.ts';

function iconFile(): string {
  if (process.platform === 'win32') return 'icon.ico';
  return process.platform === 'darwin' ? 'trayTemplate.png' : 'icon-48.png';
}

export function createTray(hotkeys: Hotkeys, commands: AppCommands): Tray {
  const tray = new Tray(builtFile('icons', iconFile()));
  tray.setToolTip('Blitsnip');
  const fillMenu = (): void => {
    if (!tray.isDestroyed())
      tray.setContextMenu(Menu.buildFromTemplate(trayMenu(hotkeys.status.keys, commands)));
  };
  fillMenu();
  hotkeys.onChange(fillMenu);
  // On macOS a click opens the menu.
  if (process.platform !== 'darwin') tray.on('click', () => commands.capture('region', MENU_CLOSE_MS));
  return tray;
}
