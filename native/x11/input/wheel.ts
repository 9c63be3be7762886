import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Point } from '../../../core/pixels/geometry.ts';
import type { Wheel } from '../../types.ts';
import { connected, X11, type Connection } from '../protocol/index.ts';

const ABSOLUTE = 0;
const WHEEL_BUTTONS = { y: { back: 4, on: 5 }, x: { back: 6, on: 7 } };

export function fakeInput(x: Connection, type: X11.EventType, detail: number, at?: Point): void {
  if (!x.has('XTEST')) throw new ExplainedError(msg('x11.noXTest'));
  x.tell(X11.xTestFakeInput(x.root, type, detail, at));
}

function turn(x: Connection, notches: number, axis: 'x' | 'y'): void {
  const button = WHEEL_BUTTONS[axis][notches > 0 ? 'on' : 'back'];
  for (let i = 0; i < Math.abs(notches); i++) {
    fakeInput(x, 'buttonPress', button);
    fakeInput(x, 'buttonRelease', button);
  }
}

export function openX11Wheel(display?: string): Wheel {
  return {
    usualNotch: 120,
    moveTo: (point) => connected((x) => fakeInput(x, 'motion', ABSOLUTE, point), display),
    turn: (notches, axis = 'y') => connected((x) => turn(x, notches, axis), display),
  };
}
