import type { Hotkey, Modifier } from '../../core/settings/hotkey.ts';
import type { Shortcut, ShortcutEvents } from '../types.ts';
import { APP_ID, GNOME_HOTKEYS_ID, hasEntry } from './app-id.ts';
import { isDesktop } from './desktop.ts';
import { gnomeKeysIn, listedKeysIn } from './key-names.ts';
import { askPlasmaVersion } from './plasma.ts';
import { register } from './registry.ts';
import { NO_PARENT, plain, Portal, withPortal, type Answer } from './request.ts';

const LIST = 'a(sa{sv})';
const MODIFIERS: Record<Modifier, string> = { Ctrl: 'CTRL', Alt: 'ALT', Super: 'LOGO', Shift: 'SHIFT' };
const KEYSYMS: Record<string, string> = {
  PrintScreen: 'Print',
  Scrolllock: 'Scroll_Lock',
  PageUp: 'Page_Up',
  PageDown: 'Page_Down',
  Space: 'space',
  Enter: 'Return',
};

/** As freedesktop.org's shortcuts specification spells it. */
function triggerOf({ modifiers, key }: Hotkey): string {
  const keysym = KEYSYMS[key] ?? (key.length === 1 ? key.toLowerCase() : key);
  return [...modifiers.map((name) => MODIFIERS[name]), keysym].join('+');
}

function keysById(env: NodeJS.ProcessEnv, list: unknown): Record<string, string[]> {
  const keysIn = isDesktop(env, 'GNOME') ? gnomeKeysIn : listedKeysIn;
  return Object.fromEntries(
    ((list ?? []) as [string, unknown][]).map(([id, about]) => {
      const description = plain(about).trigger_description;
      return [id, typeof description === 'string' ? keysIn(description) : []];
    }),
  );
}

type Offer = readonly (readonly [id: string, about: unknown])[];

/** Gives the desktop's list of the shortcuts that work from now on. Null when the user declines. */
async function activate(
  env: NodeJS.ProcessEnv,
  portal: Portal,
  created: Answer,
  offer: Offer,
): Promise<unknown> {
  const session = created.results.session_handle;
  const list = async (): Promise<unknown> =>
    (await portal.request('GlobalShortcuts.ListShortcuts', ['o', session], {})).results.shortcuts ?? [];
  if (isDesktop(env, 'KDE')) {
    // Before 6.4, every bind opens System Settings. From 6.7.4 on, listed shortcuts do nothing without one.
    const isBefore = await askPlasmaVersion(portal);
    // These take shortcuts only with the session.
    if (isBefore(6, 1)) return created.results.shortcuts ?? [];
    if (isBefore(6, 4)) {
      const known = await list();
      if (offer.every(([id]) => id in keysById(env, known))) return known;
    }
  }
  const { outcome, results } = await portal.request(
    'GlobalShortcuts.BindShortcuts',
    [`o${LIST}s`, session, offer, NO_PARENT],
    {},
  );
  // GNOME 48.0 leaves the code of a good bind uninitialised. A refusal has no list.
  if (isDesktop(env, 'GNOME') && results.shortcuts) return results.shortcuts;
  // Some releases of Plasma send no list after their dialog.
  return outcome === 'done' ? (results.shortcuts ?? list()) : null;
}

const hasShortcuts = async (portal: Portal): Promise<boolean> =>
  Boolean(await portal.property('GlobalShortcuts', 'version'));

/** Whether the hotkeys will go by `GNOME_HOTKEYS_ID`, once that has a desktop entry. */
export const hasGnomeShortcuts = async (env: NodeJS.ProcessEnv): Promise<boolean> =>
  isDesktop(env, 'GNOME') && withPortal(env, hasShortcuts);

async function bind(
  env: NodeJS.ProcessEnv,
  portal: Portal,
  shortcuts: readonly Shortcut[],
  events: ShortcutEvents,
): Promise<boolean> {
  // Since 1.21 the portal gives no shortcuts to a program without an app id.
  const needsDot = isDesktop(env, 'GNOME') && hasEntry(env, GNOME_HOTKEYS_ID);
  await register(env, portal, needsDot ? GNOME_HOTKEYS_ID : APP_ID);
  if (!(await hasShortcuts(portal))) return false;

  const offer: Offer = shortcuts.map(({ id, label, proposed }) => [
    id,
    Object.entries({
      description: ['s', label],
      ...(proposed && { preferred_trigger: ['s', triggerOf(proposed)] }),
    }),
  ]);
  // Plasma files the keys of a program without an app id under this token, so it never changes.
  const options = { session_handle_token: ['s', APP_ID], shortcuts: [LIST, offer] } as const;
  const created = await portal.request('GlobalShortcuts.CreateSession', [''], options);
  const session = created.results.session_handle;
  if (created.outcome !== 'done') return false;
  portal.listen('GlobalShortcuts.Activated', ([from, id]) => from === session && events.onPress(String(id)));
  portal.listen(
    'GlobalShortcuts.ShortcutsChanged',
    ([from, now]) => from === session && events.onKeys(keysById(env, now)),
  );
  const active = await activate(env, portal, created, offer);
  if (active) events.onKeys(keysById(env, active));
  return active !== null;
}

/** They last until this process ends. False where there is no such portal, or the user declines. */
export async function bindPortalShortcuts(
  env: NodeJS.ProcessEnv,
  shortcuts: readonly Shortcut[],
  events: ShortcutEvents,
): Promise<boolean> {
  const portal = await Portal.open(env);
  let isBound = false;
  try {
    isBound = await bind(env, portal, shortcuts, events);
  } finally {
    if (!isBound) portal.close();
  }
  const closed = new Promise((resolve) => portal.listen('Session.Closed', resolve));
  if (isBound)
    void portal
      .within(closed)
      .catch(() => undefined)
      .then(() => {
        portal.close();
        events.onEnd();
      });
  return isBound;
}
