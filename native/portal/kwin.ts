import { closeSync } from 'node:fs';
import { Socket } from 'node:net';
import { addAbortSignal } from 'node:stream';
import { createBitmap, pixelWords, type Bitmap } from '../../core/pixels/bitmap.ts';
import type { GrabOptions } from '../types.ts';
import { isDesktop, KWIN_SCREENSHOTS } from './desktop.ts';
import type { Argument } from './libdbus.ts';

// KWin's own interface for screenshot programs. Unlike Plasma's portal, it can leave the pointer out.

const SERVICE = {
  destination: KWIN_SCREENSHOTS,
  path: '/org/kde/KWin/ScreenShot2',
  interface: KWIN_SCREENSHOTS,
};
const TIMEOUT_MS = 10_000;
const O_CLOEXEC = 0x80000;

/** Values of QImage::Format. KWin 5.27 sends one of the first three, and newer ones RGBX8888. */
const BLUE_FIRST = [4, 5, 6];
const RED_FIRST = [16, 17, 18];

/** KWin answers first, and then writes the pixels into the pipe. */
async function ask<Result>(
  env: NodeJS.ProcessEnv,
  member: string,
  args: readonly Argument[],
  read: (answer: Map<string, unknown>, pipe: Socket) => Promise<Result>,
  cancelled?: AbortSignal,
): Promise<Result> {
  const { callWithDescriptor } = await import('./libdbus.ts');
  const { libc } = await import('../x11/protocol/libraries.ts');
  const ends = new Int32Array(2);
  if (libc.pipe2(ends, O_CLOEXEC) !== 0) throw new Error('No pipe could be made.');
  const pipe = new Socket({ fd: ends[0], readable: true, writable: false });
  // Within `any`, Node 20 may collect a signal from `AbortSignal.timeout` before it fires.
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(), TIMEOUT_MS);
  const signal = AbortSignal.any([late.signal, ...(cancelled ? [cancelled] : [])]);
  try {
    const calling = callWithDescriptor(env, { ...SERVICE, member }, [...args, ['h', ends[1]!]], signal);
    const [entries] = (await calling.finally(() => closeSync(ends[1]!))) as [[string, [unknown]][]];
    return await read(new Map(entries.map(([key, [value]]) => [key, value])), addAbortSignal(signal, pipe));
  } finally {
    clearTimeout(timer);
    pipe.destroy();
  }
}

async function readPixels(answer: Map<string, unknown>, pipe: Socket): Promise<Bitmap> {
  const [width, height, format] = ['width', 'height', 'format'].map((key) => Number(answer.get(key)));
  if (
    !width ||
    !height ||
    ![...BLUE_FIRST, ...RED_FIRST].includes(format!) ||
    answer.get('stride') !== 4 * width
  )
    throw new Error('KWin sent a kind of picture that is not known.');
  const bitmap = createBitmap({ width, height }, 'bgrx');
  let length = 0;
  for await (const chunk of pipe as AsyncIterable<Buffer>) {
    bitmap.data.set(chunk, length);
    length += chunk.length;
  }
  if (length < bitmap.data.length) throw new Error("KWin's picture is cut short.");
  if (RED_FIRST.includes(format!)) {
    const [words, bytes] = [pixelWords(bitmap), new DataView(bitmap.data.buffer)];
    // Storing big-endian swaps red and blue.
    for (let i = 0; i < words.length; i++) bytes.setUint32(4 * i, words[i]! << 8);
  }
  return bitmap;
}

/** All monitors, at the largest scale. Null on other desktops, and where KWin refuses or fails. */
export async function takeWithKwin(
  env: NodeJS.ProcessEnv,
  { cursor = false, signal }: GrabOptions,
): Promise<Bitmap | null> {
  if (!isDesktop(env, 'KDE')) return null;
  // Since 6.7 KWin would leave out our own windows, and so the pins.
  const options = { 'include-cursor': cursor, 'native-resolution': true, 'hide-caller-windows': false };
  return ask(env, 'CaptureWorkspace', [['a{sv}', options]], readPixels, signal).catch(() => {
    signal?.throwIfAborted();
    return null;
  });
}

/** Whether KWin takes screenshots for this process. It checks that before it finds fault with an empty area. */
export async function kwinAllows(env: NodeJS.ProcessEnv): Promise<boolean> {
  if (!isDesktop(env, 'KDE')) return false;
  const emptyArea = (['i', 'i', 'u', 'u'] as const).map((type) => [type, 0] as const);
  return ask(env, 'CaptureArea', [...emptyArea, ['a{sv}', {}]], () => Promise.resolve(true)).catch(
    (error: unknown) => error instanceof Error && error.name === `${KWIN_SCREENSHOTS}.Error.InvalidArea`,
  );
}
