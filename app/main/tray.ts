import { Menu, Tray, type MenuItemConstructorOptions } from 'electron';
import { CAPTURE_MODE_LABELS, CAPTURE_MODES, type HotkeyMap } from '../../core/capture-modes.ts';
import type { AppCommands } from './commands.ts';
import { builtFile } from './paths.ts';

const DELAYS_S = [3, 5, 10];

/** Long enough for the menu to fade and for what it covered to be repainted. */
const MENU_CLOSE_MS = 300;

function iconFile(): string {
  if (process.platform === 'win32') return 'icon.ico';
  return process.platform === 'darwin' ? 'trayTemplate.png' : 'icon-48.png';
}

function menuItems(keys: HotkeyMap, commands: AppCommands): MenuItemConstructorOptions[] {
  return [
    ...CAPTURE_MODES.map((mode) => ({
      label: CAPTURE_MODE_LABELS[mode],
      // GTK's tray menu cannot show keys, and complains when given any.
      accelerator: process.platform === 'linux' ? undefined : keys[mode][0],
      registerAccelerator: false,
      click: () => commands.capture(mode, MENU_CLOSE_MS),
    })),
    { type: 'separator' },
    ...DELAYS_S.map((seconds) => ({
      label: `Region in ${seconds} seconds`,
      click: () => commands.capture('region', seconds * 1000),
    })),
    { type: 'separator' },
    { label: 'Open folder', click: () => commands.openFolder() },
    { label: 'Show keys', click: () => commands.showHome() },
    { label: 'Quit', click: () => commands.quit() },
  ];
}

export function createTray(keys: HotkeyMap, commands: AppCommands): Tray {
  const tray = new Tray(builtFile('icons', iconFile()));
  tray.setToolTip('Blitsnip');
  tray.setContextMenu(Menu.buildFromTemplate(menuItems(keys, commands)));
  // On macOS a click opens the menu.
  if (process.platform !== 'darwin') tray.on('click', () => commands.capture('region', MENU_CLOSE_MS));
  return tray;
}
