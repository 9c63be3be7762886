import { msg, type Message } from '../language/message.ts';
import type { IconName } from './icons.ts';

/** One way to take a snip. Hotkeys are spelled as `parseHotkey` reads them. */
export interface ModeRow {
  readonly label: Message;
  readonly icon: IconName;
  readonly hotkeys: readonly string[];
  /** Tried in turn when all of the mode's own keys belong to other programs. */
  readonly spareHotkeys: readonly string[];
  /** What it needs that some desktops lack: other programs' windows, or many frames a second. */
  readonly needs?: 'windows' | 'frames';
  /** For a mode that goes on from a selection: what the overlay asks for, and what it calls Enter. */
  readonly selecting?: { readonly prompt: Message; readonly confirmLabel: Message };
  /** The overlay's command that takes any selection into this mode. */
  readonly fromOverlay?: { readonly label: Message; readonly keys: readonly string[] };
  /** For a mode that runs until it is started again: its name meanwhile. */
  readonly stopLabel?: Message;
}

const ROWS = {
  region: {
    label: msg('mode.region'),
    icon: 'frame',
    hotkeys: ['PrintScreen', 'Super+Shift+X'],
    spareHotkeys: ['Ctrl+Super+X', 'Ctrl+Shift+F9'],
  },
  allScreens: {
    label: msg('mode.allScreens'),
    icon: 'monitor',
    hotkeys: ['Shift+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+A', 'Ctrl+Shift+F10'],
  },
  lastRegion: {
    label: msg('mode.lastRegion'),
    icon: 'repeat',
    hotkeys: ['Ctrl+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+Z', 'Ctrl+Shift+F11'],
  },
  activeWindow: {
    label: msg('mode.activeWindow'),
    icon: 'window',
    hotkeys: ['Alt+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+W', 'Ctrl+Shift+F8'],
    needs: 'windows',
  },
  scrolling: {
    label: msg('mode.scrolling'),
    icon: 'scrollDown',
    hotkeys: ['Ctrl+Shift+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+L', 'Ctrl+Shift+F7'],
    needs: 'frames',
    selecting: { prompt: msg('mode.scrolling.prompt'), confirmLabel: msg('mode.scrolling.confirm') },
    fromOverlay: { label: msg('mode.scrolling.fromOverlay'), keys: ['L'] },
  },
  text: {
    label: msg('mode.text'),
    icon: 'text',
    hotkeys: [],
    spareHotkeys: [],
    selecting: { prompt: msg('mode.text.prompt'), confirmLabel: msg('mode.text') },
  },
  record: {
    label: msg('mode.record'),
    icon: 'video',
    hotkeys: ['Ctrl+Alt+PrintScreen'],
    spareHotkeys: ['Ctrl+Super+R', 'Ctrl+Shift+F6'],
    needs: 'frames',
    selecting: { prompt: msg('mode.record.prompt'), confirmLabel: msg('mode.record') },
    fromOverlay: { label: msg('mode.record'), keys: ['Shift+R'] },
    stopLabel: msg('common.stopRecording'),
  },
  guide: {
    label: msg('mode.guide'),
    icon: 'steps',
    hotkeys: [],
    spareHotkeys: [],
    selecting: { prompt: msg('mode.guide.prompt'), confirmLabel: msg('mode.guide') },
    fromOverlay: { label: msg('mode.guide'), keys: ['Shift+G'] },
    stopLabel: msg('guide.stop'),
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
