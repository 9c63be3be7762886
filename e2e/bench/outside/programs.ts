import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { electronCommand } from '../../../build/electron/command.ts';
import { ensureElectron } from '../../../build/electron/index.ts';
import { ROOT } from '../../../build/paths.ts';
import { DIM_OPACITY } from '../../../core/pixels/dimming.ts';
import type { Rect, Size } from '../../../core/pixels/geometry.ts';
import { hasCompositor } from '../../../native/x11/protocol/queries.ts';
import { userDataOf } from '../../support/app/app.ts';
import { OPENBOX_CONFIG } from '../../support/desktops/desktop-config.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { firstLine } from '../../support/system/processes.ts';
import { waitForWindow } from '../../support/programs/programs.ts';
import type { Key } from '../../support/hands/screen.ts';

export interface Program {
  readonly name: string;
  readonly copyKeys: readonly Key[];
  configure(desktop: Desktop): void;
  /** Starts a window manager and the program, as a login would. Gives the program's process id. */
  start(desktop: Desktop): Promise<number>;
  /** A part of the help that it shows before anything is selected. */
  controls(size: Size): Rect;
}

export const savedFolder = (desktop: Desktop): string => join(desktop.home, 'Pictures/Blitsnip');

function write(path: string, text: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

async function startOpenbox(desktop: Desktop, bindings = ''): Promise<void> {
  const config = OPENBOX_CONFIG.replace('<keyboard/>', `<keyboard>${bindings}</keyboard>`);
  const path = write(join(desktop.home, '.run/openbox.xml'), config);
  await firstLine(desktop.spawn('openbox', ['--sm-disable', '--config-file', path, '--startup', 'echo']));
}

const untilSucceeds = (task: () => Promise<unknown>): Promise<void> =>
  expect(task).toPass({ timeout: 30_000 });

async function startElectron(desktop: Desktop, entry: string, title: string): Promise<number> {
  await startOpenbox(desktop);
  const args = electronCommand([], desktop.env).args.map((arg) => (arg === ROOT ? entry : arg));
  const { pid } = desktop.spawn((await ensureElectron()).executable, args, {
    ELECTRON_RUN_AS_NODE: undefined,
  });
  await waitForWindow(
    desktop,
    { title, orHidden: true },
    { timeout: 30_000, intervals: [100, 250, 500, 1000] },
  );
  return pid!;
}

export const startBareElectron = (desktop: Desktop): Promise<number> =>
  startElectron(desktop, join(ROOT, 'e2e/bench/outside/bare-electron'), 'Bare');

export const BLITSNIP: Program = {
  name: 'Blitsnip',
  copyKeys: ['Enter'],
  configure: (desktop) =>
    void write(join(userDataOf(desktop), 'state.json'), '{"welcomed":true,"toldOfPng":true}'),
  start(desktop) {
    BLITSNIP.configure(desktop);
    return startElectron(desktop, ROOT, 'Blitsnip overlay');
  },
  controls: ({ width }) => ({ x: width / 2 - 16, y: 30, width: 32, height: 8 }),
};

/** It dims as much as Blitsnip does, saves BMP without asking, and stays off the network. */
const flameshotConfig = (folder: string): string => `[General]
contrastOpacity=${Math.round(DIM_OPACITY * 255)}
savePath=${folder}
savePathFixed=true
saveAsFileExtension=bmp
checkForUpdates=false
showDesktopNotification=false
showStartupLaunchMessage=false
`;

const binding = (command: string): string =>
  `<keybind key="Print"><action name="Execute"><command>${command}</command></action></keybind>`;

export const FLAMESHOT: Program = {
  name: 'Flameshot',
  copyKeys: ['Ctrl', 'C'],
  configure: (desktop) =>
    void write(join(desktop.home, '.config/flameshot/flameshot.ini'), flameshotConfig(savedFolder(desktop))),
  async start(desktop) {
    FLAMESHOT.configure(desktop);
    await desktop.run('flameshot', ['--version']);
    // Flameshot 12 has no hotkey on X11 and no D-Bus call that captures, so its users bind this.
    await startOpenbox(desktop, binding('flameshot gui'));
    const { pid } = desktop.spawn('flameshot');
    const ping = ['--print-reply', '--dest=org.flameshot.Flameshot', '/', 'org.freedesktop.DBus.Peer.Ping'];
    await untilSucceeds(() => desktop.run('dbus-send', ping));
    return pid!;
  },
  controls: ({ width, height }) => ({ x: width / 2 - 16, y: height / 2, width: 32, height: 8 }),
};

/** The program under a compositor that adds no effects, and with `env`. */
export const composited = (program: Program, env: Record<string, string> = {}): Program => ({
  ...program,
  async start(desktop) {
    Object.assign(desktop.env, env);
    desktop.spawn('picom', ['--config', '/dev/null', '--backend', 'xrender', '--no-vsync']);
    await expect.poll(() => hasCompositor(desktop.x)).toBe(true);
    return program.start(desktop);
  },
});

/** Nothing of the program runs until PrintScreen starts its `gui`. Gives the X server's process id. */
export const notRunning = (program: Program, command: string): Program => ({
  ...program,
  async start(desktop) {
    program.configure(desktop);
    await startOpenbox(desktop, binding(`${command} gui`));
    return desktop.serverPid!;
  },
});
