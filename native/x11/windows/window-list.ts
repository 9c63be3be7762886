import { intersect, type Rect } from '../../../core/pixels/geometry.ts';
import type { DesktopWindow } from '../../types.ts';
import { isWorthListing } from '../../visibility.ts';
import {
  getAttributes,
  getGeometry,
  getProperty,
  internAtoms,
  textOf,
  valuesOf,
  type Reply,
} from '../protocol/batch.ts';
import type { Connection } from '../protocol/connection.ts';
import { queryClientPid } from '../protocol/requests.ts';
import { readLayout } from '../capture/layout.ts';
import { isDrawn, readStack, type TopLevel } from './stack.ts';
import { readRectangle, u32, u8, type Request } from '../protocol/wire.ts';

// Only the server is asked, so a hung program holds nothing up.

const ATOMS = [
  'UTF8_STRING',
  'COMPOUND_TEXT',
  'WM_NAME',
  'WM_CLASS',
  'WM_STATE',
  '_NET_WM_NAME',
  '_NET_WM_PID',
  '_NET_WM_WINDOW_OPACITY',
  '_NET_WM_WINDOW_TYPE',
  '_NET_WM_WINDOW_TYPE_DESKTOP',
  '_NET_WM_WINDOW_TYPE_TOOLTIP',
  '_NET_WM_WINDOW_TYPE_NORMAL',
  '_NET_WM_WINDOW_TYPE_DIALOG',
  '_NET_FRAME_EXTENTS',
  '_GTK_FRAME_EXTENTS',
] as const;
type Atoms = Record<(typeof ATOMS)[number], number>;

const ICONIC = 3;
const SHAPE_BOUNDING = 0;
const SHAPE_INPUT = 2;

export interface ListedWindow {
  readonly window: DesktopWindow;
  readonly topLevel: TopLevel;
  /** One that a user works in, and no panel, menu or notification. */
  readonly isProgram: boolean;
}

function questionsAbout(x: Connection, atoms: Atoms, { id, client }: TopLevel) {
  const extension = (name: string, request: Omit<Request, 'opcode'>): Request | null => {
    const opcode = x.extension(name);
    return opcode === null ? null : { ...request, opcode };
  };
  const shape = (kind: number): Request | null =>
    extension('SHAPE', { name: 'ShapeGetRectangles', detail: 8, fields: [u32(id), u8(kind)] });
  const resources = x.extension('X-Resource');
  return {
    attributes: getAttributes(client),
    geometry: getGeometry(client),
    position: { name: 'TranslateCoordinates', opcode: 40, fields: [client, x.root, 0].map(u32) },
    outline: shape(SHAPE_BOUNDING),
    clickable: shape(SHAPE_INPUT),
    owner: resources === null ? null : queryClientPid(resources, client),
    pid: getProperty(client, atoms._NET_WM_PID),
    title: getProperty(client, atoms._NET_WM_NAME),
    oldTitle: getProperty(client, atoms.WM_NAME),
    names: getProperty(client, atoms.WM_CLASS),
    state: getProperty(client, atoms.WM_STATE),
    type: getProperty(client, atoms._NET_WM_WINDOW_TYPE),
    opacity: getProperty(client, atoms._NET_WM_WINDOW_OPACITY),
    frameOpacity: getProperty(id, atoms._NET_WM_WINDOW_OPACITY),
    decoration: getProperty(client, atoms._NET_FRAME_EXTENTS),
    shadow: getProperty(client, atoms._GTK_FRAME_EXTENTS),
  };
}
type Facts = Record<keyof ReturnType<typeof questionsAbout>, Reply>;

function queueFacts(x: Connection, atoms: Atoms, topLevel: TopLevel): () => Facts {
  const queued = Object.entries(questionsAbout(x, atoms, topLevel)).map(
    ([name, request]) => [name, request && x.queue(request)] as const,
  );
  return () => Object.fromEntries(queued.map(([name, collect]) => [name, collect?.() ?? null])) as Facts;
}

function canBeSeen(facts: Facts, atoms: Atoms): boolean {
  const types = valuesOf(facts.type);
  const isEmpty = (shape: Reply): boolean => shape?.readUInt32LE(8) === 0;
  return (
    isDrawn(facts.attributes) &&
    // Some window managers keep minimised windows, and those of other workspaces, mapped.
    valuesOf(facts.state)[0] !== ICONIC &&
    !types.includes(atoms._NET_WM_WINDOW_TYPE_DESKTOP) &&
    ![facts.opacity, facts.frameOpacity].some((opacity) => valuesOf(opacity)[0] === 0) &&
    !isEmpty(facts.outline) &&
    (!isEmpty(facts.clickable) || types.includes(atoms._NET_WM_WINDOW_TYPE_TOOLTIP))
  );
}

/** Goes by its type, not by a frame: many programs draw their own title bar. */
function isProgram({ state, type }: Facts, atoms: Atoms): boolean {
  const ordinary = [atoms._NET_WM_WINDOW_TYPE_NORMAL, atoms._NET_WM_WINDOW_TYPE_DIALOG];
  const [first = atoms._NET_WM_WINDOW_TYPE_NORMAL] = valuesOf(type);
  // Only the windows that the window manager has taken have a state.
  return valuesOf(state).length > 0 && ordinary.includes(first);
}

function grow({ x, y, width, height }: Rect, extents: readonly number[]): Rect {
  const [left = 0, right = 0, top = 0, bottom = 0] = extents;
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
}

function boundsOf(facts: Facts, { bounds }: TopLevel): { frame: Rect; client: Rect } | null {
  const { geometry, position } = facts;
  if (!geometry || !position) return null;
  const own = { ...readRectangle(geometry, 12), x: position.readInt16LE(12), y: position.readInt16LE(14) };
  // A window that decorates itself draws its shadow inside its own rectangle.
  const shadow = valuesOf(facts.shadow).map((extent) => -extent);
  const decoration = valuesOf(facts.decoration);
  const client = intersect(grow(own, shadow), bounds);
  if (!client) return null;
  const hasExtents = [...shadow, ...decoration].some((extent) => extent !== 0);
  return { client, frame: (hasExtents && intersect(grow(client, decoration), bounds)) || bounds };
}

function describe(facts: Facts, atoms: Atoms, topLevel: TopLevel): DesktopWindow | null {
  const bounds = canBeSeen(facts, atoms) && boundsOf(facts, topLevel);
  if (!bounds) return null;
  const [instance = '', className = ''] = textOf(facts.names, atoms).split('\0');
  return {
    id: topLevel.client,
    title: textOf(facts.title, atoms) || textOf(facts.oldTitle, atoms),
    program: className || instance,
    // The server's word comes first: a sandboxed program knows only its number inside the sandbox.
    pid: valuesOf(facts.owner)[3] || valuesOf(facts.pid)[0] || null,
    ...bounds,
    controls: [],
  };
}

/** Topmost first. */
export function listWindows(x: Connection): ListedWindow[] {
  const atoms = internAtoms(x, ATOMS);
  const { monitors } = readLayout(x);
  return readStack(x)
    .filter(({ bounds }) => isWorthListing(bounds, monitors))
    .map((topLevel) => ({ topLevel, collect: queueFacts(x, atoms, topLevel) }))
    .flatMap(({ topLevel, collect }) => {
      const facts = collect();
      const window = describe(facts, atoms, topLevel);
      return window ? { window, topLevel, isProgram: isProgram(facts, atoms) } : [];
    });
}
