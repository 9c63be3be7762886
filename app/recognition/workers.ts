// The worker threads. One waits a while after its work, since the next picture often shows the same lines.
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { optimiseInForeground } from './optimisers.ts';

/** With V8's own limits, each thread would let some hundred megabytes of garbage pile up. */
export const WORKER_OPTIONS = {
  execArgv: [],
  resourceLimits: { maxYoungGenerationSizeMb: 6, maxOldGenerationSizeMb: 1000 },
};

const WAITS_MS = 30_000;

let waiting: { readonly worker: Worker; readonly timer: NodeJS.Timeout } | undefined;

/** Tests and the benchmark import this file as source; everything else runs from a bundle beside the worker's. */
function workerFile(): string {
  const here = dirname(fileURLToPath(import.meta.url));
  return join(here, basename(here) === 'recognition' ? '../../dist' : '.', 'recognition.worker.cjs');
}

/** The one that waits, or a new one. `isAlone` promises that it will read only with the optimisers paused. */
export function takeWorker(isAlone = false): Worker {
  if (!waiting) return startWorker(isAlone);
  const { worker, timer } = waiting;
  waiting = undefined;
  clearTimeout(timer);
  worker.ref();
  return worker;
}

function startWorker(isAlone: boolean): Worker {
  if (!isAlone) optimiseInForeground();
  const worker = new Worker(workerFile(), WORKER_OPTIONS);
  const forget = (): void => void (waiting?.worker === worker && takeWorker());
  return worker.on('error', forget).on('exit', forget);
}

/** A worker that waits does not keep the process alive. */
export function returnWorker(worker: Worker): void {
  void endWaitingWorker();
  worker.unref();
  waiting = { worker, timer: setTimeout(() => void endWaitingWorker(), WAITS_MS).unref() };
}

/** Frees its memory, and with that all that it has read. */
export async function endWaitingWorker(): Promise<void> {
  if (waiting) await takeWorker().terminate();
}
