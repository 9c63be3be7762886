import { Menu, type MenuItemConstructorOptions } from 'electron';
import { asTask } from './event-loop.ts';

export interface MenuRow {
  readonly label: string;
  /** Shown beside the label. The menu does not listen for it. */
  readonly key?: string;
  readonly run: () => void;
}

export interface Submenu {
  readonly label: string;
  readonly rows: readonly MenuRow[];
}

function itemOf(row: MenuRow | Submenu): MenuItemConstructorOptions {
  // A single one would underline the next letter.
  const label = row.label.replaceAll('&', '&&');
  if ('rows' in row) return { label, submenu: row.rows.map(itemOf) };
  const accelerator = row.key?.replace(/^\+$/, 'Plus');
  return { label, accelerator, registerAccelerator: false, click: asTask(() => row.run()) };
}

/** A line parts each group from the next. */
export function buildMenu(groups: readonly (readonly (MenuRow | Submenu)[])[]): Menu {
  const items = groups.flatMap((group) => [{ type: 'separator' as const }, ...group.map(itemOf)]);
  return Menu.buildFromTemplate(items.slice(1));
}

export function removeApplicationMenu(): void {
  Menu.setApplicationMenu(null);
}

/** On macOS, cut, copy and paste reach a text field only through the Edit menu, whether or not it shows. */
export function setMacMenu(quit: () => void): void {
  if (process.platform !== 'darwin') return;
  const submenu = [{ label: 'Quit Blitsnip', accelerator: 'Command+Q', click: asTask(() => quit()) }];
  Menu.setApplicationMenu(Menu.buildFromTemplate([{ label: 'Blitsnip', submenu }, { role: 'editMenu' }]));
}
