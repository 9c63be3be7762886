import { MODES, type HotkeyMap, type ModeId } from '../../../../core/tables/modes.ts';
import type { AppCommands, ClickThroughPins, RecordingControl } from '../../services/commands.ts';
import type { MenuRow } from '../../shell/menus.ts';

const DELAYS_S = [3, 5, 10];

/** Long enough for the menu to fade and for what it covered to be repainted. */
export const MENU_CLOSE_MS = 300;

function recordingRows(recording: RecordingControl): MenuRow[] {
  const label = recording.phase === 'paused' ? 'Resume recording' : 'Pause recording';
  return [
    { label: 'Stop recording', run: () => recording.obey('stop') },
    ...(recording.phase === 'countdown' ? [] : [{ label, run: () => recording.obey('pause') }]),
  ];
}

/** `recording` is given while one runs. */
export function trayMenu(
  modes: readonly ModeId[],
  keys: HotkeyMap,
  commands: AppCommands,
  recording?: RecordingControl,
  pins?: ClickThroughPins,
): MenuRow[][] {
  return [
    ...(recording ? [recordingRows(recording)] : []),
    modes
      .filter((mode) => mode !== 'record' || !recording)
      .map((mode) => ({
        label: MODES[mode].label,
        // GTK's tray menu cannot show keys, and complains when given any.
        key: process.platform === 'linux' ? undefined : keys[mode][0],
        run: () => commands.capture(mode, MENU_CLOSE_MS),
      })),
    DELAYS_S.map((seconds) => ({
      label: `Region in ${seconds} seconds`,
      run: () => commands.capture('region', seconds * 1000),
    })),
    [
      { label: 'Edit a picture…', run: () => commands.editFile() },
      { label: 'Edit the clipboard', run: () => commands.editClipboard() },
      { label: 'Pin the clipboard', run: () => commands.pinClipboard() },
      ...(pins?.areAny ? [{ label: 'Make pins clickable again', run: () => pins.takeClicksAgain() }] : []),
      { label: 'History', run: () => commands.showHistory() },
      { label: 'Open folder', run: () => commands.openFolder() },
    ],
    [
      { label: 'Settings', run: () => commands.showSettings() },
      { label: 'Show keys', run: () => commands.showHome() },
      { label: 'Quit', run: () => commands.quit() },
    ],
  ];
}
