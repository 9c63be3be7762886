import { expect } from '@playwright/test';
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { busConfig } from './desktop-config.ts';
import type { Desktop } from './desktop.ts';
import { countDifferences } from '../pictures/pictures.ts';
import { firstLine } from '../system/processes.ts';

// What the Wayland desktops have in common. Their bus starts nothing by itself, so each service is started here.

export const PATIENT = { timeout: 45_000, intervals: [30, 50, 100] };
export const PERMISSION_STORE = 'org.freedesktop.impl.portal.PermissionStore';

type Env = Record<string, string>;

export function callBus(
  desktop: Desktop,
  destination: string,
  path: string,
  ...call: string[]
): Promise<string> {
  return desktop.run('dbus-send', ['--print-reply', `--dest=${destination}`, path, ...call]).then(String);
}

export async function waitForName(desktop: Desktop, name: string, bus = '--session'): Promise<void> {
  const call = ['--dest=org.freedesktop.DBus', '/', 'org.freedesktop.DBus.NameHasOwner', `string:${name}`];
  const owned = (): Promise<string> => desktop.run('dbus-send', [bus, '--print-reply', ...call]).then(String);
  await expect.poll(owned, { ...PATIENT, message: `${name} starts` }).toContain('true');
}

/** So that no desktop under test reaches the machine's own services. */
export async function startSystemBus(desktop: Desktop): Promise<string> {
  const config = join(desktop.home, '.run/system.conf');
  writeFileSync(config, busConfig(join(desktop.home, '.run/system')));
  return firstLine(desktop.spawn('dbus-daemon', ['--nofork', '--print-address', `--config-file=${config}`]));
}

export async function startPipeWire(desktop: Desktop): Promise<void> {
  desktop.spawn('pipewire');
  await expect.poll(() => existsSync(join(desktop.home, '.run/pipewire-0')), PATIENT).toBe(true);
  // It joins each stream to its reader.
  desktop.spawn('wireplumber');
}

/** Starts these back ends, by name and program, and then the portal, which would otherwise look for all installed. */
export async function startPortals(
  desktop: Desktop,
  backEnds: Record<string, string | null>,
  env: Env = {},
): Promise<void> {
  const folder = join(desktop.home, '.run/portals');
  mkdirSync(folder);
  async function start(program: string, name: string): Promise<void> {
    desktop.spawn(program, [], { ...env, XDG_DESKTOP_PORTAL_DIR: folder });
    await waitForName(desktop, name);
  }
  const starting = Object.entries(backEnds).map(async ([name, program]) => {
    const file = `/usr/share/xdg-desktop-portal/portals/${name}.portal`;
    copyFileSync(file, join(folder, basename(file)));
    if (program) await start(program, `org.freedesktop.impl.portal.desktop.${name}`);
  });
  await Promise.all([...starting, start('/usr/libexec/xdg-permission-store', PERMISSION_STORE)]);
  await start('/usr/libexec/xdg-desktop-portal', 'org.freedesktop.portal.Desktop');
}

/** Stores the user's answer to the question about screenshots, as the portal would. */
export async function answerScreenshots(desktop: Desktop, answer: 'yes' | 'no'): Promise<void> {
  const entry = [
    'string:screenshot',
    'boolean:true',
    'string:screenshot',
    'string:',
    `array:string:${answer}`,
  ];
  const path = `/${PERMISSION_STORE.replaceAll('.', '/')}`;
  await callBus(desktop, PERMISSION_STORE, path, `${PERMISSION_STORE}.SetPermission`, ...entry);
}

/**
 * A Wayland session as a desktop, so that `App` and the other helpers work on it: its programs join the session, `x`
 * is XWayland, and keys, pointer and screenshots go through the compositor. It ends with `outer`.
 */
export function inside(outer: Desktop, parts: Partial<Desktop>): Desktop {
  return Object.create(outer, Object.getOwnPropertyDescriptors(parts)) as Desktop;
}

/** Gives a function for the messages that have matched `rule` since. */
export async function watchBus(desktop: Desktop, rule: string): Promise<() => string[]> {
  const monitor = desktop.spawn('dbus-monitor', ['--profile', rule]);
  let log = '';
  monitor.stdout?.on('data', (chunk: Buffer) => (log += String(chunk)));
  // It gives up its name as it begins to watch.
  await expect.poll(() => log, PATIENT).toContain('NameLost');
  return () => log.split('\n').filter((line) => line.includes('org.freedesktop.portal.'));
}

/** As when it crashes. */
export async function endPortal(desktop: Desktop): Promise<void> {
  const question = [
    'org.freedesktop.DBus.GetConnectionUnixProcessID',
    'string:org.freedesktop.portal.Desktop',
  ];
  const reply = await callBus(desktop, 'org.freedesktop.DBus', '/', ...question);
  process.kill(Number(/uint32 (\d+)/.exec(reply)![1]));
}

/** Until `area` looks the same twice, and `isReady` says that it is the look that was waited for. */
export async function waitUntilStill(
  desktop: Desktop,
  area: Rect,
  isReady: (look: Bitmap) => boolean,
): Promise<void> {
  let before: Bitmap | undefined;
  const isStill = async (): Promise<boolean> => {
    const [last, now] = [before, (before = await desktop.screenshot(area))];
    return last !== undefined && isReady(now) && countDifferences(last, now) === 0;
  };
  await expect.poll(isStill, { ...PATIENT, intervals: [150] }).toBe(true);
}

/** Whether most of it is as light as a dialog, which noise is not. */
export function isLight(look: Bitmap): boolean {
  return look.data.filter((value) => value > 220).length > 0.7 * look.data.length;
}
