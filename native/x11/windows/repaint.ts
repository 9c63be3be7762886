import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DesktopWindow } from '../../types.ts';
import { X11, type Connection } from '../protocol/index.ts';
import { atom } from '../protocol/queries.ts';

const POLL_MS = 10;
/** A repaint counts as finished after this long without drawing. */
const QUIET_MS = 150;
/** For a window that never stops drawing, and for one that cannot be pinged and has nothing to draw. */
const SETTLE_MS = 1000;
const ANSWER_MS = 3000;

function withDescendants(x: Connection, windows: readonly number[]): number[] {
  if (windows.length === 0) return [];
  const children = x.askEach(windows.map(X11.queryTree)).flatMap((tree) => tree?.children ?? []);
  return [...windows, ...withDescendants(x, children)];
}

/** The parts of a window that a program paints. The server fills the others by itself. */
function paintedParts(x: Connection, window: number): number[] {
  const parts = withDescendants(x, [window]);
  const attributes = x.askEach(parts.map(X11.getWindowAttributes));
  return parts.filter((_, i) => attributes[i]?.isPainted);
}

/** Has all drawing on the window reported, and gives the type of those events. */
function watchDrawing(x: Connection, window: number): number | null {
  const damage = x.extension('DAMAGE');
  if (!damage) return null;
  x.ask(X11.queryVersion('DAMAGE', 1, 1));
  x.tell(X11.damageCreate(x.newId(), window, 'rawRectangles'));
  return damage.firstEvent;
}

/** Gives a test for the answer, which goes to the root window. Null if the program takes no pings. */
function ping(x: Connection, window: number): ((event: Buffer) => boolean) | null {
  const [protocols, pingAtom] = [atom(x, 'WM_PROTOCOLS'), atom(x, '_NET_WM_PING')];
  if (!x.ask(X11.getProperty(window, protocols)).values.includes(pingAtom)) return null;
  x.tell(X11.changeWindowAttributes(x.root, { eventMask: ['substructure'] }));
  x.tell(X11.sendEvent(window, X11.clientMessage(window, protocols, [pingAtom, X11.NONE, window])));
  return (event) => {
    const answer = X11.asPing(event);
    return answer?.protocol === pingAtom && answer.window === window;
  };
}

/** Waiting for input, as opposed to stopped, spinning or stuck on a disk. */
function isIdle(pid: number | null): boolean {
  try {
    return /^State:\s+S/m.test(readFileSync(`/proc/${pid}/status`, 'latin1'));
  } catch {
    return false;
  }
}

/**
 * Runs `uncover`, then waits until the program has painted what that exposed. False if it does not respond.
 * Under a compositor, and for a window in full view, nothing is exposed and there is no wait.
 */
export async function repaintAfter(
  x: Connection,
  window: DesktopWindow,
  uncover: () => void,
): Promise<boolean> {
  const { drawing, exposed } = x.exclusively(() => {
    for (const part of paintedParts(x, window.id))
      x.tryTell(X11.changeWindowAttributes(part, { eventMask: ['exposure'] }));
    uncover();
    const drawing = watchDrawing(x, window.id);
    // This also drops the reports of the server's own drawing.
    return { drawing, exposed: x.takeEvents().some(X11.asExpose) };
  });
  if (!exposed) return true;

  const isAnswer = ping(x, window.id);
  const start = performance.now();
  let firstSign: number | null = null;
  let lastSign = start;
  let hasDrawn = false;
  for (;;) {
    await sleep(POLL_MS);
    if (!x.queue(X11.getWindowAttributes(window.id))()?.isDrawn) return false;
    const now = performance.now();
    const signs = x.takeEvents().filter((event) => X11.codeOf(event) === drawing || isAnswer?.(event));
    hasDrawn ||= signs.some((event) => X11.codeOf(event) === drawing);
    if (signs.length > 0) [firstSign, lastSign] = [firstSign ?? now, now];
    if (firstSign !== null) {
      if (now - firstSign > SETTLE_MS || (hasDrawn && now - lastSign > QUIET_MS)) return true;
    } else if (!isAnswer && now - start > SETTLE_MS && isIdle(window.pid)) return true;
    else if (now - start > ANSWER_MS) return false;
  }
}
