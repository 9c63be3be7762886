import { Tray } from 'electron';
import type { AppCommands } from '../../services/commands.ts';
import type { Needs } from '../../services/index.ts';
import { asTask } from '../../shell/event-loop.ts';
import { buildMenu } from '../../shell/menus.ts';
import { builtFile } from '../../shell/paths.ts';
import { MENU_CLOSE_MS, trayMenu } from './menu.ts';

function iconFile(): string {
  if (process.platform === 'win32') return 'icon.ico';
  return process.platform === 'darwin' ? 'trayTemplate.png' : 'icon-48.png';
}

export function createTray({ hotkeys }: Needs<'hotkeys'>, commands: AppCommands): Tray {
  const tray = new Tray(builtFile('icons', iconFile()));
  tray.setToolTip('Blitsnip');
  const fillMenu = (): void => {
    if (!tray.isDestroyed()) tray.setContextMenu(buildMenu(trayMenu(hotkeys.status.keys, commands)));
  };
  fillMenu();
  hotkeys.changes.add(fillMenu);
  // On macOS a click opens the menu.
  if (process.platform !== 'darwin')
    tray.on(
      'click',
      asTask(() => commands.capture('region', MENU_CLOSE_MS)),
    );
  return tray;
}
