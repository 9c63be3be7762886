import { app } from 'electron';
import { installHotkeysEntry, installMenuEntry } from '../../../native/index.ts';
import { lastingExecutable } from '../../channel/executable.ts';
import { hotkeysEntry, menuEntry } from './desktop-entry.ts';
import { launchArguments } from './login.ts';
import { builtFile } from './paths.ts';

const icon = (): string => builtFile('icons', 'icon.svg');

/** Comes before the first question to a portal. */
export const addAppToMenu = (): Promise<void> =>
  installMenuEntry(() => ({
    text: menuEntry(lastingExecutable(), launchArguments()),
    icon: icon(),
    // A plain Electron runs any script. An AppImage's file is not the executable that KWin sees.
    isOwnExecutable: app.isPackaged && lastingExecutable() === process.execPath,
  }));

/** Comes before the hotkeys are bound. */
export const addHotkeysToMenu = (): Promise<void> =>
  installHotkeysEntry((id) => ({ text: hotkeysEntry(lastingExecutable(), id), icon: icon() }));
