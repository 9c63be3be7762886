import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { firstValueOf, hasCompositor } from '../../../native/x11/protocol/queries.ts';
import type { Desktop } from './desktop.ts';
import { firstLine } from '../system/processes.ts';

const PATIENT = { timeout: 60_000, intervals: [50] };

function configFile(desktop: Desktop, name: string, text: string): string {
  writeFileSync(join(desktop.home, name), text);
  return join(desktop.home, name);
}

/** Each is set up so that Alt+Tab goes to another window, and Alt+F4 closes one. */
const STARTERS = {
  openbox(desktop: Desktop) {
    const keys =
      '<keybind key="A-Tab"><action name="NextWindow"/></keybind><keybind key="A-F4"><action name="Close"/></keybind>';
    const config = `<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard>${keys}</keyboard><mouse/></openbox_config>`;
    desktop.spawn('openbox', ['--sm-disable', '--config-file', configFile(desktop, 'openbox.xml', config)]);
  },
  i3(desktop: Desktop) {
    const config =
      '# i3 config file (v4)\nfont pango:monospace 8\nfocus_follows_mouse no\nbindsym Mod1+Tab focus left\nbindsym Mod1+F4 kill\n';
    desktop.spawn('i3', ['-c', configFile(desktop, 'i3.conf', config)]);
  },
  async xfwm4(desktop: Desktop) {
    desktop.spawn('sh', ['-c', 'exec /usr/lib/*/xfce4/xfconf/xfconfd']);
    const set = (key: string, action: string): Promise<Buffer> =>
      desktop.run('xfconf-query', [
        '-c',
        'xfce4-keyboard-shortcuts',
        '-p',
        `/xfwm4/default/${key}`,
        '-n',
        '-t',
        'string',
        '-s',
        action,
      ]);
    await expect(() => set('<Alt>Tab', 'cycle_windows_key')).toPass(PATIENT);
    await set('<Alt>F4', 'close_window_key');
    desktop.spawn('xfwm4', ['--sm-client-disable', '--vblank=off']);
  },
  kwin(desktop: Desktop) {
    desktop.spawn('kglobalaccel5', [], { QT_QPA_PLATFORM: 'xcb' });
    desktop.spawn('kwin_x11', [], { QT_QPA_PLATFORM: 'xcb', KWIN_COMPOSE: 'N' });
  },
};

export type WindowManager = keyof typeof STARTERS;

export const WINDOW_MANAGERS = Object.keys(STARTERS) as WindowManager[];

/** For a desktop that was started without one. */
export async function startWindowManager(desktop: Desktop, name: WindowManager): Promise<void> {
  await STARTERS[name](desktop);
  await expect
    .poll(() => firstValueOf(desktop.x, desktop.x.root, '_NET_SUPPORTING_WM_CHECK'), PATIENT)
    .not.toBeNull();
}

/** With shadows, and fades that take a second. */
export async function startPicom(desktop: Desktop): Promise<void> {
  const look = [
    '--shadow',
    '--fading',
    '--fade-delta',
    '10',
    '--fade-in-step',
    '0.1',
    '--fade-out-step',
    '0.01',
  ];
  desktop.spawn('picom', ['--config', '/dev/null', '--backend', 'xrender', '--no-vsync', ...look]);
  await expect.poll(() => hasCompositor(desktop.x), PATIENT).toBe(true);
}

const GTK_PROGRAM = `
import gi
gi.require_version('Gtk', '3.0')
from gi.repository import Gtk
window, menu, inner = Gtk.Window(title='gtk'), Gtk.Menu(), Gtk.Menu()
first = Gtk.MenuItem(label='A menu with more', submenu=inner)
menu.append(first)
for level in menu, inner:
    for label in 'One', 'Two', 'Three': level.append(Gtk.MenuItem(label=label))
    level.show_all()
area = Gtk.EventBox()
area.connect('button-press-event', lambda _, event: menu.popup_at_pointer(event))
inner.connect('popped-up', lambda *_: print('submenu', flush=True))
window.connect('key-press-event', lambda _, event: print('key', event.keyval, flush=True))
window.connect('map-event', lambda *_: print('ready', flush=True))
window.add(area)
window.set_default_size(500, 400)
window.show_all()
Gtk.main()`;

/** A GTK window whose context menu has a submenu in its first row. Gives what it has reported so far. */
export async function openGtkProgram(desktop: Desktop): Promise<() => string> {
  const program = desktop.spawn('/usr/bin/python3', ['-c', GTK_PROGRAM]);
  let said = '';
  program.stdout!.on('data', (chunk: Buffer) => (said += String(chunk)));
  await firstLine(program);
  return () => said;
}
