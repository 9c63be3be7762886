import { app } from 'electron';
import { messageOf, reasonOf } from '../../../core/errors.ts';
import { t } from '../../../core/language/translate.ts';
import { userDataFolder } from '../../channel/paths.ts';
import { FOR_COMMAND } from '../../channel/start.ts';
import { chosenSettingsIn } from '../../files/settings-file.ts';
import { showFatalError } from '../shell/dialogs.ts';
import { Languages } from './language.ts';
import type { Log } from './log.ts';

/** Says why the app cannot run, and exits with 1. */
export async function exitAfterFailedStart(error: unknown, log: Log): Promise<void> {
  console.error(`blitsnip: ${messageOf(error)}`);
  await log('Could not start', error);
  if (!process.argv.includes(FOR_COMMAND)) {
    // The dialog may stay for hours, and must not keep another start from succeeding.
    app.releaseSingleInstanceLock();
    await app.whenReady();
    new Languages(log).apply(chosenSettingsIn(userDataFolder()).language ?? 'system');
    showFatalError(t('dialog.couldNotStart'), t(reasonOf(error)));
  }
  app.exit(1);
}
