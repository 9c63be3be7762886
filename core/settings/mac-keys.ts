import { DEFAULT_HOTKEYS, forEachMode, MODES, type HotkeyMap } from '../tables/modes.ts';

/** A Mac has no PrintScreen, so a mode that has no other key starts with its first spare. */
export const MAC_HOTKEYS: HotkeyMap = forEachMode((mode) => {
  const { hotkeys, spareHotkeys } = MODES[mode];
  const typeable = hotkeys.filter((key) => !key.endsWith('PrintScreen'));
  return typeable.length > 0 || hotkeys.length === 0 ? typeable : spareHotkeys.slice(0, 1);
});

export const defaultHotkeysOn = (platform: string): HotkeyMap =>
  platform === 'darwin' ? MAC_HOTKEYS : DEFAULT_HOTKEYS;

/** As a Mac's keyboard names them. A window's own Ctrl commands answer to Cmd there; a hotkey's Ctrl is Ctrl. */
export function withMacKeyNames(keys: string, kind: 'hotkey' | 'command'): string {
  const named = keys.replace(/\bSuper\b/g, 'Cmd').replace(/\bAlt\b/g, 'Option');
  return kind === 'command' ? named.replace(/\bCtrl\b/g, 'Cmd') : named;
}
