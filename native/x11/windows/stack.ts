import type { Rect } from '../../../core/pixels/geometry.ts';
import { X11, type Connection } from '../protocol/index.ts';
import { atom } from '../protocol/queries.ts';

const MAX_CLIENTS = 65536;

/** A child of the root window: a window manager's frame, or a window that has none. */
export interface TopLevel {
  readonly id: number;
  /** The program's own window, which is `id` itself where there is no frame. */
  readonly client: number;
  readonly visual: number;
  /** With its X border. */
  readonly bounds: Rect;
  readonly border: number;
}

/** The managed window inside each frame. Climbing from them is far less work than searching the frames. */
function clientsByFrame(x: Connection): Map<number, number> {
  const list = atom(x, '_NET_CLIENT_LIST');
  const managed = x.ask(X11.getProperty(x.root, list, { maxWords: MAX_CLIENTS })).values;
  const attributes = x.askEach(managed.map(X11.getWindowAttributes));
  const found = new Map<number, number>();
  // A frame may hold several windows as tabs, of which the one that shows must be found last.
  const clients = managed.map((client, i) => ({ client, at: client, shows: attributes[i]?.isDrawn ? 1 : 0 }));
  let climbing = clients.sort((a, b) => a.shows - b.shows);
  while (climbing.length > 0) {
    const trees = x.askEach(climbing.map(({ at }) => X11.queryTree(at)));
    climbing = climbing.flatMap((step, i) => {
      const parent = trees[i]?.parent;
      if (parent === x.root) found.set(step.at, step.client);
      return parent && parent !== x.root ? { ...step, at: parent } : [];
    });
  }
  return found;
}

/** The top-level windows that are mapped and have pixels, topmost first. */
export function readStack(x: Connection): TopLevel[] {
  const children = x.ask(X11.queryTree(x.root)).children.reverse();
  const drawn = x
    .askEach(children.map(X11.getWindowAttributes))
    .flatMap((attributes, i) => (attributes?.isDrawn ? { id: children[i]!, visual: attributes.visual } : []));
  const clients = clientsByFrame(x);
  return x.askEach(drawn.map(({ id }) => X11.getGeometry(id))).flatMap((geometry, i) => {
    if (!geometry) return [];
    const [{ id, visual }, { bounds: inner, border }] = [drawn[i]!, geometry];
    const bounds = { ...inner, width: inner.width + 2 * border, height: inner.height + 2 * border };
    return { id, visual, client: clients.get(id) ?? id, bounds, border };
  });
}
