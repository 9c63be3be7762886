import type { SettingsSection } from '../../../../core/ipc/settings.ts';
import type { AppCommands } from '../../services/commands.ts';
import type { Needs } from '../../services/index.ts';
import { startedInBackground } from '../../shell/login.ts';

/** The welcome on the first start, and after that only what is wrong. */
export function greet(
  { hotkeys, settings, state, toasts }: Needs<'hotkeys' | 'settings' | 'state' | 'toasts'>,
  commands: AppCommands,
): void {
  function warn(title: string, problems: readonly string[], section: SettingsSection): void {
    const buttons = [{ label: 'Settings', run: () => commands.showSettings(section) }];
    toasts.show({ tone: 'problem', title, detail: problems.join('\n'), buttons });
  }
  const warnOfFile = (problems: readonly string[]): void =>
    warn('Check the settings file', problems, 'general');
  settings.watchFile(warnOfFile);

  const welcomes = !state.now.welcomed && !startedInBackground();
  if (welcomes) {
    commands.showHome();
    state.remember({ welcomed: true });
  }
  const taken = welcomes ? [] : Object.values(hotkeys.status.problems);
  if (settings.problems.length > 0) warnOfFile([...settings.problems, ...taken]);
  else if (taken.length > 0) warn('A hotkey is taken', taken, 'hotkeys');
}
