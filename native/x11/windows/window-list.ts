import { intersect, translate, type Rect } from '../../../core/pixels/geometry.ts';
import type { DesktopWindow } from '../../types.ts';
import { isWorthListing } from '../../visibility.ts';
import { readLayout } from '../capture/layout.ts';
import { X11, type Connection, type Query } from '../protocol/index.ts';
import { readStack, type TopLevel } from './stack.ts';

// Only the server is asked, so a hung program holds nothing up.

const ATOM_NAMES = [
  'UTF8_STRING',
  'COMPOUND_TEXT',
  'WM_NAME',
  'WM_CLASS',
  'WM_STATE',
  '_NET_WM_NAME',
  '_NET_WM_PID',
  '_NET_WM_VISIBLE_NAME',
  '_NET_WM_WINDOW_OPACITY',
  '_NET_WM_WINDOW_TYPE',
  '_NET_WM_WINDOW_TYPE_DESKTOP',
  '_NET_WM_WINDOW_TYPE_TOOLTIP',
  '_NET_WM_WINDOW_TYPE_NORMAL',
  '_NET_WM_WINDOW_TYPE_DIALOG',
  '_NET_FRAME_EXTENTS',
  '_GTK_FRAME_EXTENTS',
] as const;
type Atoms = Record<(typeof ATOM_NAMES)[number], number>;

const ICONIC = 3;
const ESCAPE = '\x1b';

export interface ListedWindow {
  readonly window: DesktopWindow;
  readonly topLevel: TopLevel;
  /** One that a user works in, and no panel, menu or notification. */
  readonly isProgram: boolean;
}

function questionsAbout(x: Connection, atoms: Atoms, { id, client }: TopLevel) {
  return {
    attributes: X11.getWindowAttributes(client),
    geometry: X11.getGeometry(client),
    // Relative to the frame, which may have moved since it was measured.
    offset: X11.translateCoordinates(client, id),
    outline: x.has('SHAPE') ? X11.shapeGetRectangles(id, 'bounding') : null,
    clickable: x.has('SHAPE') ? X11.shapeGetRectangles(id, 'input') : null,
    owner: x.has('X-Resource') ? X11.xResQueryClientIds(client) : null,
    pid: X11.getProperty(client, atoms._NET_WM_PID),
    title: X11.getProperty(client, atoms._NET_WM_NAME),
    oldTitle: X11.getProperty(client, atoms.WM_NAME),
    shownTitle: X11.getProperty(client, atoms._NET_WM_VISIBLE_NAME),
    names: X11.getProperty(client, atoms.WM_CLASS),
    state: X11.getProperty(client, atoms.WM_STATE),
    type: X11.getProperty(client, atoms._NET_WM_WINDOW_TYPE),
    opacity: X11.getProperty(client, atoms._NET_WM_WINDOW_OPACITY),
    frameOpacity: X11.getProperty(id, atoms._NET_WM_WINDOW_OPACITY),
    decoration: X11.getProperty(client, atoms._NET_FRAME_EXTENTS),
    shadow: X11.getProperty(client, atoms._GTK_FRAME_EXTENTS),
  };
}
type Questions = ReturnType<typeof questionsAbout>;
/** A window may go at any moment, and then its replies are null. */
type Facts = { [Name in keyof Questions]: ReturnType<NonNullable<Questions[Name]>['read']> | null };

const valuesOf = (property: X11.Property | null): number[] => property?.values ?? [];

function queueFacts(x: Connection, atoms: Atoms, topLevel: TopLevel): () => Facts {
  const queued = Object.entries<Query | null>(questionsAbout(x, atoms, topLevel)).map(
    ([name, request]) => [name, request && x.queue(request)] as const,
  );
  return () => Object.fromEntries(queued.map(([name, collect]) => [name, collect?.() ?? null])) as Facts;
}

function canBeSeen(facts: Facts, atoms: Atoms): boolean {
  const types = valuesOf(facts.type);
  return (
    facts.attributes?.isDrawn === true &&
    // Some window managers keep minimised windows, and those of other workspaces, mapped.
    valuesOf(facts.state)[0] !== ICONIC &&
    !types.includes(atoms._NET_WM_WINDOW_TYPE_DESKTOP) &&
    ![facts.opacity, facts.frameOpacity].some((opacity) => valuesOf(opacity)[0] === 0) &&
    facts.outline !== 0 &&
    (facts.clickable !== 0 || types.includes(atoms._NET_WM_WINDOW_TYPE_TOOLTIP))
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

function boundsOf(facts: Facts, { bounds, border }: TopLevel): { frame: Rect; client: Rect } | null {
  const { geometry, offset } = facts;
  if (!geometry || !offset) return null;
  const own = translate({ ...geometry.bounds, ...offset.point }, bounds.x + border, bounds.y + border);
  // A window that decorates itself draws its shadow inside its own rectangle.
  const shadow = valuesOf(facts.shadow).map((extent) => -extent);
  const decoration = valuesOf(facts.decoration);
  const client = intersect(grow(own, shadow), bounds);
  if (!client) return null;
  const hasExtents = [...shadow, ...decoration].some((extent) => extent !== 0);
  return { client, frame: (hasExtents && intersect(grow(client, decoration), bounds)) || bounds };
}

function textOf(property: X11.Property | null, atoms: Atoms): string {
  if (!property) return '';
  // Many programs put UTF-8 where the standard wants Latin-1.
  const utf8 = property.bytes.toString('utf8');
  const isUtf8 = property.type === atoms.UTF8_STRING || !utf8.includes('\ufffd');
  return isUtf8 ? utf8 : property.bytes.toString('latin1');
}

function titleOf({ title, oldTitle, shownTitle }: Facts, atoms: Atoms): string {
  const old = textOf(oldTitle, atoms);
  // An escape switches Compound Text to another character set. Only a window manager may have decoded that.
  const end = oldTitle?.type === atoms.COMPOUND_TEXT ? old.indexOf(ESCAPE) : -1;
  return textOf(title, atoms) || (end < 0 ? old : textOf(shownTitle, atoms) || old.slice(0, end));
}

function describe(facts: Facts, atoms: Atoms, topLevel: TopLevel): DesktopWindow | null {
  const bounds = canBeSeen(facts, atoms) && boundsOf(facts, topLevel);
  if (!bounds) return null;
  const [instance = '', className = ''] = textOf(facts.names, atoms).split('\0');
  return {
    id: topLevel.client,
    title: titleOf(facts, atoms),
    program: className || instance,
    // The server's word comes first: a sandboxed program knows only its number inside the sandbox.
    pid: facts.owner || valuesOf(facts.pid)[0] || null,
    ...bounds,
    controls: [],
  };
}

/** Topmost first. */
export function listWindows(x: Connection): ListedWindow[] {
  const ids = x.askEach(ATOM_NAMES.map(X11.internAtom));
  const atoms = Object.fromEntries(ATOM_NAMES.map((name, i) => [name, ids[i] ?? X11.NONE])) as Atoms;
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
