import { app } from 'electron';
import { logFile } from '../channel/address.ts';
import { openLog } from './log.ts';
import { showProblem } from './windows/toast.ts';

/** A fault in showing the message must not set off message after message. */
const QUIET_MS = 5000;

export const log = openLog(logFile(app.getPath('userData')));

/** Takes the place of Electron's error box, which blocks the app and may open beneath the overlay. */
export function watchForFaults(): void {
  let lastShown = -Infinity;
  const report = (error: unknown): void => {
    void log('Unexpected error', error);
    if (!app.isReady() || performance.now() - lastShown < QUIET_MS) return;
    lastShown = performance.now();
    // Deferred, since a throw inside this handler would end the process.
    setImmediate(() => showProblem('Something went wrong', error));
  };
  process.on('uncaughtException', report).on('unhandledRejection', report);
  app.on('render-process-gone', (_event, _contents, { reason }) => void log(`A page ended: ${reason}`));
  app.on('child-process-gone', (_event, { type, reason }) => void log(`${type} process ended: ${reason}`));
}
