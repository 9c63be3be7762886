import { globalShortcut, shell } from 'electron';
import { formatHotkey } from '../../../core/settings/hotkey.ts';
import { hasGlobalHotkeys, openKeyGrabber } from '../../../native/index.ts';
import type { KeyGrabber } from '../../../native/types.ts';
import { asTask } from './event-loop.ts';

const electronGrabber: KeyGrabber = {
  grab: (hotkey, onPress) => globalShortcut.register(formatHotkey(hotkey), asTask(onPress)),
  release: (hotkey) => globalShortcut.unregister(formatHotkey(hotkey)),
  close: () => globalShortcut.unregisterAll(),
};

/** Null where programs get no hotkeys. On X11 Electron accepts PrintScreen and never fires it. */
export async function openGrabber(): Promise<KeyGrabber | null> {
  return hasGlobalHotkeys() ? ((await openKeyGrabber()) ?? electronGrabber) : null;
}

/** The page of Windows' settings that takes PrintScreen from Snipping Tool. */
export const openKeyboardSettings = (): Promise<void> =>
  shell.openExternal('ms-settings:easeofaccess-keyboard');
