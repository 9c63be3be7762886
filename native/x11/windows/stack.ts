import type { Rect } from '../../../core/pixels/geometry.ts';
import {
  askEach,
  getAttributes,
  getGeometry,
  getProperty,
  queryTree,
  valuesOf,
  type Reply,
} from '../protocol/batch.ts';
import type { Connection } from '../protocol/connection.ts';
import { atom } from '../protocol/queries.ts';
import { readRectangle } from '../protocol/wire.ts';

const INPUT_OUTPUT = 1;
const VIEWABLE = 2;
const MAX_CLIENTS = 65536;

/** A child of the root window: a window manager's frame, or a window that has none. */
export interface TopLevel {
  readonly id: number;
  /** The program's own window, which is `id` itself where there is no frame. */
  readonly client: number;
  readonly visual: number;
  /** With its X border. */
  readonly bounds: Rect;
}

export function isDrawn(attributes: Reply | undefined): attributes is Buffer {
  return attributes?.readUInt16LE(12) === INPUT_OUTPUT && attributes.readUInt8(26) === VIEWABLE;
}

function outerBounds(geometry: Buffer): Rect {
  const inner = readRectangle(geometry, 12);
  const borders = 2 * geometry.readUInt16LE(20);
  return { ...inner, width: inner.width + borders, height: inner.height + borders };
}

/** The managed window inside each frame. Climbing from them is far less work than searching the frames. */
function clientsByFrame(x: Connection): Map<number, number> {
  const managed = valuesOf(x.ask(getProperty(x.root, atom(x, '_NET_CLIENT_LIST'), MAX_CLIENTS)));
  const attributes = askEach(x, managed, getAttributes);
  const found = new Map<number, number>();
  // A frame may hold several windows as tabs, of which the one that shows must be found last.
  const shows = (i: number): number => Number(isDrawn(attributes[i]));
  const clients = managed.map((client, i) => ({ client, at: client, shows: shows(i) }));
  let climbing = clients.sort((a, b) => a.shows - b.shows);
  while (climbing.length > 0) {
    const trees = askEach(x, climbing, ({ at }) => queryTree(at));
    climbing = climbing.flatMap((step, i) => {
      const parent = trees[i]?.readUInt32LE(12);
      if (parent === x.root) found.set(step.at, step.client);
      return parent && parent !== x.root ? { ...step, at: parent } : [];
    });
  }
  return found;
}

/** The top-level windows that are mapped and have pixels, topmost first. */
export function readStack(x: Connection): TopLevel[] {
  const children = valuesOf(x.ask(queryTree(x.root))).reverse();
  const drawn = askEach(x, children, getAttributes).flatMap((attributes, i) =>
    isDrawn(attributes) ? { id: children[i]!, visual: attributes.readUInt32LE(8) } : [],
  );
  const clients = clientsByFrame(x);
  return askEach(x, drawn, ({ id }) => getGeometry(id)).flatMap((geometry, i) => {
    const { id, visual } = drawn[i]!;
    return geometry ? { id, visual, client: clients.get(id) ?? id, bounds: outerBounds(geometry) } : [];
  });
}
