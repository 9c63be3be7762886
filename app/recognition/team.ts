// Reads the lines of a picture: each only once, and many of them on several cores.
import { EventEmitter, on } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { ExplainedError, reasonOf } from '../../core/errors.ts';
import type { OpaqueImage } from '../../core/recognition/image.ts';
import { surroundingsOf } from '../../core/recognition/ink.ts';
import { movedLine, readLine, type ReadLine } from '../../core/recognition/line.ts';
import type { Reader } from '../../core/recognition/reader.ts';
import type { Strip } from '../../core/recognition/strips.ts';
import { keyOf, Memo } from './memo.ts';
import type { Failure, LanguageChoice } from './messages.ts';
import { WORKER_OPTIONS } from './workers.ts';

/** What every thread of the team works from. */
export interface Share extends LanguageChoice {
  readonly task: 'share';
  readonly image: OpaqueImage;
  readonly strips: readonly Strip[];
  /** The first strip that no thread has taken. */
  readonly next: Int32Array;
}

export type Taken = [strip: number, line: ReadLine][];

/** Starting a thread takes about as long as reading this many characters. */
const CHARACTERS_PER_THREAD = 1000;
const MOST_THREADS = 6;

export class Team {
  private readonly helpers: Worker[] = [];
  private readonly answers = new EventEmitter();
  /** Each line as if its strip were at the origin. */
  private readonly memo = new Memo<ReadLine>();

  constructor(
    private readonly reader: Reader,
    private readonly choice: LanguageChoice,
  ) {}

  /** Other threads help only with a picture in shared memory. */
  async read(
    image: OpaqueImage,
    strips: readonly Strip[],
    onProgress?: (done: number) => void,
  ): Promise<ReadLine[]> {
    const keys = strips.map((strip) => keyOfStrip(image, strip));
    const lines = new Map(keys.map((key) => [key, this.memo.get(key)]));
    const unread = [...new Map(keys.flatMap((key, at) => (lines.get(key) ? [] : [[key, strips[at]!]])))];
    for (const [at, line] of await this.readAll(
      image,
      unread.map(([, strip]) => strip),
      onProgress,
    )) {
      const [key, { box }] = unread[at]!;
      lines.set(key, this.memo.set(key, movedLine(line, -box.x, -box.y)));
    }
    return strips.map(({ box }, at) => movedLine(lines.get(keys[at]!)!, box.x, box.y));
  }

  /** Ends the other threads. */
  rest(): void {
    for (const helper of this.helpers.splice(0)) void helper.terminate();
  }

  private async readAll(
    image: OpaqueImage,
    strips: Strip[],
    onProgress?: (done: number) => void,
  ): Promise<Taken> {
    const characters = strips.reduce((sum, { box }) => sum + (2 * box.width) / box.height, 0);
    const cores = image.pixels.buffer instanceof SharedArrayBuffer ? availableParallelism() : 1;
    const helpers = Array.from(
      { length: Math.min(cores, MOST_THREADS, Math.ceil(characters / CHARACTERS_PER_THREAD)) - 1 },
      (_, i) => (this.helpers[i] ??= this.startHelper()),
    );
    const next = new Int32Array(new SharedArrayBuffer(4));
    const share: Share = { ...this.choice, task: 'share', image, strips, next };
    for (const helper of helpers) helper.postMessage(share);
    const taken = take(share, this.reader, onProgress);
    if (taken.length === strips.length) return taken;
    // A helper that comes too late takes nothing and does not answer, so nobody waits for it to start.
    for await (const [answer] of on(this.answers, 'answer') as AsyncIterable<[Taken | Failure]>) {
      if ('error' in answer) throw new ExplainedError(answer.error);
      if (taken.push(...answer) === strips.length) break;
    }
    return taken;
  }

  private startHelper(): Worker {
    const helper = new Worker(import.meta.filename, WORKER_OPTIONS);
    const tell = (answer: Taken | Failure): boolean =>
      this.helpers.includes(helper) && this.answers.emit('answer', answer);
    return helper.on('message', tell).on('error', (error) => tell({ error: reasonOf(error) }));
  }
}

function keyOfStrip(image: OpaqueImage, strip: Strip): string {
  const { box, glyphs, letterHeight = 0 } = strip;
  const places = glyphs.flatMap(({ x, y, width, height }) => [x - box.x, y - box.y, width, height]);
  return keyOf(image, surroundingsOf(strip), [letterHeight, ...places]);
}

export function take(
  { image, strips, next }: Share,
  reader: Reader,
  onProgress?: (done: number) => void,
): Taken {
  const taken: Taken = [];
  for (let at = Atomics.add(next, 0, 1); at < strips.length; at = Atomics.add(next, 0, 1)) {
    taken.push([at, readLine(image, strips[at]!, reader)]);
    onProgress?.((at + 1) / strips.length);
  }
  return taken;
}
