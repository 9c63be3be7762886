import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Point } from '../../../core/pixels/geometry.ts';
import type { Wheel } from '../../types.ts';
import { connected, type Connection } from '../protocol/connection.ts';
import { NONE, padding, u16, u32, u8 } from '../protocol/wire.ts';

const BUTTON_PRESS = 4;
const BUTTON_RELEASE = 5;
const MOTION = 6;
const ABSOLUTE = 0;
const WHEEL_UP = 4;
const WHEEL_DOWN = 5;

export function fakeInput(x: Connection, type: number, detail: number, at: Point = { x: 0, y: 0 }): void {
  const opcode = x.extension('XTEST');
  if (opcode === null) throw new ExplainedError(msg('x11.noXTest'));
  const event = [u8(type), u8(detail), padding(2), u32(NONE), u32(x.root), padding(8)];
  x.tell({ name: 'XTestFakeInput', opcode, detail: 2, fields: [...event, u16(at.x), u16(at.y), padding(8)] });
}

function turn(x: Connection, notches: number): void {
  const button = notches > 0 ? WHEEL_DOWN : WHEEL_UP;
  for (let i = 0; i < Math.abs(notches); i++) {
    fakeInput(x, BUTTON_PRESS, button);
    fakeInput(x, BUTTON_RELEASE, button);
  }
}

export function openX11Wheel(display?: string): Wheel {
  return {
    moveTo: (point) => connected((x) => fakeInput(x, MOTION, ABSOLUTE, point), display),
    turn: (notches) => connected((x) => turn(x, notches), display),
  };
}
