import { setTimeout as sleep } from 'node:timers/promises';
import { unlessRefused, X11, type Connection } from '../protocol/index.ts';
import { bypassesWindowManager } from '../protocol/queries.ts';
import { readStack } from '../windows/stack.ts';
import { Keymap } from './keymap.ts';

const POLL_MS = 10;
/** How long a program gets to close one level of its menu. */
const PATIENCE_MS = 1000;

/**
 * Tries a grab that cannot succeed, on a window that does not show, and goes by the reason for the refusal. A real
 * one, however short, would swallow or displace a press.
 */
function pointerIsGrabbed(x: Connection): boolean {
  const hidden = x.newId();
  x.tell(X11.createWindow(hidden, x.root, { bounds: null }));
  // A button that is down grabs the pointer too. Asked in one round trip, no click fits in between.
  const before = x.queue(X11.queryPointer(x.root));
  const grab = x.queue(X11.grabPointer(hidden, 'synchronous'));
  const after = x.queue(X11.queryPointer(x.root));
  const isPressed = [before(), after()].some((pointer) => pointer?.isAnyButtonDown);
  x.tell(X11.destroyWindow(hidden));
  return grab() === 'alreadyGrabbed' && !isPressed;
}

const countPopups = (x: Connection, ours: readonly number[]): number =>
  readStack(x).filter(
    ({ client }) => !ours.includes(client) && unlessRefused(() => bypassesWindowManager(x, client)),
  ).length;

/** A game may grab the pointer too, but shows no window that bypasses the window manager. */
export const hasOpenMenu = (x: Connection, ours: readonly number[]): boolean =>
  pointerIsGrabbed(x) && countPopups(x, ours) > 0;

/**
 * An open menu grabs the pointer and the keyboard, and would swallow the first click. Nothing but Escape makes its
 * program let go. Each further Escape waits until a level has closed, so that none reaches the window behind.
 */
export async function closeOpenMenus(x: Connection, ours: readonly number[]): Promise<void> {
  const others = (): number => countPopups(x, ours);
  while (hasOpenMenu(x, ours)) {
    const escape = new Keymap(x).chordsOf({ modifiers: [], key: 'Escape' })[0]?.[0];
    if (!escape || !x.has('XTEST')) return;
    const before = others();
    x.tell(X11.xTestFakeInput(x.root, 'keyPress', escape.keycode));
    x.tell(X11.xTestFakeInput(x.root, 'keyRelease', escape.keycode));
    for (let waited = 0; others() >= before; waited += POLL_MS) {
      if (waited >= PATIENCE_MS || !pointerIsGrabbed(x)) return;
      await sleep(POLL_MS);
    }
    // A program may take its last menu off the screen a moment before it lets go.
    for (let round = 0; round < 10 && pointerIsGrabbed(x); round++) await sleep(POLL_MS);
  }
}
