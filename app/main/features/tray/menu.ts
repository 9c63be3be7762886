import { msg } from '../../../../core/language/message.ts';
import { MODES, type HotkeyMap, type ModeId } from '../../../../core/tables/modes.ts';
import type { AppCommands, ClickThroughPins, RecordingControl } from '../../services/commands.ts';
import type { MenuRow } from '../../shell/menus.ts';

const DELAYS_S = [3, 5, 10];

/** Long enough for the menu to fade and for what it covered to be repainted. */
export const MENU_CLOSE_MS = 300;

function recordingRows(recording: RecordingControl): MenuRow[] {
  const label = recording.phase === 'paused' ? msg('tray.resumeRecording') : msg('tray.pauseRecording');
  return [
    { label: msg('common.stopRecording'), run: () => recording.handleCommand('stop') },
    ...(recording.phase === 'countdown' ? [] : [{ label, run: () => recording.handleCommand('pause') }]),
  ];
}

/** `recording` is given while one runs. */
export function trayMenu(
  modes: readonly ModeId[],
  keys: HotkeyMap,
  commands: AppCommands,
  recording?: RecordingControl,
  pins?: ClickThroughPins,
  isTakingGuide = false,
): MenuRow[][] {
  return [
    ...(recording ? [recordingRows(recording)] : []),
    modes
      .filter((mode) => mode !== 'record' || !recording)
      .map((mode) => ({
        label: (mode === 'guide' && isTakingGuide && MODES.guide.stopLabel) || MODES[mode].label,
        // GTK's tray menu cannot show keys, and complains when given any.
        key: process.platform === 'linux' ? undefined : keys[mode][0],
        run: () => commands.capture(mode, MENU_CLOSE_MS),
      })),
    DELAYS_S.map((seconds) => ({
      label: msg('tray.regionIn', { seconds }),
      run: () => commands.capture('region', seconds * 1000),
    })),
    [
      { label: msg('tray.editFile'), run: () => commands.editFile() },
      { label: msg('tray.editClipboard'), run: () => commands.editClipboard() },
      { label: msg('tray.pinClipboard'), run: () => commands.pinClipboard() },
      ...(pins?.areAny ? [{ label: msg('tray.takeClicks'), run: () => pins.takeClicksAgain() }] : []),
      { label: msg('common.history'), run: () => commands.showHistory() },
      { label: msg('common.openFolder'), run: () => commands.openFolder() },
    ],
    [
      { label: msg('common.settings'), run: () => commands.showSettings() },
      { label: msg('tray.showKeys'), run: () => commands.showHome() },
      { label: msg('common.quit'), run: () => commands.quit() },
    ],
  ];
}
