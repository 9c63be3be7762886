import { execFile } from 'node:child_process';
import { release } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CAPTURE_MODE_LABELS, CAPTURE_MODES, type CaptureMode } from '../../../core/tables/modes.ts';
import type { Hotkeys } from '../hotkeys.ts';
import type { Page } from '../windows/page.ts';
import { changeSettings, settings } from './store.ts';

/** As hotkeys these would stop working in every program, this one included. */
const EVERYDAY_KEYS = /^(Ctrl\+[ACPSVXYZ]|Ctrl\+Shift\+[SZ]|Alt\+F4)$/;
const FIRST_WINDOWS_11_BUILD = 22_000;
/** A recording that was forgotten must not keep the keyboard or the hotkeys. */
const RECORDING_LIMIT_MS = 30_000;

function conflictOf(key: string, hotkeys: Hotkeys): string | null {
  const owner = CAPTURE_MODES.find((mode) => settings().hotkeys[mode].includes(key));
  if (owner) return `${key} already starts “${CAPTURE_MODE_LABELS[owner]}”.`;
  if (EVERYDAY_KEYS.test(key)) return `Most programs need ${key} for themselves.`;
  return hotkeys.belongsToAnotherProgram(key) ? `Another program owns ${key}.` : null;
}

export async function setKeys(mode: CaptureMode, keys: readonly string[], hotkeys: Hotkeys): Promise<void> {
  for (const key of keys.filter((key) => !settings().hotkeys[mode].includes(key))) {
    const conflict = conflictOf(key, hotkeys);
    if (conflict) throw new Error(conflict);
  }
  await changeSettings({ hotkeys: { [mode]: [...new Set(keys)] } });
}

/** Lets go of the hotkeys while the user presses a new one in `page`. Returns the function that switches this. */
export function keyRecorder(page: Page, hotkeys: Hotkeys): (recording: boolean) => Promise<void> {
  let current: AbortController | null = null;
  const stop = (): void => {
    current?.abort();
    current = null;
    hotkeys.setPaused(false);
  };
  const interrupt = (): void => {
    if (current) page.send('settings:recordingEnded', null);
    stop();
  };
  page.window.on('blur', interrupt).once('closed', stop);

  return async (recording) => {
    stop();
    if (!recording) return;
    const { signal } = (current = new AbortController());
    hotkeys.setPaused(true);
    const timer = setTimeout(interrupt, RECORDING_LIMIT_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
    const x11 = hotkeys.onX11 && (await import('./x11-recorder.ts'));
    if (!x11 || signal.aborted) return;
    signal.addEventListener(
      'abort',
      x11.recordX11Keys((key) => page.send('settings:pressed', key)),
    );
  };
}

/** Windows 11 opens Snipping Tool on PrintScreen unless that is switched off, even when our grab succeeds. */
export async function snippingToolHoldsKey(): Promise<boolean> {
  if (process.platform !== 'win32' || Number(release().split('.')[2]) < FIRST_WINDOWS_11_BUILD) return false;
  const reg = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe');
  const query = ['query', 'HKCU\\Control Panel\\Keyboard', '/v', 'PrintScreenKeyForSnippingEnabled'];
  // Without the value it is on.
  return promisify(execFile)(reg, query, { windowsHide: true }).then(
    ({ stdout }) => !/\b0x0\b/.test(stdout),
    () => true,
  );
}
