import { globalShortcut } from 'electron';
import {
  CAPTURE_MODE_LABELS,
  CAPTURE_MODES,
  type CaptureMode,
  type HotkeyMap,
} from '../../core/tables/modes.ts';
import { formatHotkey, parseHotkey, type Hotkey } from '../../core/settings/hotkey.ts';
import type { HotkeyStatus } from '../../core/ipc/settings.ts';
import { hasGlobalHotkeys, openKeyGrabber } from '../../native/index.ts';
import type { KeyGrabber } from '../../native/types.ts';

/** Tried in turn when all of a mode's own keys belong to other programs. */
const SPARE_KEYS: Partial<HotkeyMap> = {
  region: ['Ctrl+Super+X', 'Ctrl+Shift+F9'],
  allScreens: ['Ctrl+Super+A', 'Ctrl+Shift+F10'],
  lastRegion: ['Ctrl+Super+Z', 'Ctrl+Shift+F11'],
  activeWindow: ['Ctrl+Super+W', 'Ctrl+Shift+F8'],
  scrolling: ['Ctrl+Super+L', 'Ctrl+Shift+F7'],
};

const electronGrabber: KeyGrabber = {
  grab: (hotkey, onPress) => globalShortcut.register(formatHotkey(hotkey), onPress),
  release: (hotkey) => globalShortcut.unregister(formatHotkey(hotkey)),
  close: () => globalShortcut.unregisterAll(),
};

/** On X11 Electron accepts PrintScreen and never fires it, so the keys are grabbed natively there. */
export async function openGrabber(): Promise<KeyGrabber> {
  return (await openKeyGrabber()) ?? electronGrabber;
}

/** The system-wide keys that start a capture. */
export class Hotkeys {
  status: HotkeyStatus;
  /** Whether the keys come from the X server directly. */
  readonly onX11: boolean;
  private readonly held = new Map<string, { hotkey: Hotkey; mode: CaptureMode }>();
  private readonly listeners = new Set<() => void>();
  private paused = false;
  private closed = false;

  constructor(
    private readonly grabber: KeyGrabber,
    private wanted: HotkeyMap,
    private readonly onPress: (mode: CaptureMode) => void,
  ) {
    this.onX11 = grabber !== electronGrabber;
    this.status = this.grabAll();
  }

  /** Returns the function that stops listening. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  bind(wanted: HotkeyMap): void {
    this.wanted = wanted;
    if (this.paused || this.closed) return;
    this.releaseAll();
    this.status = this.grabAll();
    for (const listener of this.listeners) listener();
  }

  setPaused(paused: boolean): void {
    if (paused === this.paused) return;
    this.paused = paused;
    if (paused) this.releaseAll();
    else this.bind(this.wanted);
  }

  belongsToAnotherProgram(key: string): boolean {
    const hotkey = parseHotkey(key);
    if (!hotkey || this.held.has(key) || !hasGlobalHotkeys()) return false;
    if (!this.grabber.grab(hotkey, () => undefined)) return true;
    this.grabber.release(hotkey);
    return false;
  }

  close(): void {
    this.closed = true;
    this.grabber.close();
  }

  private releaseAll(): void {
    for (const { hotkey } of this.held.values()) this.grabber.release(hotkey);
    this.held.clear();
  }

  private grab(key: string, mode: CaptureMode): boolean {
    const hotkey = parseHotkey(key);
    if (!hotkey || this.held.has(key) || !this.grabber.grab(hotkey, () => this.onPress(mode))) return false;
    this.held.set(key, { hotkey, mode });
    return true;
  }

  private whoHas(keys: readonly string[]): string[] {
    const foreign = keys.filter((key) => !this.held.has(key));
    const ours = keys.flatMap((key) => {
      const holder = this.held.get(key)?.mode;
      return holder ? [`${key} already starts “${CAPTURE_MODE_LABELS[holder]}”.`] : [];
    });
    return foreign.length > 0 ? [`Another program owns ${foreign.join(' and ')}.`, ...ours] : ours;
  }

  private grabAll(): HotkeyStatus {
    const keys = { ...this.wanted };
    const problems: HotkeyStatus['problems'] = {};
    if (!hasGlobalHotkeys()) {
      for (const mode of CAPTURE_MODES) keys[mode] = [];
      return { keys, problems };
    }
    // Every mode gets its own keys before any takes a spare.
    for (const mode of CAPTURE_MODES) keys[mode] = this.wanted[mode].filter((key) => this.grab(key, mode));
    for (const mode of CAPTURE_MODES) {
      const taken = this.wanted[mode].filter((key) => !keys[mode].includes(key));
      if (taken.length === 0) continue;
      const spare = keys[mode].length === 0 && SPARE_KEYS[mode]?.find((key) => this.grab(key, mode));
      if (spare) keys[mode] = [spare];
      const instead = keys[mode][0] ? `press ${keys[mode][0]}` : 'use the tray menu';
      problems[mode] = [...this.whoHas(taken), `For “${CAPTURE_MODE_LABELS[mode]}”, ${instead}.`].join(' ');
    }
    return { keys, problems };
  }
}
