// Electron runs promise callbacks after each of Chromium's own tasks. A native callback (a dialog's answer, a hotkey,
// a window message) is no such task, so what it resolves would wait until something else happens to wake the app.

const WAKE_EVERY_MS = 25;

/** Has pending promise callbacks run now. */
export function wake(): void {
  // The global one, which Electron wraps so that it wakes Node's loop.
  setImmediate(() => undefined);
}

/** Wraps a listener that native code calls, so that it runs as an ordinary task. */
export function asTask<Args extends unknown[]>(
  listener: (...args: Args) => unknown,
): (...args: Args) => void {
  return (...args) => void setImmediate(() => listener(...args));
}

/** For a promise that native code settles where we cannot listen. */
export async function stayingAwake<Value>(pending: Promise<Value>): Promise<Value> {
  const timer = setInterval(() => undefined, WAKE_EVERY_MS);
  try {
    return await pending;
  } finally {
    clearInterval(timer);
  }
}
