import { MODES, MODE_IDS, type ModeId } from '../../../../core/tables/modes.ts';
import { recordKeys } from '../../../../native/index.ts';
import type { Needs } from '../../services/index.ts';
import type { Hotkeys } from '../../services/hotkeys.ts';
import type { Page } from '../../shell/page.ts';

/** As hotkeys these would stop working in every program, this one included. */
const EVERYDAY_KEYS = /^(Ctrl\+[ACPSVXYZ]|Ctrl\+Shift\+[SZ]|Alt\+F4)$/;
/** A recording that was forgotten must not keep the keyboard or the hotkeys. */
const RECORDING_LIMIT_MS = 30_000;

type KeyNeeds = Needs<'hotkeys' | 'settings'>;

function conflictOf({ hotkeys, settings }: KeyNeeds, key: string): string | null {
  const owner = MODE_IDS.find((mode) => settings.now.hotkeys[mode].includes(key));
  if (owner) return `${key} already starts “${MODES[owner].label}”.`;
  if (EVERYDAY_KEYS.test(key)) return `Most programs need ${key} for themselves.`;
  return hotkeys.belongsToAnotherProgram(key) ? `Another program owns ${key}.` : null;
}

export async function setKeys(services: KeyNeeds, mode: ModeId, keys: readonly string[]): Promise<void> {
  const { settings } = services;
  for (const key of keys.filter((key) => !settings.now.hotkeys[mode].includes(key))) {
    const conflict = conflictOf(services, key);
    if (conflict) throw new Error(conflict);
  }
  await settings.change({ hotkeys: { [mode]: [...new Set(keys)] } });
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
    const letGo = await recordKeys((key) => page.send('settings:pressed', key));
    if (signal.aborted) letGo();
    else signal.addEventListener('abort', letGo);
  };
}
