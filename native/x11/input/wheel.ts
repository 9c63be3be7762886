import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Point } from '../../../core/pixels/geometry.ts';
import type { Wheel } from '../../types.ts';
import { connected, X11, type Connection } from '../protocol/index.ts';

const ABSOLUTE = 0;
const WHEEL_UP = 4;
const WHEEL_DOWN = 5;

export function fakeInput(x: Connection, type: X11.EventType, detail: number, at?: Point): void {
  if (!x.has('XTEST')) throw new ExplainedError(msg('x11.noXTest'));
  x.tell(X11.xTestFakeInput(x.root, type, detail, at));
}

function turn(x: Connection, notches: number): void {
  const button = notches > 0 ? WHEEL_DOWN : WHEEL_UP;
  for (let i = 0; i < Math.abs(notches); i++) {
    fakeInput(x, 'buttonPress', button);
    fakeInput(x, 'buttonRelease', button);
  }
}

export function openX11Wheel(display?: string): Wheel {
  return {
    moveTo: (point) => connected((x) => fakeInput(x, 'motion', ABSOLUTE, point), display),
    turn: (notches) => connected((x) => turn(x, notches), display),
  };
}
