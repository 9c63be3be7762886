// Compares a clip with its redacted copy, frame by frame, as FFmpeg decodes them.
import { spawn } from 'node:child_process';
import type { Size } from '../../../core/pixels/geometry.ts';
import { probe } from '../../support/pictures/video.ts';

/** Levels above grey in both planes of colour, which only the secrets' magenta has. */
const MAGENTA = 14;
/** A step in brightness that is the edge of a letter. */
const EDGE = 64;
/** A box is at 16, give or take what compression does. The darkest ink of a secret is at 79. */
const BLACK = 60;
const FPS = 30;

export interface Verdict {
  readonly frames: number;
  /** Of the clip, those with a secret in them. */
  readonly planted: number;
  /** When each frame of the copy starts that leaves any of a secret's ink uncovered, and where the first of it is. */
  readonly leaks: readonly { time: number; x: number; y: number }[];
  /** Of the edges of all else, the share that is under no box. */
  readonly readable: number;
}

async function* framesOf(path: string, bytes: number): AsyncGenerator<Buffer> {
  const flags = [
    '-v',
    'error',
    '-nostdin',
    '-i',
    path,
    '-vf',
    `fps=${FPS}`,
    '-pix_fmt',
    'yuv420p',
    '-f',
    'rawvideo',
    '-',
  ];
  const frame = Buffer.alloc(bytes);
  let filled = 0;
  for await (const chunk of spawn('ffmpeg', flags, { stdio: ['ignore', 'pipe', 'inherit'] })
    .stdout as AsyncIterable<Buffer>)
    for (let at = 0; at < chunk.length;) {
      const copied = chunk.copy(frame, filled, at);
      at += copied;
      filled = (filled + copied) % bytes;
      if (filled === 0) yield frame;
    }
}

/** The first pixel of each block of two by two that holds a secret's ink. */
function inkIn(frame: Buffer, { width, height }: Size): number[] {
  const [area, found] = [width * height, [] as number[]];
  for (let at = 0; at < area / 4; at++)
    if (frame[area + at]! >= 128 + MAGENTA && frame[1.25 * area + at]! >= 128 + MAGENTA)
      found.push(2 * Math.floor(at / (width / 2)) * width + 2 * (at % (width / 2)));
  return found;
}

/** `film` is what `filmWork` made, and `copy` a redacted clip of it. */
export async function judge(film: string, copy: string): Promise<Verdict> {
  const size = await probe(film);
  const { width, height } = size;
  const copies = framesOf(copy, 1.5 * width * height);
  const leaks = [];
  let [frames, planted, edges, covered] = [0, 0, 0, 0];
  for await (const before of framesOf(film, 1.5 * width * height)) {
    const { value: after } = (await copies.next()) as IteratorResult<Buffer, undefined>;
    if (!after) throw new Error(`${copy} ends after ${frames} frames.`);
    const isBlack = (at: number): boolean => after[at]! <= BLACK;
    const ink = inkIn(before, size);
    const leak = ink.find((at) => ![at, at + 1, at + width, at + width + 1].every(isBlack));
    if (leak !== undefined) leaks.push({ time: frames / FPS, x: leak % width, y: Math.floor(leak / width) });
    const isSecret = new Uint8Array(width * height);
    for (const at of ink)
      for (const row of [-2, 0, 2])
        isSecret.fill(1, Math.max(0, at + row * width - 3), Math.max(0, at + row * width + 4));
    for (let y = 0; y < height; y += 2)
      for (let at = y * width, end = at + width - 1; at < end; at++) {
        if (Math.abs(before[at + 1]! - before[at]!) < EDGE || isSecret[at]) continue;
        edges++;
        if (isBlack(at) && isBlack(at + 1)) covered++;
      }
    planted += Number(ink.length > 0);
    frames++;
  }
  await copies.return(undefined);
  return { frames, planted, leaks, readable: 1 - covered / edges };
}
