import type { MenuItemConstructorOptions } from 'electron';
import { CAPTURE_MODE_LABELS, CAPTURE_MODES, type HotkeyMap } from '../../core/tables/modes.ts';
import type { AppCommands } from './commands.ts';

const DELAYS_S = [3, 5, 10];

/** Long enough for the menu to fade and for what it covered to be repainted. */
export const MENU_CLOSE_MS = 300;

export function trayMenu(keys: HotkeyMap, commands: AppCommands): MenuItemConstructorOptions[] {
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
    { label: 'Edit a picture…', click: () => commands.editFile() },
    { label: 'Edit the clipboard', click: () => commands.editClipboard() },
    { label: 'History', click: () => commands.showHistory() },
    { label: 'Open folder', click: () => commands.openFolder() },
    { type: 'separator' },
    { label: 'Settings', click: () => commands.showSettings() },
    { label: 'Show keys', click: () => commands.showHome() },
    { label: 'Quit', click: () => commands.quit() },
  ];
}
