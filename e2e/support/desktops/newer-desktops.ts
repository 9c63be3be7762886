import { fakePortal, fakeService, type FakePortal, type Response } from './fake-portal.ts';

// Releases that Debian 12 lacks, played as their sources behave.

export const SESSION = '/org/freedesktop/portal/desktop/session/1/blitsnip';

/** Gets the portal's calls, with the caller's app id. */
type BackEnd = (member: string, body: readonly unknown[], appId: string) => Response;

const refusal = (name: string, message: string): Error =>
  Object.assign(new Error(message), { name: `org.freedesktop.portal.Error.${name}` });

/** xdg-desktop-portal 1.21 (`registry.c`, `xdp-app-info-host.c`, `global-shortcuts.c`), for a program in no app's unit. */
export function startNewPortal(
  env: NodeJS.ProcessEnv,
  hasEntry: (id: string) => boolean,
  backEnd: BackEnd,
): Promise<FakePortal> {
  const ids = new Map<string, string>();
  function answer(member: string, body: readonly unknown[], sender: string): Response {
    if (member === 'Register') {
      if (ids.has(sender)) throw refusal('Failed', 'The connection has an app id');
      if (!hasEntry(String(body[0]))) throw refusal('Failed', 'No such desktop entry');
      return void ids.set(sender, String(body[0]));
    }
    const id = ids.get(sender) ?? '';
    ids.set(sender, id);
    if (member !== 'CreateSession') return backEnd(member, body, id);
    if (!id) throw refusal('NotAllowed', 'An app id is required');
    backEnd(member, body, id);
    return [0, { session_handle: ['s', SESSION] }];
  }
  return fakePortal(env, answer, () => 2);
}

const idsIn = ([, offer]: readonly unknown[]): string[] => (offer as [string][]).map(([id]) => id);

const described = (ids: readonly string[], keys: string): unknown =>
  ids.map((id) => [id, [['trigger_description', ['s', keys]]]]);

const listing = (code: number, ids: readonly string[], keys: string): Response => [
  code,
  { shortcuts: ['a(sa{sv})', described(ids, keys)] },
];

/** GNOME 48.3 (`cc-global-shortcuts-provider.c`, `globalshortcuts.c`). `code` is what 48.0 leaves uninitialised. */
export function gnomeShortcuts({ keys = 'Press <Shift><Super>x', code = 0, declines = false } = {}): BackEnd {
  return (member, body, appId) => {
    if (member !== 'BindShortcuts') return [2, {}];
    const isValidId = /^[a-z_-][\w-]*(\.[a-z_-][\w-]*)+$/i.test(appId);
    return isValidId && !declines ? listing(code, idsIn(body), keys) : [2, {}];
  };
}

export interface FakePlasma {
  readonly backEnd: BackEnd;
  /** How often System Settings has opened. */
  settingsOpened: number;
  /** The shortcuts that would fire now, as `APP/ID`. */
  active: string[];
}

/** Plasma 6 (`globalshortcuts.cpp`, `session.cpp`), with a user who accepts. `version` is 6.0.5, 6.3.5, 6.4.0 or 6.7.4. */
export async function startNewPlasma(env: NodeJS.ProcessEnv, version: string): Promise<FakePlasma> {
  await fakeService(env, 'org.kde.KWin', () => ['s', `Version\n=======\nKWin version: ${version}\n`]);
  let stored: string[] = [];
  const plasma: FakePlasma = {
    settingsOpened: 0,
    active: [],
    backEnd(member, body, appId) {
      const hasNew = member === 'BindShortcuts' && idsIn(body).some((id) => !stored.includes(id));
      if (member === 'BindShortcuts' && version < '6.4') plasma.settingsOpened++;
      if (member === 'BindShortcuts' && version >= '6.1') stored = idsIn(body);
      if (member === 'CreateSession') plasma.active = [];
      if (member === 'BindShortcuts' || version < '6.7.4')
        plasma.active = stored.map((id) => `${appId}/${id}`);
      return hasNew && version === '6.4.0' ? [0, {}] : listing(0, stored, 'Meta+Shift+X');
    },
  };
  return plasma;
}
