import { CancelledError } from './exit.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Whoever sends SIGTERM expects an end within a second, whatever the work is stuck in. */
const GRACE_MS = 700;

/**
 * While `work` runs, Ctrl+C aborts `signal` instead of killing the process, so that the work can stop where it
 * leaves nothing behind. A second Ctrl+C kills as usual.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals): void => {
    controller.abort();
    if (name === 'SIGTERM')
      setTimeout(() => process.removeAllListeners(name).kill(process.pid, name), GRACE_MS).unref();
  };
  for (const name of STOP_SIGNALS) process.once(name, abort);
  try {
    return await work(controller.signal);
  } catch (error) {
    throw controller.signal.aborted ? new CancelledError() : error;
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, abort);
  }
}
