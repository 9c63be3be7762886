import { globalShortcut } from 'electron';
import {
  CAPTURE_MODE_LABELS,
  CAPTURE_MODES,
  type CaptureMode,
  type HotkeyMap,
} from '../../core/capture-modes.ts';
import { formatHotkey, parseHotkey } from '../../core/hotkey.ts';
import type { HotkeyStatus } from '../../core/ipc/shell.ts';
import { openKeyGrabber } from '../../native/index.ts';
import type { KeyGrabber } from '../../native/types.ts';

/** Tried in turn when all of a mode's own keys belong to other programs. */
const SPARE_KEYS: HotkeyMap = {
  region: ['Ctrl+Super+X', 'Ctrl+Shift+F9'],
  allScreens: ['Ctrl+Super+A', 'Ctrl+Shift+F10'],
  lastRegion: ['Ctrl+Super+Z', 'Ctrl+Shift+F11'],
};

const electronGrabber: KeyGrabber = {
  grab: (hotkey, onPress) => globalShortcut.register(formatHotkey(hotkey), onPress),
  release: (hotkey) => globalShortcut.unregister(formatHotkey(hotkey)),
  close: () => globalShortcut.unregisterAll(),
};

/** On X11 Electron accepts PrintScreen and never fires it, so the keys are grabbed natively there. */
export async function openHotkeys(): Promise<KeyGrabber> {
  return (await openKeyGrabber()) ?? electronGrabber;
}

export function bindHotkeys(
  grabber: KeyGrabber,
  wanted: HotkeyMap,
  onPress: (mode: CaptureMode) => void,
): HotkeyStatus {
  const keys = { ...wanted };
  const problems: string[] = [];
  for (const mode of CAPTURE_MODES) {
    const grab = (text: string): boolean => {
      const hotkey = parseHotkey(text);
      return hotkey !== null && grabber.grab(hotkey, () => onPress(mode));
    };
    const held = wanted[mode].filter(grab);
    const taken = wanted[mode].filter((key) => !held.includes(key));
    const spare = held.length === 0 && taken.length > 0 ? SPARE_KEYS[mode].find(grab) : undefined;
    keys[mode] = spare ? [spare] : held;
    if (taken.length > 0) {
      const instead = keys[mode][0] ? `press ${keys[mode][0]}` : 'use the tray menu';
      problems.push(
        `Another program owns ${taken.join(' and ')}. For “${CAPTURE_MODE_LABELS[mode]}”, ${instead}.`,
      );
    }
  }
  return { keys, problems };
}
