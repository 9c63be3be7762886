// Shares the lines of a picture among the cores.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import { ExplainedError } from '../../core/errors.ts';
import { readLine, type ReadLine } from '../../core/recognition/line.ts';
import type { OpaqueImage } from '../../core/recognition/image.ts';
import type { Reader } from '../../core/recognition/reader.ts';
import type { Strip } from '../../core/recognition/strips.ts';
import type { Failure, LanguageChoice } from './messages.ts';

/** What every thread of the team works from. */
export interface Share extends LanguageChoice {
  readonly task: 'share';
  readonly image: OpaqueImage;
  readonly strips: readonly Strip[];
  /** The first strip that no thread has taken. */
  readonly next: Int32Array;
}

type Taken = [strip: number, line: ReadLine][];

/** Each thread loads an engine of its own, which takes about as long as reading this many characters. */
const CHARACTERS_PER_THREAD = 1200;
const MOST_THREADS = 6;

export async function readLines(
  image: OpaqueImage,
  strips: readonly Strip[],
  { languages, languageFolder }: LanguageChoice,
  reader: Reader,
  onProgress: (done: number) => void,
): Promise<ReadLine[]> {
  const characters = strips.reduce((sum, { box }) => sum + (2 * box.width) / box.height, 0);
  const threads = Math.min(
    availableParallelism(),
    MOST_THREADS,
    Math.ceil(characters / CHARACTERS_PER_THREAD),
  );
  const share: Share = {
    task: 'share',
    image: threads > 1 ? shared(image) : image,
    strips,
    next: new Int32Array(new SharedArrayBuffer(4)),
    languages,
    languageFolder,
  };
  const helpers = Array.from(
    { length: threads - 1 },
    () => new Worker(import.meta.filename, { workerData: share }),
  );
  try {
    const answers = Promise.all(helpers.map(answerOf));
    const own = take(share, reader, onProgress);
    const all = [...own, ...(await answers).flat()];
    return all.sort(([a], [b]) => a - b).map(([, line]) => line);
  } finally {
    await Promise.all(helpers.map((helper) => helper.terminate()));
  }
}

async function answerOf(helper: Worker): Promise<Taken> {
  const [answer] = (await once(helper, 'message')) as [Taken | Failure];
  if ('error' in answer) throw new ExplainedError(answer.error);
  return answer;
}

export function help(share: Share, reader: Reader): void {
  parentPort?.postMessage(take(share, reader));
}

function take({ image, strips, next }: Share, reader: Reader, onProgress?: (done: number) => void): Taken {
  const taken: Taken = [];
  for (let at = Atomics.add(next, 0, 1); at < strips.length; at = Atomics.add(next, 0, 1)) {
    taken.push([at, readLine(image, strips[at]!, reader)]);
    onProgress?.((at + 1) / strips.length);
  }
  return taken;
}

function shared({ width, height, pixels }: OpaqueImage): OpaqueImage {
  const copy = new Uint32Array(new SharedArrayBuffer(pixels.byteLength));
  copy.set(pixels);
  return { width, height, pixels: copy };
}
