import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { windowError } from '../window-errors.ts';
import { openScope } from './scope.ts';
import { createSurface, readSurfaces } from './surface.ts';
import type { Handle, Win32 } from './win32.ts';

const ANSWER_MS = 2000;
const PRINT_MS = 5000;

type Outcome = 'printed' | 'refused' | 'hung';

/**
 * PrintWindow waits for the window's program without limit, so it gets a thread that can be abandoned. An
 * empty message goes first, to spare that thread when the program is hung already. The thread's code is text,
 * so that it needs no file of its own beside each bundle.
 */
const THREAD = `
  const { parentPort, workerData: { koffiPath, window, dc } } = require('node:worker_threads');
  const koffi = require(koffiPath);
  const call = (dll, name, ...args) =>
    koffi.load(dll).func('__stdcall', name, 'int', args.map(() => 'intptr'))(...args);
  const WM_NULL = 0, SMTO_ABORTIFHUNG = 2, ERROR_ACCESS_DENIED = 5, PER_MONITOR = -3, PW_RENDERFULLCONTENT = 2;
  const lastError = koffi.load('kernel32.dll').func('uint32 __stdcall GetLastError()');
  try {
    call('user32.dll', 'SetThreadDpiAwarenessContext', PER_MONITOR);
  } catch {
    // Before Windows 10 the setting of the whole process holds.
  }
  const answers = call('user32.dll', 'SendMessageTimeoutW', window, WM_NULL, 0, 0, SMTO_ABORTIFHUNG, ${ANSWER_MS}, 0);
  if (!answers) {
    parentPort.postMessage(lastError() === ERROR_ACCESS_DENIED ? 'refused' : 'hung');
  } else {
    const printed = call('user32.dll', 'PrintWindow', window, dc, PW_RENDERFULLCONTENT);
    call('gdi32.dll', 'GdiFlush');
    parentPort.postMessage(printed ? 'printed' : 'refused');
  }`;

/** Node waits for every thread as it exits, and this one may never return. */
function abandon(win32: Win32, thread: Worker): void {
  const leave = (code: number): void => void win32.TerminateProcess(win32.GetCurrentProcess(), code);
  process.once('exit', leave);
  thread.once('exit', () => process.off('exit', leave)).unref();
}

async function outcomeOf(win32: Win32, thread: Worker): Promise<Outcome> {
  await once(thread, 'online');
  const signal = AbortSignal.timeout(PRINT_MS);
  try {
    return ((await once(thread, 'message', { signal })) as [Outcome])[0];
  } catch (error) {
    if (!signal.aborted) throw error;
    abandon(win32, thread);
    return 'hung';
  }
}

/** Has a window draw itself. `bounds` is its whole rectangle. Null when Windows refuses. */
export async function printWindow(win32: Win32, window: Handle, bounds: Rect): Promise<Bitmap | null> {
  const scope = openScope(win32);
  let ended: Promise<unknown> = Promise.resolve();
  try {
    const surface = createSurface(scope, 0, bounds);
    const workerData = { koffiPath: require.resolve('koffi'), window, dc: surface.dc };
    const thread = new Worker(THREAD, { eval: true, execArgv: [], workerData });
    ended = new Promise((resolve) => thread.once('exit', resolve));
    const outcome = await outcomeOf(win32, thread);
    if (outcome === 'hung') throw windowError(window, win32.IsWindow(window) ? 'hung' : 'gone');
    return outcome === 'printed' ? readSurfaces(scope, [surface], bounds) : null;
  } finally {
    // An abandoned thread may yet draw on the surface.
    void ended.then(() => scope.release());
  }
}
