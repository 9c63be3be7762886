import type { Rect } from '../../../core/pixels/geometry.ts';
import type { Connection } from '../../../native/x11/protocol/connection.ts';
import { atom } from '../../../native/x11/protocol/queries.ts';
import { padding, rectangle, u16, u32, u8 } from '../../../native/x11/protocol/wire.ts';

export interface PlainWindow extends Rect {
  /** 0xRRGGBB. */
  readonly colour?: number;
  /** Bypasses the window manager, as a menu does. */
  readonly popup?: boolean;
  readonly clickThrough?: boolean;
  /** Asks to be told what to paint, and never does. */
  readonly paints?: boolean;
  readonly hidden?: boolean;
  readonly parent?: number;
  /** Text is stored as UTF-8, numbers as cardinals, and a list of names as atoms. */
  readonly properties?: Record<string, string | readonly number[] | readonly string[]>;
}

const BACKGROUND_OVERRIDE_AND_EVENTS = (1 << 1) | (1 << 9) | (1 << 11);
const EXPOSURE_MASK = 1 << 15;
const INPUT_OUTPUT = 1;
const SHAPE_INPUT = 2;

export function setProperties(
  x: Connection,
  window: number,
  properties: PlainWindow['properties'] = {},
): void {
  for (const [name, value] of Object.entries(properties)) {
    const isText = typeof value === 'string';
    const type = isText ? 'UTF8_STRING' : typeof value[0] === 'string' ? 'ATOM' : 'CARDINAL';
    const items = isText
      ? [...Buffer.from(value)].map(u8)
      : value.map((item) => u32(typeof item === 'string' ? atom(x, item) : item));
    const header = [window, atom(x, name), atom(x, type), isText ? 8 : 32, items.length].map(u32);
    x.tell({ name: 'ChangeProperty', opcode: 18, fields: [...header, ...items] });
  }
}

/** A window of one colour, with hints that no stock program sets on demand. It lasts as long as `x`. */
export function openPlainWindow(x: Connection, spec: PlainWindow): number {
  const id = x.newId();
  const attributes = [
    BACKGROUND_OVERRIDE_AND_EVENTS,
    spec.colour ?? 0,
    spec.popup ? 1 : 0,
    spec.paints ? EXPOSURE_MASK : 0,
  ];
  const shape = [rectangle(spec), u16(0), u16(INPUT_OUTPUT), u32(0)];
  x.tell({
    name: 'CreateWindow',
    opcode: 1,
    fields: [u32(id), u32(spec.parent ?? x.root), ...shape, ...attributes.map(u32)],
  });
  setProperties(x, id, spec.properties);
  if (spec.clickThrough) {
    const fields = [u8(0), u8(SHAPE_INPUT), padding(2), u32(id), padding(4)];
    x.tell({ name: 'ShapeRectangles', opcode: x.extension('SHAPE')!, detail: 1, fields });
  }
  if (!spec.hidden) x.tell({ name: 'MapWindow', opcode: 8, fields: [u32(id)] });
  return id;
}
