import { once } from 'node:events';
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { messageOf } from '../../../core/errors.ts';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import type { DesktopWindow, WindowPart } from '../../types.ts';
import { openGdiCapture } from '../capture.ts';
import { openGdiWheel } from '../wheel.ts';
import { bind, type Handle, type Win32 } from '../win32.ts';
import { openGdiWindows } from '../windows.ts';
import { openHangingOnPrint, openSpec, pump, trackMenu, type WindowSpec } from './scene.ts';
import { stage, win32 } from './stage.ts';

const WM_CANCELMODE = 0x1f;
const CONTEXT_UNAWARE = -1;

/** Plays the other program. It reports through files in `folder`, and hangs or quits when one named `hang` or `quit` appears. */
export async function showWindows(folder: string, specs: WindowSpec[]): Promise<void> {
  const ids = specs.map((spec) => openSpec(spec));
  pump();
  writeFileSync(join(folder, 'ready'), JSON.stringify({ ids, pid: process.pid }));
  while (!existsSync(join(folder, 'quit'))) {
    if (existsSync(join(folder, 'hang'))) writeFileSync(join(folder, 'hung'), '');
    else for (const turn of pump()) appendFileSync(join(folder, 'wheel'), `${JSON.stringify(turn)}\n`);
    await sleep(10);
  }
}

export const list = (withoutPids: number[] = []): DesktopWindow[] => openGdiWindows().list({ withoutPids });

export const screen = (area: Rect): Promise<Bitmap> => openGdiCapture().grab(area);

const attempt = (id: Handle, part: WindowPart): Promise<Bitmap | string> =>
  openGdiWindows()
    .grab(id, part)
    .then(({ bitmap }) => bitmap, messageOf);

/** Each picture, or the message of its error. */
export async function grab(...wanted: [Handle, WindowPart][]): Promise<(Bitmap | string)[]> {
  const results: (Bitmap | string)[] = [];
  for (const [id, part] of wanted) results.push(await attempt(id, part));
  return results;
}

/** Grabs the first of `specs` in this process: Wine passes WM_PRINT to no other. */
export async function grabOwn(specs: WindowSpec[]): Promise<(Bitmap | string)[]> {
  const [id = 0] = specs.map((spec) => openSpec(spec));
  const pumping = setInterval(pump, 5);
  return grab([id, 'client'], [id, 'frame']).finally(() => clearInterval(pumping));
}

/** Its client area. Wine stretches no window, so this plays a Windows that shows it twice as large as it is drawn. */
export async function grabStretched(spec: WindowSpec): Promise<Bitmap> {
  win32.SetThreadDpiAwarenessContext?.(CONTEXT_UNAWARE);
  const unaware = stage.GetThreadDpiAwarenessContext();
  const id = openSpec(spec);
  const GetWindowInfo: Win32['GetWindowInfo'] = (window, info) => {
    const found = win32.GetWindowInfo(window, info);
    if (window !== id || stage.GetThreadDpiAwarenessContext() === unaware) return found;
    for (const rect of [info.window!, info.client!])
      for (const side of ['left', 'top', 'right', 'bottom'] as const) rect[side] *= 2;
    return found;
  };
  const pumping = setInterval(pump, 5);
  const grabbing = openGdiWindows({ ...win32, GetWindowInfo }).grab(id, 'client');
  return (await grabbing.finally(() => clearInterval(pumping))).bitmap;
}

/** The first of `specs` with a menu open at `at`, and where that lies. A thread that runs this same file holds it. */
export async function grabWithMenu(specs: WindowSpec[], at: Point): Promise<[Bitmap | string, Rect]> {
  if (!isMainThread) {
    const [id = 0] = specs.map((spec) => openSpec(spec));
    pump();
    parentPort?.postMessage(id);
    trackMenu(id, at);
    process.exit();
  }
  const owner = new Worker(process.argv[1]!, { execArgv: [] });
  const [id] = (await once(owner, 'message')) as [Handle];
  const findMenu = (): Rect | undefined => list().find(({ frame }) => frame.x === at.x)?.frame;
  while (!findMenu()) await sleep(10);
  const { SendMessageW } = bind('user32.dll', ['intptr SendMessageW(HANDLE, uint32, uintptr, intptr)']);
  const send = (message: number): unknown =>
    (SendMessageW as (...args: number[]) => unknown)(id, message, 0, 0);
  // The answer to an empty message comes once the menu has been drawn.
  send(0);
  const result: [Bitmap | string, Rect] = [await attempt(id, 'frame'), findMenu()!];
  send(WM_CANCELMODE);
  return result;
}

/** The title of the window in use, while each of `foregrounds` has the keyboard. */
export const titlesInUse = (foregrounds: Handle[]): (string | undefined)[] =>
  foregrounds.map((id) => openGdiWindows({ ...win32, GetForegroundWindow: () => id }).inUse()?.title);

/**
 * A window that answers the first message and never WM_PRINT, so that PrintWindow itself is left waiting. It
 * belongs to a thread that runs this same file. That thread is stuck too, so this process ends only by force.
 */
export async function grabHangingMidway(spec: WindowSpec): Promise<Bitmap | string> {
  if (!isMainThread) {
    parentPort?.postMessage(openHangingOnPrint(spec));
    return new Promise(() => setInterval(pump, 5));
  }
  const owner = new Worker(process.argv[1]!, { execArgv: [] });
  const [id] = (await once(owner, 'message')) as [Handle];
  owner.unref();
  return attempt(id, 'frame');
}

/** Wine's DWM knows neither attribute, so this plays one that cloaks `cloaked` and gives all a shadow. */
export function listWithDwm(cloaked: Handle, shadow: number): DesktopWindow[] {
  const plain = list();
  const DwmGetWindowAttribute: Win32['DwmGetWindowAttribute'] = (id, attribute, value) => {
    const { x = 0, y = 0, width = 0, height = 0 } = plain.find((window) => window.id === id)?.frame ?? {};
    if (attribute === 14) value.set([Number(id === cloaked)]);
    if (attribute === 9) value.set([x + shadow, y, x + width - shadow, y + height - shadow]);
    return 0;
  };
  return openGdiWindows({ ...win32, DwmGetWindowAttribute }).list();
}

export function turnWheel(at: Point, axis: 'x' | 'y', ...turns: number[]): void {
  const wheel = openGdiWheel();
  wheel.moveTo(at);
  for (const notches of turns) wheel.turn(notches, axis);
}
