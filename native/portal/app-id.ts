import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

// A desktop knows a program by an app id, which is the name of its desktop entry.

/** Menus, autostart, the consent to screenshots and Plasma's hotkeys are all stored under it. */
export const APP_ID = 'blitsnip';

/** For GNOME's hotkeys alone: GNOME 48.3 to 50.1 discards those of an id without a dot. */
export const GNOME_HOTKEYS_ID = 'blitsnip.Hotkeys';

export const userDataHome = (env: NodeJS.ProcessEnv): string =>
  env.XDG_DATA_HOME || join(homedir(), '.local/share');

export const entryIn = (dataFolder: string, id: string): string =>
  join(dataFolder, 'applications', `${id}.desktop`);

/** Whether a package has installed one. */
export function hasSystemEntry(env: NodeJS.ProcessEnv, id: string): boolean {
  const own = entryIn(userDataHome(env), id);
  return (env.XDG_DATA_DIRS || '/usr/local/share:/usr/share')
    .split(':')
    .map((folder) => entryIn(folder, id))
    .some((file) => file !== own && existsSync(file));
}

export const hasEntry = (env: NodeJS.ProcessEnv, id: string): boolean =>
  existsSync(entryIn(userDataHome(env), id)) || hasSystemEntry(env, id);

/** The portal names a program after the systemd unit that the desktop started it in. In a terminal it has no name. */
export function appIdIn(cgroups: string): string {
  const unit = /\/app-([^/\n]+?)(?:-\w*\.scope|(?:@\w*|-autostart)?\.service)$/m.exec(cgroups)?.[1] ?? '';
  // The launcher's name comes first, if at all. A hyphen within the id is escaped.
  return unit.replace(/^[a-z0-9]+-/i, '').replaceAll('\\x2d', '-');
}

export const ownAppId = (): Promise<string> => readFile('/proc/self/cgroup', 'utf8').then(appIdIn, () => '');
