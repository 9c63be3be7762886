import { installHotkeysEntry, installMenuEntry } from '../../../native/index.ts';
import { lastingExecutable } from '../../channel/executable.ts';
import { hotkeysEntry, menuEntry } from './desktop-entry.ts';
import { launchArguments } from './login.ts';
import { builtFile } from './paths.ts';

const icon = (): string => builtFile('icons', 'icon.svg');

/** Comes before the first question to a portal. */
export const addAppToMenu = (): Promise<void> =>
  installMenuEntry(() => ({ text: menuEntry(lastingExecutable(), launchArguments()), icon: icon() }));

/** Comes before the hotkeys are bound. */
export const addHotkeysToMenu = (): Promise<void> =>
  installHotkeysEntry((id) => ({ text: hotkeysEntry(lastingExecutable(), id), icon: icon() }));
