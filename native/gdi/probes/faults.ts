import { messageOf } from '../../../core/errors.ts';
import { openGdiCapture } from '../capture.ts';
import type { CursorInfo, Handle, IconInfo, Win32 } from '../win32.ts';
import { createCursor, stage, win32 } from './stage.ts';

type Call = keyof Win32;

export interface Outcome {
  /** The call that was made to fail; null in the run without a fault. */
  readonly fault: Call | null;
  readonly error: string | null;
  readonly acquired: number;
  /** The calls whose handles outlived the capture. */
  readonly leaks: Call[];
  readonly dpiContextRestored: boolean;
}

const ACQUIRERS: Call[] = ['GetDC', 'CreateCompatibleDC', 'CreateDIBSection', 'CopyIcon'];
const cursor = createCursor({ size: 32, hotspot: { x: 0, y: 0 }, look: 'red' });

/** Freezes the screen once unhindered, then once for every use of a call in `faults`, with that use failing. */
export async function freezeWithFaults(faults: Call[]): Promise<Outcome[]> {
  const calls: Call[] = [];
  const outcomes = [await freezeWatched(calls, -1)];
  for (const [index, call] of calls.entries()) {
    if (faults.includes(call)) outcomes.push(await freezeWatched([], index));
  }
  return outcomes;
}

async function freezeWatched(calls: Call[], faultAt: number): Promise<Outcome> {
  const handles: [Call, Handle][] = [];
  const released = new Set<unknown>();
  const watched = intercept((call, args, proceed) => {
    if (calls.push(call) - 1 === faultAt) return 0;
    const result = proceed();
    if (ACQUIRERS.includes(call)) handles.push([call, result]);
    if (call === 'ReleaseDC' && result) released.add(args[1]);
    if (call === 'GetIconInfo') {
      const { mask, colour } = args[1] as IconInfo;
      handles.push([call, mask], [call, colour]);
    }
    // Whatever the real cursor is doing, there is one to draw.
    if (call === 'GetCursorInfo') {
      Object.assign(args[0] as CursorInfo, { flags: 1, cursor, position: { x: 9, y: 9 } });
    }
    return result;
  });

  const context = stage.GetThreadDpiAwarenessContext();
  const error = await openGdiCapture(watched)
    .freeze({ cursor: true })
    .then(() => null, messageOf);
  // A released screen context stays a valid object, in the system's cache.
  const leaks = handles.filter(([call, handle]) =>
    call === 'GetDC' ? !released.has(handle) : isAlive(call, handle),
  );
  return {
    fault: calls[faultAt] ?? null,
    error,
    acquired: handles.length,
    leaks: leaks.map(([call]) => call),
    dpiContextRestored: stage.GetThreadDpiAwarenessContext() === context,
  };
}

function isAlive(acquirer: Call, handle: Handle): boolean {
  return (acquirer === 'CopyIcon' ? win32.GetIconInfo(handle, {}) : stage.GetObjectType(handle)) !== 0;
}

function intercept(around: (call: Call, args: unknown[], proceed: () => number) => number): Win32 {
  const calls = Object.entries(win32) as [Call, (...args: unknown[]) => number][];
  const wrapped = calls.map(([call, real]) => [
    call,
    (...args: unknown[]) => around(call, args, () => real(...args)),
  ]);
  return Object.fromEntries(wrapped) as Win32;
}

/** The process-wide DPI calls that a capture makes on a Windows without the calls in `missing`. */
export async function dpiFallbacks(missing: Call[]): Promise<Call[]> {
  const made: Call[] = [];
  const older = intercept((call, _args, proceed) => {
    if (call.startsWith('SetProcess')) made.push(call);
    return proceed();
  });
  for (const call of missing) Reflect.deleteProperty(older, call);
  await openGdiCapture(older).freeze();
  return made;
}
