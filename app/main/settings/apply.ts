import { nativeTheme } from 'electron';
import { isDeepStrictEqual } from 'node:util';
import { applyLimit, withHistory } from '../history/store.ts';
import { updateTextIndex } from '../history/text-index.ts';
import type { Hotkeys } from '../hotkeys.ts';
import { showProblem } from '../windows/toast.ts';
import { onSettingsChange, settings } from './store.ts';

/** Carries out the settings that nothing reads at the moment of use. */
export function keepSettingsApplied(hotkeys: Hotkeys): void {
  nativeTheme.themeSource = settings().theme;
  updateTextIndex();
  onSettingsChange((before) => {
    const now = settings();
    if (now.theme !== before.theme) nativeTheme.themeSource = now.theme;
    if (!isDeepStrictEqual(now.hotkeys, before.hotkeys)) hotkeys.bind(now.hotkeys);
    const readingSettings = ['historyText', 'languages', 'languageFolder'] as const;
    if (readingSettings.some((name) => now[name] !== before[name])) updateTextIndex();
    if (now.historyLimitMb < before.historyLimitMb) {
      withHistory(async (history) => applyLimit(await history.totalBytes())).catch((error: unknown) =>
        showProblem('The history could not be trimmed', error),
      );
    }
  });
}
