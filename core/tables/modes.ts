import type { IconName } from './icons.ts';

/** One way to take a snip. Hotkeys are spelled as `parseHotkey` reads them. */
export interface ModeRow {
  readonly label: string;
  readonly icon: IconName;
  readonly hotkeys: readonly string[];
  /** Tried in turn when all of the mode's own keys belong to other programs. */
  readonly spareHotkeys: readonly string[];
  /** What it needs that some desktops lack: other programs' windows, or many frames a second. */
  readonly needs?: 'windows' | 'frames';
  /** For a mode that goes on from a selection: what the overlay asks for, and what it calls Enter. */
  readonly selecting?: { readonly prompt: string; readonly confirmLabel: string };
  /** The overlay's command that takes any selection into this mode. */
  readonly fromOverlay?: { readonly label: string; readonly keys: readonly string[] };
}

const ROWS = {
  region: {
    label: 'Region',
    icon: 'frame',
    hotkeys: ['PrintScreen', 'Super+Shift+X'],
    spareHotkeys: ['Ctrl+Super+X', 'Ctrl+Shift+F9'],
  },
  allScreens: {
    label: 'All screens',
    icon: 'monitor',
    hotkeys: ['Shift+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+A', 'Ctrl+Shift+F10'],
  },
  lastRegion: {
    label: 'Last region',
    icon: 'repeat',
    hotkeys: ['Ctrl+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+Z', 'Ctrl+Shift+F11'],
  },
  activeWindow: {
    label: 'Active window',
    icon: 'window',
    hotkeys: ['Alt+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+W', 'Ctrl+Shift+F8'],
    needs: 'windows',
  },
  scrolling: {
    label: 'Scrolling page',
    icon: 'scrollDown',
    hotkeys: ['Ctrl+Shift+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+L', 'Ctrl+Shift+F7'],
    needs: 'frames',
    selecting: { prompt: 'Select the part that scrolls', confirmLabel: 'Scroll' },
    fromOverlay: { label: 'Scrolling capture', keys: ['L'] },
  },
  text: {
    label: 'Copy text',
    icon: 'text',
    hotkeys: [],
    spareHotkeys: [],
    selecting: { prompt: 'Select the text to copy', confirmLabel: 'Copy text' },
  },
  record: {
    label: 'Record',
    icon: 'video',
    hotkeys: ['Ctrl+Alt+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+R', 'Ctrl+Shift+F6'],
    needs: 'frames',
    selecting: { prompt: 'Select what to record', confirmLabel: 'Record' },
    fromOverlay: { label: 'Record', keys: ['Shift+R'] },
  },
} satisfies Record<string, ModeRow>;

/** Also the mode's name under `hotkeys` in the settings file. */
export type ModeId = keyof typeof ROWS;

/** The hotkeys, the tray, the home window, the settings and the overlay all read this table, in this order. */
export const MODES: Readonly<Record<ModeId, ModeRow>> = ROWS;

export const MODE_IDS = Object.keys(MODES) as ModeId[];

export type HotkeyMap = Record<ModeId, readonly string[]>;

export function forEachMode<Value>(valueOf: (mode: ModeId) => Value): Record<ModeId, Value> {
  return Object.fromEntries(MODE_IDS.map((mode) => [mode, valueOf(mode)])) as Record<ModeId, Value>;
}

export const DEFAULT_HOTKEYS: HotkeyMap = forEachMode((mode) => MODES[mode].hotkeys);
