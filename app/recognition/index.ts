// Each call runs in a worker thread of its own.
import { on } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import type { ChosenKind } from '../../core/recognition/secrets/kinds.ts';
import { compilePattern } from '../../core/recognition/secrets/pattern.ts';
import type { RecognisedText, Row, ScannedCode, Secret } from '../../core/recognition/types.ts';
import type { Answer, WorkOrder, LanguageChoice, Report, Results } from './messages.ts';
import { resumeOptimisers } from './optimisers.ts';
import { returnWorker, takeWorker } from './workers.ts';

export interface ReadingOptions {
  /** Called with shares that rise from 0 to 1. */
  readonly onProgress?: (done: number) => void;
  /** Stops the work at once; the call rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Saves a copy: the picture's memory goes to the worker, and after a success comes back through this. */
  readonly lend?: (returned: Bitmap) => void;
  /** The process has little else to do until the answer comes, so V8 may be set for reading alone. */
  readonly isAlone?: boolean;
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
/** Tesseract counts columns in 16 bits, and small type is enlarged for it. */
export const MAX_RECOGNITION_WIDTH = 16_384;

/** Starts a worker, so that it is ready when the picture is. Pass `isAlone` only if every reading will. */
export function prepareToRead({ isAlone }: ReadingOptions = {}): void {
  returnWorker(takeWorker(isAlone));
}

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

async function run<Task extends keyof Results>(
  task: Task,
  bitmap: Bitmap,
  {
    languages,
    languageFolder,
    everyBuiltIn,
    kinds,
    patterns,
    layout,
    onProgress,
    signal,
    lend,
    isAlone = false,
  }: SecretOptions,
): Promise<Results[Task]> {
  signal?.throwIfAborted();
  checkSize(bitmap);
  // A small part of a larger memory, which others may use, cannot be lent.
  const isLent = !!lend && bitmap.data.byteLength > 0.9 * bitmap.data.buffer.byteLength;
  const data = isLent ? bitmap.data : new Uint8Array(bitmap.data);
  const order: WorkOrder = {
    task,
    bitmap: { width: bitmap.width, height: bitmap.height, layout: bitmap.layout, data },
    isLent,
    isAlone,
    layout,
    languages,
    languageFolder,
    everyBuiltIn,
    kinds,
    patterns,
  };
  const worker = takeWorker();
  const stop = (): void => void worker.terminate();
  signal?.addEventListener('abort', stop);
  try {
    worker.postMessage(order, [data.buffer as ArrayBuffer]);
    const { result, returned } = await answerOf(worker, (done) => signal?.aborted || onProgress?.(done));
    signal?.throwIfAborted();
    returnWorker(worker);
    if (returned) lend?.(returned);
    return result as Results[Task];
  } catch (error) {
    await worker.terminate();
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', stop);
    if (isAlone) resumeOptimisers();
  }
}

async function answerOf(worker: Worker, onProgress: (done: number) => unknown): Promise<Answer> {
  for await (const [message] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[Report]>) {
    if ('progress' in message) onProgress(message.progress);
    else if ('error' in message) throw new ExplainedError(message.error);
    else return message;
  }
  throw new ExplainedError(msg('recognition.stopped'));
}
