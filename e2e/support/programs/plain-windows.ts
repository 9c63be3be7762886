import type { Rect } from '../../../core/pixels/geometry.ts';
import type { Connection } from '../../../native/x11/protocol/connection.ts';
import { shapeRectangles } from '../../../native/x11/protocol/extensions.ts';
import { changeProperty } from '../../../native/x11/protocol/properties.ts';
import { atom } from '../../../native/x11/protocol/queries.ts';
import { createWindow, mapWindow } from '../../../native/x11/protocol/windows.ts';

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

export function setProperties(
  x: Connection,
  window: number,
  properties: PlainWindow['properties'] = {},
): void {
  for (const [name, value] of Object.entries(properties)) {
    const isText = typeof value === 'string';
    const type = isText ? 'UTF8_STRING' : typeof value[0] === 'string' ? 'ATOM' : 'CARDINAL';
    const items = isText
      ? Buffer.from(value)
      : value.map((item) => (typeof item === 'string' ? atom(x, item) : item));
    x.tell(changeProperty(window, atom(x, name), atom(x, type), items));
  }
}

/** A window of one colour, with hints that no stock program sets on demand. It lasts as long as `x`. */
export function openPlainWindow(x: Connection, spec: PlainWindow): number {
  const id = x.newId();
  const attributes = {
    backgroundPixel: spec.colour ?? 0,
    overrideRedirect: spec.popup ? 1 : 0,
    eventMask: spec.paints ? (['exposure'] as const) : [],
  };
  x.tell(createWindow(id, spec.parent ?? x.root, { bounds: spec, ...attributes }));
  setProperties(x, id, spec.properties);
  if (spec.clickThrough) x.tell(shapeRectangles(id, 'input', 'set', []));
  if (!spec.hidden) x.tell(mapWindow(id));
  return id;
}
