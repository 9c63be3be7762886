export const CAPTURE_MODES = [
  'region',
  'allScreens',
  'lastRegion',
  'activeWindow',
  'scrolling',
  'text',
] as const;

export type CaptureMode = (typeof CAPTURE_MODES)[number];

export const CAPTURE_MODE_LABELS: Record<CaptureMode, string> = {
  region: 'Region',
  allScreens: 'All screens',
  lastRegion: 'Last region',
  activeWindow: 'Active window',
  scrolling: 'Scrolling page',
  text: 'Copy text',
};

/** Hotkeys for each mode, spelled as `parseHotkey` reads them. */
export type HotkeyMap = Record<CaptureMode, readonly string[]>;

export const DEFAULT_HOTKEYS: HotkeyMap = {
  region: ['PrintScreen', 'Super+Shift+X'],
  allScreens: ['Shift+PrintScreen'],
  lastRegion: ['Ctrl+PrintScreen'],
  activeWindow: ['Alt+PrintScreen'],
  scrolling: ['Ctrl+Shift+PrintScreen'],
  text: [],
};
