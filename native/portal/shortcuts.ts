import type { Hotkey, Modifier } from '../../core/settings/hotkey.ts';
import type { Shortcut, ShortcutEvents } from '../types.ts';
import { isDesktop } from './desktop.ts';
import { APP_ID } from './permission.ts';
import { NO_PARENT, plain, Portal } from './request.ts';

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

/** The desktop's words for the keys are free text: `Meta+X, Ctrl+Y` on Plasma, `Press <Super>x` on GNOME. */
function keysIn(description: unknown): string[] {
  return (typeof description === 'string' ? description : '')
    .replace(/^Press /, '')
    .replace(/<(\w+)>/g, '$1+')
    .replace(/\+[a-z]\b/g, (letter) => letter.toUpperCase())
    .split(/, | or /)
    .filter(Boolean);
}

const keysById = (list: unknown): Record<string, string[]> =>
  Object.fromEntries(
    ((list ?? []) as [string, unknown][]).map(([id, about]) => [
      id,
      keysIn(plain(about).trigger_description),
    ]),
  );

async function bind(
  env: NodeJS.ProcessEnv,
  portal: Portal,
  shortcuts: readonly Shortcut[],
  events: ShortcutEvents,
): Promise<boolean> {
  // Newer portals give shortcuts only to a program that has named itself, before any other call.
  const registry = {
    interface: 'org.freedesktop.host.portal.Registry',
    member: 'Register',
    signature: 'sa{sv}',
  };
  await portal.within(portal.call({ ...registry, body: [APP_ID, []] }).catch(() => undefined));
  if (!(await portal.property('GlobalShortcuts', 'version'))) return false;

  const list = shortcuts.map(({ id, label, proposed }) => [
    id,
    Object.entries({
      description: ['s', label],
      ...(proposed && { preferred_trigger: ['s', triggerOf(proposed)] }),
    }),
  ]);
  // Plasma files the keys of a program without an app id under this token, so it never changes.
  const options = { session_handle_token: ['s', APP_ID], shortcuts: [LIST, list] } as const;
  let answer = await portal.request('GlobalShortcuts.CreateSession', [''], options);
  const session = answer.results.session_handle;
  if (answer.outcome !== 'done') return false;
  portal.listen('GlobalShortcuts.Activated', ([from, id]) => from === session && events.onPress(String(id)));
  portal.listen(
    'GlobalShortcuts.ShortcutsChanged',
    ([from, now]) => from === session && events.onKeys(keysById(now)),
  );
  // Plasma 5 takes the shortcuts with the session. Asked to bind them, it only opens System Settings.
  if (!isDesktop(env, 'KDE') || env.KDE_SESSION_VERSION !== '5')
    answer = await portal.request(
      'GlobalShortcuts.BindShortcuts',
      [`o${LIST}s`, session, list, NO_PARENT],
      {},
    );
  if (answer.outcome === 'done') events.onKeys(keysById(answer.results.shortcuts));
  return answer.outcome === 'done';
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
