import { expect } from '@playwright/test';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Connection } from '../../../native/x11/protocol/connection.ts';
import type { Desktop } from './desktop.ts';
import { pixelAt } from '../pictures/pictures.ts';
import {
  callBus,
  inside,
  isLight,
  waitUntilStill,
  PATIENT,
  startPipeWire,
  startPortals,
  startSystemBus,
  waitForName,
} from './session.ts';
import { buildStandIn } from './stand-ins.ts';

const SETTINGS = `[org/gnome/shell]
welcome-dialog-last-shown-version='999'
[org/gnome/desktop/interface]
enable-hot-corners=false
[org/gnome/desktop/notifications]
show-banners=false
[org/gnome/desktop/background]
picture-uri=''
primary-color='#336699'
`;

export interface GnomeOptions {
  /** Tells the portal that every program runs in the unit that the menu starts Blitsnip in. */
  readonly fromMenu?: boolean;
}

/** xdotool warps the pointer, and GNOME passes on only what a device does. So each move ends with a step of one. */
function withRealMoves(words: readonly (string | number)[]): (string | number)[] {
  const at = words.indexOf('mousemove');
  if (at < 0) return [...words];
  const move = ['mousemove', Number(words[at + 1]) - 1, words[at + 2]!, 'mousemove_relative', 1, 0];
  return [...words.slice(0, at), ...move, ...withRealMoves(words.slice(at + 3))];
}

/** GNOME Shell on Wayland, as a window that fills the X screen of `outer`, which must be 1280 by 720. */
export async function startGnome(outer: Desktop, { fromMenu }: GnomeOptions = {}): Promise<Desktop> {
  mkdirSync(join(outer.home, '.local/share/applications'));
  const settings = join(outer.home, '.config/glib-2.0/settings');
  mkdirSync(settings, { recursive: true });
  writeFileSync(join(settings, 'keyfile'), SETTINGS);
  const env: Record<string, string> = {
    ...outer.env,
    DBUS_SYSTEM_BUS_ADDRESS: await startSystemBus(outer),
    XDG_SESSION_TYPE: 'wayland',
    XDG_CURRENT_DESKTOP: 'GNOME',
    GSETTINGS_BACKEND: 'keyfile',
    GSK_RENDERER: 'cairo',
    GTK_A11Y: 'none',
    LIBGL_ALWAYS_SOFTWARE: '1',
  };
  let xwayland: Connection | undefined;
  const desktop = inside(outer, {
    env,
    get x() {
      return (xwayland ??= new Connection(env.DISPLAY));
    },
    xdotool: (...words) => outer.xdotool(...withRealMoves(words)),
    screenshot: (area) => outer.screenshot(area),
  });

  desktop.spawn('/usr/bin/python3', ['-m', 'dbusmock', '--system', '--template', 'logind']);
  await Promise.all([startPipeWire(desktop), waitForName(desktop, 'org.freedesktop.login1', '--system')]);
  const shell = desktop.spawn('gnome-shell', ['--nested', '--wayland', '--wayland-display', 'wayland-0'], {
    MUTTER_DEBUG_DUMMY_MODE_SPECS: '1280x720',
  });
  let log = '';
  for (const output of [shell.stdout, shell.stderr])
    output?.on('data', (chunk: Buffer) => (log += String(chunk)));
  await expect.poll(() => log, PATIENT).toContain('GNOME Shell started');

  const folder = env.XDG_RUNTIME_DIR!;
  env.WAYLAND_DISPLAY = 'wayland-0';
  env.DISPLAY = /public X11 display (:\d+)/.exec(log)![1]!;
  env.XAUTHORITY = join(
    folder,
    readdirSync(folder).find((name) => name.startsWith('.mutter-Xwaylandauth'))!,
  );
  const overview = ['string:org.gnome.Shell', 'string:OverviewActive', 'variant:boolean:false'];
  await Promise.all([
    // Admits the tests' own connection.
    desktop.run('xhost', ['+local:']),
    startPortals(
      desktop,
      { gnome: '/usr/libexec/xdg-desktop-portal-gnome', 'gnome-shell': null },
      fromMenu ? { LD_PRELOAD: await buildStandIn(outer, 'menuScope') } : {},
    ),
    callBus(
      desktop,
      'org.gnome.Shell',
      '/org/gnome/Shell',
      'org.freedesktop.DBus.Properties.Set',
      ...overview,
    ),
  ]);
  // No window manager runs outside to give the shell the keyboard.
  const under = await outer.xdotool('mousemove', 640, 500, 'getmouselocation');
  await outer.xdotool('windowfocus', /window:(\d+)/.exec(under)![1]!);
  return desktop;
}

/** Chooses the monitor in the portal's dialog, and shares it. */
export async function answerGnomeSharing(desktop: Desktop): Promise<void> {
  await waitUntilStill(desktop, { x: 500, y: 400, width: 40, height: 20 }, isLight);
  await desktop.xdotool('mousemove', 640, 402, 'click', 1);
  // Share turns a deep blue once it can be pressed.
  await waitUntilStill(
    desktop,
    { x: 818, y: 242, width: 4, height: 4 },
    (look) => pixelAt(look, 0, 0)[0] < 100,
  );
  await desktop.xdotool('mousemove', 852, 250, 'click', 1);
}
