import type { Point } from '../../core/pixels/geometry.ts';
import type { Clicks } from '../types.ts';
import { Connection, GENERIC_EVENT } from './connection.ts';
import { queryPointer } from './queries.ts';
import { padding, u16, u32 } from './wire.ts';

const ALL_MASTER_DEVICES = 1;
const RAW_BUTTON_PRESS = 15;
/** Left, middle and right. Higher numbers are the wheel. */
const LAST_BUTTON = 3;

/** XInput's raw events reach the root window whoever has the pointer, and take nothing from them. Null without it. */
export function watchX11Clicks(display?: string): Clicks | null {
  const x = new Connection(display);
  const opcode = x.extension('XInputExtension');
  if (opcode === null) {
    x.close();
    return null;
  }
  x.ask({ name: 'XIQueryVersion', opcode, detail: 47, fields: [u16(2), u16(2)] });
  const mask = [u16(ALL_MASTER_DEVICES), u16(1), u32(1 << RAW_BUTTON_PRESS)];
  x.tell({ name: 'XISelectEvents', opcode, detail: 46, fields: [u32(x.root), u16(1), padding(2), ...mask] });
  const isClick = (event: Buffer): boolean =>
    event.readUInt8(0) === GENERIC_EVENT &&
    event.readUInt16LE(8) === RAW_BUTTON_PRESS &&
    event.readUInt32LE(16) <= LAST_BUTTON;
  return {
    take(): Point[] {
      let clicked = false;
      for (let event; (event = x.nextEvent());) clicked ||= isClick(event);
      // A raw event does not say where it happened.
      const pointer = clicked && queryPointer(x);
      return pointer ? [pointer.position] : [];
    },
    close: () => x.close(),
  };
}
