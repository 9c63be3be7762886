import { app } from 'electron';

const unfinished = new Set<Promise<unknown>>();

/** Runs jobs one after another. The app does not quit while any is left. */
export function createWorkQueue(): <Result>(job: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (job) => {
    const result = last.then(job);
    const settled: Promise<unknown> = result.catch(() => undefined).then(() => unfinished.delete(settled));
    unfinished.add(settled);
    last = settled;
    return result;
  };
}

export function finishWorkBeforeQuitting(): void {
  app.on('will-quit', (event) => {
    if (unfinished.size === 0) return;
    event.preventDefault();
    // Electron ignores a quit that is asked for while it is still handling this one.
    void Promise.all(unfinished).then(() => setImmediate(() => app.quit()));
  });
}
