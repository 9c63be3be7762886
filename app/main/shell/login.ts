import { app } from 'electron';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { lastingExecutable } from '../../channel/executable.ts';
import { replaceFile } from '../../files/write.ts';
import { autostartEntry, isSwitchedOff } from './desktop-entry.ts';

// The system keeps this setting, not the settings file, since the user can change it there too.

/** Given by a script or at login, when no window is wanted. */
export const BACKGROUND = '--background';

/** macOS passes no arguments at login. */
export const startedInBackground = (): boolean =>
  process.argv.includes(BACKGROUND) ||
  (process.platform === 'darwin' && app.getLoginItemSettings().wasOpenedAtLogin);

/** The launcher gives these, and the app cannot once it has started. */
const LAUNCH_SWITCH = /^--(no-sandbox$|ozone-platform=)/;

const autostartFile = (): string => join(app.getPath('appData'), 'autostart', 'blitsnip.desktop');

/** With `lastingExecutable`, they start this installation again. */
export function launchArguments(): string[] {
  const switches = process.argv.filter((argument) => LAUNCH_SWITCH.test(argument));
  return [...switches, ...(app.isPackaged ? [] : [app.getAppPath()])];
}

const loginArguments = (): string[] => [...launchArguments(), BACKGROUND];

/** Electron quotes the arguments for Windows. macOS starts the bundle, and takes none. */
const loginItem = (): { path?: string; args?: string[] } =>
  process.platform === 'win32' ? { path: lastingExecutable(), args: loginArguments() } : {};

export async function startsAtLogin(): Promise<boolean> {
  if (process.platform !== 'linux') return app.getLoginItemSettings(loginItem()).openAtLogin;
  return readFile(autostartFile(), 'utf8').then(
    (entry) => !isSwitchedOff(entry),
    () => false,
  );
}

export async function setStartAtLogin(openAtLogin: boolean): Promise<void> {
  if (process.platform !== 'linux') return app.setLoginItemSettings({ ...loginItem(), openAtLogin });
  if (!openAtLogin) return rm(autostartFile(), { force: true });
  await mkdir(dirname(autostartFile()), { recursive: true });
  await replaceFile(autostartFile(), Buffer.from(autostartEntry([lastingExecutable(), ...loginArguments()])));
}
