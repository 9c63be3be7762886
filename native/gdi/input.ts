import type { Point } from '../../core/pixels/geometry.ts';
import type { Hotkey } from '../../core/settings/hotkey.ts';
import { inPhysicalPixels } from './dpi.ts';
import type { Scope } from './scope.ts';
import { MODIFIER_KEYS, virtualKey } from './virtual-keys.ts';
import { loadWin32, sizeOf } from './win32.ts';

const INPUT_KEYBOARD = 1;
/** Where the union starts in an INPUT. */
const FIELDS = process.arch === 'ia32' ? 4 : 8;
const KEYEVENTF = { extended: 1, up: 2 };
const MOUSEEVENTF = { move: 1, leftDown: 2, leftUp: 4, rightDown: 8, rightUp: 0x10, anywhere: 0xc000 };
const METRICS = { swappedButtons: 23, left: 76, top: 77, width: 78, height: 79 };
const MAPVK_VK_TO_VSC = 0;
const VK_RMENU = 0xa5;

/** Without the flag, these would be their twins on the number pad. */
const isExtended = (code: number): boolean =>
  (code >= 0x21 && code <= 0x2e) || code === MODIFIER_KEYS.Super || code === VK_RMENU;

export function keyInput(code: number, flags: number): Buffer {
  const input = Buffer.alloc(sizeOf('INPUT'));
  input.writeUInt32LE(INPUT_KEYBOARD);
  input.writeUInt16LE(code, FIELDS);
  // A page learns the key's place from the scan code.
  input.writeUInt16LE(loadWin32().MapVirtualKeyW(code, MAPVK_VK_TO_VSC), FIELDS + 2);
  input.writeUInt32LE(flags | (isExtended(code) ? KEYEVENTF.extended : 0), FIELDS + 4);
  return input;
}

export function mouseInput(flags: number, { x, y }: Point = { x: 0, y: 0 }): Buffer {
  const input = Buffer.alloc(sizeOf('INPUT'));
  input.writeInt32LE(x, FIELDS);
  input.writeInt32LE(y, FIELDS + 4);
  input.writeUInt32LE(flags, FIELDS + 12);
  return input;
}

export function send({ win32, check }: Scope, ...inputs: Buffer[]): void {
  const sent = win32.SendInput(inputs.length, Buffer.concat(inputs), sizeOf('INPUT'));
  check('SendInput', Number(sent === inputs.length));
}

export function pressKeys({ modifiers, key }: Hotkey): void {
  const codes = [...modifiers.map((modifier) => MODIFIER_KEYS[modifier]), virtualKey(key)];
  const downs = codes.map((code) => keyInput(code, 0));
  const ups = codes.map((code) => keyInput(code, KEYEVENTF.up)).reverse();
  inPhysicalPixels(loadWin32(), (scope) => send(scope, ...downs, ...ups));
}

export function movePointer({ x, y }: Point): void {
  inPhysicalPixels(loadWin32(), (scope) => {
    const { win32, check } = scope;
    // SendInput counts 65,536 steps across all monitors. The middle of a pixel survives either rounding.
    const steps = (at: number, start: number, length: number): number =>
      Math.floor(((at - win32.GetSystemMetrics(start) + 0.5) * 65_536) / win32.GetSystemMetrics(length));
    const to = { x: steps(x, METRICS.left, METRICS.width), y: steps(y, METRICS.top, METRICS.height) };
    send(scope, mouseInput(MOUSEEVENTF.move | MOUSEEVENTF.anywhere, to));
    // Between monitors of different scales Windows can miss by a pixel.
    const reached = { x: NaN, y: NaN };
    win32.GetCursorPos(reached);
    if (reached.x !== x || reached.y !== y) check('SetCursorPos', win32.SetCursorPos(x, y));
  });
}

export function setMainButton(down: boolean): void {
  inPhysicalPixels(loadWin32(), (scope) => {
    const { leftDown, leftUp, rightDown, rightUp } = MOUSEEVENTF;
    const swapped = scope.win32.GetSystemMetrics(METRICS.swappedButtons);
    const [press, release] = swapped ? [rightDown, rightUp] : [leftDown, leftUp];
    send(scope, mouseInput(down ? press : release));
  });
}
