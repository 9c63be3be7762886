import { setTimeout as sleep } from 'node:timers/promises';
import { askEach } from '../protocol/batch.ts';
import type { Connection } from '../protocol/connection.ts';
import { INPUT } from '../protocol/input-events.ts';
import { Keymap } from './keymap.ts';
import { bypassesWindowManager } from '../protocol/requests.ts';
import { readStack } from '../windows/stack.ts';
import { fakeInput } from './wheel.ts';
import { padding, rectangle, u16, u32, unlessRefused } from '../protocol/wire.ts';

const INPUT_ONLY = 2;
const ALREADY_GRABBED = 1;
const ANY_BUTTON_DOWN = 0x1f00;
const POLL_MS = 10;
/** How long a program gets to close one level of its menu. */
const PATIENCE_MS = 1000;

/**
 * Tries a grab that cannot succeed, on a window that does not show, and goes by the reason for the refusal. A real
 * one, however short, would swallow or displace a press.
 */
function pointerIsHeld(x: Connection): boolean {
  const hidden = x.newId();
  const shape = [rectangle({ x: 0, y: 0, width: 1, height: 1 }), u16(0), u16(INPUT_ONLY), padding(8)];
  x.tell({ name: 'CreateWindow', opcode: 1, fields: [u32(hidden), u32(x.root), ...shape] });
  const buttons = { name: 'QueryPointer', opcode: 38, fields: [u32(x.root)] };
  const grab = { name: 'GrabPointer', opcode: 26, fields: [u32(hidden), padding(16)] };
  // A button that is down has the pointer too. Asked in one go, no click fits in between.
  const [before, refusal, after] = askEach(x, [buttons, grab, buttons], (request) => request);
  x.tell({ name: 'DestroyWindow', opcode: 4, fields: [u32(hidden)] });
  const isPressed = [before, after].some((reply) => reply && reply.readUInt16LE(24) & ANY_BUTTON_DOWN);
  return refusal?.readUInt8(1) === ALREADY_GRABBED && !isPressed;
}

const countPopups = (x: Connection, ours: readonly number[]): number =>
  readStack(x).filter(
    ({ client }) => !ours.includes(client) && unlessRefused(() => bypassesWindowManager(x, client)),
  ).length;

/** A game may hold the pointer too, but shows no window that bypasses the window manager. */
export const hasOpenMenu = (x: Connection, ours: readonly number[]): boolean =>
  pointerIsHeld(x) && countPopups(x, ours) > 0;

/**
 * An open menu holds the pointer and the keyboard, and would swallow the first click. Nothing but Escape makes its
 * program let go. Each further Escape waits until a level has closed, so that none reaches the window behind.
 */
export async function closeOpenMenus(x: Connection, ours: readonly number[]): Promise<void> {
  const others = (): number => countPopups(x, ours);
  while (hasOpenMenu(x, ours)) {
    const escape = new Keymap(x).chordsOf({ modifiers: [], key: 'Escape' })[0]?.[0];
    if (!escape || x.extension('XTEST') === null) return;
    const before = others();
    for (const type of [INPUT.keyPress, INPUT.keyRelease]) fakeInput(x, type, escape.keycode);
    for (let waited = 0; others() >= before; waited += POLL_MS) {
      if (waited >= PATIENCE_MS || !pointerIsHeld(x)) return;
      await sleep(POLL_MS);
    }
    // A program may take its last menu off the screen a moment before it lets go.
    for (let round = 0; round < 10 && pointerIsHeld(x); round++) await sleep(POLL_MS);
  }
}
