import { expect } from '@playwright/test';
import { copyFileSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { crop } from '../../../core/pixels/bitmap.ts';
import { Connection } from '../../../native/x11/protocol/connection.ts';
import type { Desktop } from './desktop.ts';
import { openKwinInput } from '../hands/kwin-input.ts';
import { readPicture } from '../pictures/pictures.ts';
import { firstLine } from '../system/processes.ts';
import {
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

/** Left to find a display for XWayland, KWin would delete the socket files of the other tests' X servers. */
const WITH_FREE_DISPLAY = `
import os, socket, sys
listener = socket.socket(socket.AF_UNIX)
for number in range(200, 400):
    try: listener.bind(f'\\0/tmp/.X11-unix/X{number}'); break
    except OSError: pass
listener.listen(); listener.set_inheritable(True)
print(f':{number}', flush=True)
os.execv(sys.argv[1], sys.argv[1:] + ['--xwayland-fd', str(listener.fileno()), '--xwayland-display', f':{number}'])`;

function helper(name: string): string {
  const paths = readdirSync('/usr/lib').map((folder) => join('/usr/lib', folder, 'libexec', name));
  return paths.find((path) => existsSync(path)) ?? join('/usr/libexec', name);
}

export interface PlasmaOptions {
  readonly portals?: boolean;
  /** Side by side, each of the same size. */
  readonly monitors?: number;
}

/** Plasma on Wayland at 1280 by 720. Without a graphics card, only KWin's virtual screen has OpenGL, which captures need. */
export async function startPlasma(
  outer: Desktop,
  { portals = true, monitors = 1 }: PlasmaOptions = {},
): Promise<Desktop> {
  const env: Record<string, string> = {
    ...outer.env,
    DBUS_SYSTEM_BUS_ADDRESS: await startSystemBus(outer),
    XDG_SESSION_TYPE: 'wayland',
    XDG_CURRENT_DESKTOP: 'KDE',
    KDE_FULL_SESSION: 'true',
    KDE_SESSION_VERSION: '5',
    QT_QUICK_BACKEND: 'software',
    LIBGL_ALWAYS_SOFTWARE: '1',
  };
  let xwayland: Connection | undefined;
  let shots = 0;
  const desktop: Desktop = inside(outer, {
    env,
    get x() {
      return (xwayland ??= new Connection(env.DISPLAY));
    },
    xdotool: (...words) => input(...words),
    async screenshot(area) {
      const file = join(outer.home, `.run/screen-${shots++}.bmp`);
      await desktop.run('spectacle', ['-b', '-n', '-i', '-f', '-o', file]);
      const screen = await readPicture(file);
      return area ? crop(screen, area) : screen;
    },
  });

  // KWin looks up there which programs may take screenshots.
  await Promise.all([
    startPipeWire(desktop),
    desktop.run('kbuildsycoca5', [], { env: { QT_QPA_PLATFORM: 'offscreen' } }),
  ]);
  // The installed file asks for a capability that a container may not grant. A copy does not.
  const kwin = join(outer.home, '.run/kwin_wayland');
  copyFileSync('/usr/bin/kwin_wayland', kwin);
  const args = '--virtual --width 1280 --height 720 --xwayland --no-lockscreen --socket wayland-0'.split(' ');
  args.push('--output-count', String(monitors));
  const server = desktop.spawn('/usr/bin/python3', ['-c', WITH_FREE_DISPLAY, kwin, ...args], {
    KWIN_COMPOSE: 'O2',
    LD_PRELOAD: await buildStandIn(outer, 'frameSignal'),
    // For the tests' keyboard and pointer.
    KWIN_WAYLAND_NO_PERMISSION_CHECKS: '1',
  });
  Object.assign(env, {
    DISPLAY: await firstLine(server),
    WAYLAND_DISPLAY: 'wayland-0',
    QT_QPA_PLATFORM: 'wayland',
  });
  await waitForName(desktop, 'org.kde.KWin');
  const manager = (): Promise<string> =>
    desktop.run('xprop', ['-root', '_NET_SUPPORTING_WM_CHECK']).then(String);
  await expect.poll(manager, PATIENT).toContain('window id');
  const input = await openKwinInput(env);
  await input('mousemove', 640, 500);
  if (portals) await startPortals(desktop, { kde: helper('xdg-desktop-portal-kde') });
  return desktop;
}

/** A PATH with every other program. */
export function pathWithoutSpectacle(desktop: Desktop): string {
  const folder = join(desktop.home, 'bin');
  mkdirSync(folder);
  for (const name of readdirSync('/usr/bin'))
    if (name !== 'spectacle') symlinkSync(join('/usr/bin', name), join(folder, name));
  return folder;
}

/** Chooses the monitor in the portal's dialog, and shares it. */
export async function answerPlasmaSharing(desktop: Desktop): Promise<void> {
  await waitUntilStill(desktop, { x: 400, y: 470, width: 480, height: 80 }, isLight);
  await desktop.xdotool('mousemove', 751, 300, 'click', 1, 'mousemove', 759, 603, 'click', 1);
}
