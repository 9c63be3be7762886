import { ExplainedError } from '../../core/errors.ts';
import { joined, msg, type Message } from '../../core/language/message.ts';
import { ScreenOutOfReach } from '../screen-errors.ts';
import type { Handle, Win32 } from './win32.ts';

const ERROR_ACCESS_DENIED = 5;
const ERROR_INVALID_HANDLE = 6;
const ERROR_NOT_ENOUGH_MEMORY = 8;

const OUT_OF_REACH = msg('windows.screenOutOfReach');
const HINTS: Record<number, Message> = {
  [ERROR_ACCESS_DENIED]: OUT_OF_REACH,
  [ERROR_INVALID_HANDLE]: OUT_OF_REACH,
  [ERROR_NOT_ENOUGH_MEMORY]: msg('windows.noMemory'),
};

/** Checks the calls of one piece of work, and owns the handles that they return. */
export interface Scope {
  readonly win32: Win32;
  /** Returns `result`, or throws when it is zero: how nearly every Win32 call fails. */
  check(call: string, result: number): number;
  /** Has `handle` released by the call named `release` when the work ends. */
  own(handle: Handle, release: 'DeleteDC' | 'DeleteObject' | 'DestroyIcon' | 'CloseHandle'): Handle;
  /** Has `undo`, which makes the call named `call`, run when the work ends. */
  defer(call: string, undo: () => number): void;
}

/** A scope that lasts until `release`, which undoes all it acquired, newest first. */
export function openScope(win32: Win32): Scope & { release(): void } {
  const undos: [string, () => number][] = [];
  const defer: Scope['defer'] = (call, undo) => void undos.unshift([call, undo]);
  return {
    win32,
    defer,
    check(call, result) {
      if (!result) throw callError(win32, call);
      return result;
    },
    own(handle, release) {
      defer(release, () => win32[release](handle));
      return handle;
    },
    release() {
      // A warning only: a refused release must cost neither the picture nor the remaining releases.
      for (const [call, undo] of undos) if (!undo()) process.emitWarning(callError(win32, call).message);
    },
  };
}

/**
 * Runs `work`, then releases all it acquired, however it ended. The work must not await: the screen's device
 * context, GDI's batch and the DPI context belong to the thread, and others would run inside them.
 */
export function withScope<T>(win32: Win32, work: (scope: Scope) => T): T {
  const scope = openScope(win32);
  try {
    return work(scope);
  } finally {
    scope.release();
  }
}

function callError(win32: Win32, call: string): Error {
  const code = win32.GetLastError();
  const failure = code
    ? msg('windows.callFailedWithCode', { call, code })
    : msg('windows.callFailed', { call });
  const hint = HINTS[code];
  const Kind = hint === OUT_OF_REACH ? ScreenOutOfReach : ExplainedError;
  return new Kind(hint ? joined([failure, hint], 'sentences') : failure);
}
