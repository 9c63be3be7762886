import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DesktopWindow } from '../../types.ts';
import { askEach, getAttributes, getProperty, internAtoms, queryTree, valuesOf } from '../protocol/batch.ts';
import type { Connection } from '../protocol/connection.ts';
import { isDrawn } from './stack.ts';
import { CLIENT_MESSAGE, counted, NONE, padding, u32, u8, unlessRefused } from '../protocol/wire.ts';

const EXPOSE = 12;
const EXPOSURE_MASK = 1 << 15;
const SUBSTRUCTURE_NOTIFY_MASK = 1 << 19;
const EVENT_MASK_ATTRIBUTE = 1 << 11;
const REPORT_EVERY_RECTANGLE = 0;

const POLL_MS = 10;
/** A repaint counts as finished after this long without drawing. */
const QUIET_MS = 150;
/** For a window that never stops drawing, and for one that cannot be pinged and has nothing to draw. */
const SETTLE_MS = 1000;
const ANSWER_MS = 3000;

const typeOf = (event: Buffer): number => event.readUInt8(0) & 0x7f;

function takeEvents(x: Connection): Buffer[] {
  const events: Buffer[] = [];
  for (let event = x.nextEvent(); event; event = x.nextEvent()) events.push(event);
  return events;
}

function listen(x: Connection, window: number, mask: number): void {
  const fields = [window, EVENT_MASK_ATTRIBUTE, mask].map(u32);
  unlessRefused(() => x.tell({ name: 'ChangeWindowAttributes', opcode: 2, fields }));
}

function withDescendants(x: Connection, windows: readonly number[]): number[] {
  if (windows.length === 0) return [];
  return [...windows, ...withDescendants(x, askEach(x, windows, queryTree).flatMap(valuesOf))];
}

/** The parts of a window that a program paints. The server fills the others by itself. */
function paintedParts(x: Connection, window: number): number[] {
  const parts = withDescendants(x, [window]);
  const attributes = askEach(x, parts, getAttributes);
  return parts.filter((_, i) => (attributes[i]?.readUInt32LE(32) ?? 0) & EXPOSURE_MASK);
}

/** Has all drawing on the window reported, and gives the type of those events. */
function watchDrawing(x: Connection, window: number): number | null {
  const opcode = x.extension('DAMAGE');
  if (opcode === null) return null;
  x.ask({ name: 'DamageQueryVersion', opcode, detail: 0, fields: [u32(1), u32(1)] });
  const fields = [u32(x.newId()), u32(window), u8(REPORT_EVERY_RECTANGLE)];
  x.tell({ name: 'DamageCreate', opcode, detail: 1, fields });
  return x.ask({ name: 'QueryExtension', opcode: 98, fields: [counted('DAMAGE')] }).readUInt8(10);
}

/** Gives a test for the answer, which goes to the root window. Null if the program takes no pings. */
function ping(x: Connection, window: number): ((event: Buffer) => boolean) | null {
  const { WM_PROTOCOLS, _NET_WM_PING } = internAtoms(x, ['WM_PROTOCOLS', '_NET_WM_PING']);
  if (!valuesOf(x.ask(getProperty(window, WM_PROTOCOLS))).includes(_NET_WM_PING)) return null;
  listen(x, x.root, SUBSTRUCTURE_NOTIFY_MASK);
  const message = [window, WM_PROTOCOLS, _NET_WM_PING, NONE, window, 0, 0].map(u32);
  const fields = [u32(window), u32(NONE), u8(CLIENT_MESSAGE), u8(32), padding(2), ...message];
  x.tell({ name: 'SendEvent', opcode: 25, fields });
  return (event) =>
    typeOf(event) === CLIENT_MESSAGE &&
    event.readUInt32LE(12) === _NET_WM_PING &&
    event.readUInt32LE(20) === window;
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
 * Runs `uncover`, then waits until the program has painted what that laid bare. False if it does not respond.
 * Under a compositor, and for a window in full view, nothing is laid bare and there is no wait.
 */
export async function repaintAfter(
  x: Connection,
  window: DesktopWindow,
  uncover: () => void,
): Promise<boolean> {
  const { drawing, exposed } = x.exclusively(() => {
    for (const part of paintedParts(x, window.id)) listen(x, part, EXPOSURE_MASK);
    uncover();
    const drawing = watchDrawing(x, window.id);
    // This also drops the reports of the server's own drawing.
    return { drawing, exposed: takeEvents(x).some((event) => typeOf(event) === EXPOSE) };
  });
  if (!exposed) return true;

  const isAnswer = ping(x, window.id);
  const start = performance.now();
  let firstSign: number | null = null;
  let lastSign = start;
  let hasDrawn = false;
  for (;;) {
    await sleep(POLL_MS);
    if (!isDrawn(x.queue(getAttributes(window.id))())) return false;
    const now = performance.now();
    const signs = takeEvents(x).filter((event) => typeOf(event) === drawing || isAnswer?.(event));
    hasDrawn ||= signs.some((event) => typeOf(event) === drawing);
    if (signs.length > 0) [firstSign, lastSign] = [firstSign ?? now, now];
    if (firstSign !== null) {
      if (now - firstSign > SETTLE_MS || (hasDrawn && now - lastSign > QUIET_MS)) return true;
    } else if (!isAnswer && now - start > SETTLE_MS && isIdle(window.pid)) return true;
    else if (now - start > ANSWER_MS) return false;
  }
}
