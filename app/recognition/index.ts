// Each call runs in a worker thread of its own, which loads the engine and has ended when the call settles.
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import type { ChosenKind } from '../../core/recognition/secrets/kinds.ts';
import { compilePattern } from '../../core/recognition/secrets/pattern.ts';
import type { RecognisedText, Row, ScannedCode, Secret } from '../../core/recognition/types.ts';
import type { WorkOrder, LanguageChoice, Report, Results } from './messages.ts';

export interface ReadingOptions {
  /** Called with shares that rise from 0 to 1. */
  readonly onProgress?: (done: number) => void;
  /** Stops the work at once; the call rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface TextOptions extends ReadingOptions, LanguageChoice {
  /** Keeps the indentation of code, and puts tabs between the cells of a table. */
  readonly layout?: boolean;
}

export interface SecretOptions extends TextOptions {
  readonly kinds?: readonly ChosenKind[];
  /** Regular expressions for further secrets. */
  readonly patterns?: readonly string[];
}

/** Two 8K screens, or a page 1,920 pixels wide and 34,000 tall. */
export const MAX_RECOGNITION_PIXELS = 2 ** 26;
/** The engine counts columns in 16 bits, and small type is enlarged for it. */
export const MAX_RECOGNITION_WIDTH = 16_384;

export async function recogniseText(bitmap: Bitmap, options: TextOptions = {}): Promise<RecognisedText> {
  return run('text', bitmap, options);
}

/** The rows of text in reading order, with the place of every letter. */
export async function locateWords(bitmap: Bitmap, options: TextOptions = {}): Promise<Row[]> {
  return run('words', bitmap, options);
}

/** From top to bottom. */
export async function scanCodes(bitmap: Bitmap, options: ReadingOptions = {}): Promise<ScannedCode[]> {
  return run('codes', bitmap, options);
}

/** Boxes to paint over, from top to bottom. It can miss things, and whoever shows them should say so. */
export async function findSecrets(bitmap: Bitmap, options: SecretOptions = {}): Promise<Secret[]> {
  options.patterns?.forEach(compilePattern);
  return run('secrets', bitmap, options);
}

function checkSize({ width, height }: Size): void {
  if (width * height <= MAX_RECOGNITION_PIXELS && width <= MAX_RECOGNITION_WIDTH) return;
  throw new ExplainedError(
    msg('recognition.tooLarge', {
      width,
      height,
      pixels: MAX_RECOGNITION_PIXELS,
      maxWidth: MAX_RECOGNITION_WIDTH,
    }),
  );
}

/** Tests and the benchmark import this file as source; everything else runs from a bundle beside the worker's. */
function workerFile(): string {
  const here = dirname(fileURLToPath(import.meta.url));
  return join(here, basename(here) === 'recognition' ? '../../dist' : '.', 'recognition.worker.cjs');
}

async function run<Task extends keyof Results>(
  task: Task,
  bitmap: Bitmap,
  { languages, languageFolder, kinds, patterns, layout, onProgress, signal }: SecretOptions,
): Promise<Results[Task]> {
  signal?.throwIfAborted();
  checkSize(bitmap);
  const copy = new Uint8Array(bitmap.data);
  const order: WorkOrder = {
    task,
    bitmap: { width: bitmap.width, height: bitmap.height, layout: bitmap.layout, data: copy },
    layout,
    languages,
    languageFolder,
    kinds,
    patterns,
  };
  // A worker that ends waits for V8's background compiler, which may itself be waiting for that worker to collect
  // garbage. Then neither goes on, and the process cannot even exit. New threads compile in the foreground instead.
  setFlagsFromString('--no-concurrent-recompilation');
  const worker = new Worker(workerFile(), { workerData: order, transferList: [copy.buffer], execArgv: [] });
  const stop = (): void => void worker.terminate();
  signal?.addEventListener('abort', stop);
  try {
    const result = await resultOf(worker, (done) => signal?.aborted || onProgress?.(done));
    signal?.throwIfAborted();
    return result as Results[Task];
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', stop);
    await worker.terminate();
  }
}

function resultOf(worker: Worker, onProgress: (done: number) => unknown): Promise<Results[keyof Results]> {
  return new Promise((resolve, reject) => {
    worker.on('message', (message: Report) => {
      if ('progress' in message) onProgress(message.progress);
      else if ('error' in message) reject(new ExplainedError(message.error));
      else resolve(message.result);
    });
    worker.on('error', reject);
    worker.on('exit', () => reject(new ExplainedError(msg('recognition.stopped'))));
  });
}
