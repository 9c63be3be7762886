import { describe, expect, test, vi } from 'vitest';
import { parseHotkey } from '../../core/settings/hotkey.ts';
import { fakePortal } from '../../e2e/support/desktops/fake-portal.ts';
import {
  gnomeShortcuts,
  SESSION,
  startNewPlasma,
  startNewPortal,
} from '../../e2e/support/desktops/newer-desktops.ts';
import { startBus } from '../../e2e/support/desktops/test-bus.ts';
import { APP_ID, GNOME_HOTKEYS_ID, hasEntry } from './app-id.ts';
import { installEntry } from './entries.ts';
import { bindPortalShortcuts } from './shortcuts.ts';

const NAME = 'org.freedesktop.portal.GlobalShortcuts';
const ENTRY = { text: '[Desktop Entry]\n', icon: 'build/icons/icon.svg' };
const SHORTCUTS = [{ id: 'region', label: 'Region', proposed: parseHotkey('Super+Shift+X') }];
const listed = (trigger) => [['region', [['trigger_description', ['s', trigger]]]]];

/** Plays the portal's specification. Plasma 5 is tested for real. */
async function open(answerToBind) {
  const { env } = await startBus();
  const calls = [];
  const portal = await fakePortal(env, (member, body) => {
    calls.push([member, JSON.stringify(body)]);
    if (member === 'CreateSession') return [0, { session_handle: ['s', SESSION] }];
    return member === 'BindShortcuts' ? answerToBind : undefined;
  });
  const events = { onPress: vi.fn(), onKeys: vi.fn(), onEnd: vi.fn() };
  return { portal, calls, events, isBound: await bindPortalShortcuts(env, SHORTCUTS, events) };
}

describe.runIf(process.platform === 'linux')('the shortcuts portal', () => {
  test('gets our name and proposal, and tells of presses, changed keys and its end', async () => {
    const { portal, calls, events, isBound } = await open([
      0,
      { shortcuts: ['a(sa{sv})', listed('Shift+Super+X')] },
    ]);
    expect(isBound).toBe(true);
    expect(calls[0]).toEqual(['Register', expect.stringContaining('blitsnip')]);
    expect(calls.at(-1)).toEqual(['BindShortcuts', expect.stringContaining('LOGO+SHIFT+x')]);

    portal.signal(NAME, 'Activated', 'osta{sv}', [`${SESSION}_other`, 'foreign', 0, []]);
    portal.signal(NAME, 'Activated', 'osta{sv}', [SESSION, 'region', 0, []]);
    portal.signal(NAME, 'ShortcutsChanged', 'oa(sa{sv})', [SESSION, listed('Meta+P, Print')]);
    portal.signal('org.freedesktop.portal.Session', 'Closed', 'a{sv}', [[]]);
    await vi.waitFor(() => expect(events.onEnd).toHaveBeenCalledOnce());
    expect(events.onPress.mock.calls).toEqual([['region']]);
    expect(events.onKeys.mock.calls).toEqual([
      [{ region: ['Shift+Super+X'] }],
      [{ region: ['Meta+P', 'Print'] }],
    ]);
  });

  test('binds nothing when the user declines', async () => {
    const { events, isBound } = await open([1, {}]);
    expect([isBound, events.onKeys.mock.calls]).toEqual([false, []]);
  });
});

async function loginTo(desktop, ...entries) {
  const env = { ...(await startBus()).env, XDG_CURRENT_DESKTOP: desktop };
  for (const id of entries) await installEntry(env, id, ENTRY);
  /** Gives the keys that the app would show, or null if it has no hotkeys. */
  async function start(shortcuts = SHORTCUTS) {
    const events = { onPress: vi.fn(), onKeys: vi.fn(), onEnd: vi.fn() };
    return (await bindPortalShortcuts(env, shortcuts, events)) ? events.onKeys.mock.lastCall[0] : null;
  }
  return { env, start, startPortal: (backEnd) => startNewPortal(env, (id) => hasEntry(env, id), backEnd) };
}

describe.runIf(process.platform === 'linux')('with portal 1.21', () => {
  const KEYS = { region: ['Shift+Super+X'] };

  test('GNOME binds once there is an entry whose name has a dot', async () => {
    const { env, start, startPortal } = await loginTo('ubuntu:GNOME');
    await startPortal(gnomeShortcuts());
    await expect(start()).rejects.toThrow('An app id is required');
    await installEntry(env, APP_ID, ENTRY);
    expect(await start()).toBeNull();
    await installEntry(env, GNOME_HOTKEYS_ID, ENTRY);
    expect(await start()).toEqual(KEYS);
  });

  test('a portal that is late to see the new entry is asked again', async () => {
    const { env, start } = await loginTo('GNOME', GNOME_HOTKEYS_ID);
    let looks = 0;
    await startNewPortal(env, () => ++looks > 2, gnomeShortcuts());
    expect(await start()).toEqual(KEYS);
  });

  test.each([
    [{ code: 1 }, KEYS],
    [{ code: 2 }, KEYS],
    [{ code: 21_845 }, KEYS],
    [{ keys: 'Drücken Sie <Shift><Super>x' }, KEYS],
    [{ declines: true }, null],
  ])('GNOME with %o gives %o', async (gnome, keys) => {
    const { start, startPortal } = await loginTo('GNOME', GNOME_HOTKEYS_ID);
    await startPortal(gnomeShortcuts(gnome));
    expect(await start()).toEqual(keys);
  });

  test.each([
    ['6.3.5', 1],
    ['6.4.0', 0],
    ['6.7.4', 0],
  ])(
    'Plasma %s has the keys at each start, and opens its settings only for new ones',
    async (version, opens) => {
      // GNOME's entry, from another login, must not move Plasma's keys to another name.
      const { env, start, startPortal } = await loginTo('KDE', APP_ID, GNOME_HOTKEYS_ID);
      const plasma = await startNewPlasma(env, version);
      await startPortal(plasma.backEnd);
      for (let starts = 0; starts < 3; starts++) {
        expect(await start()).toEqual({ region: ['Meta+Shift+X'] });
        expect(plasma).toMatchObject({ active: ['blitsnip/region'], settingsOpened: opens });
      }
      await start([...SHORTCUTS, { id: 'text', label: 'Text', proposed: null }]);
      expect(plasma).toMatchObject({
        active: ['blitsnip/region', 'blitsnip/text'],
        settingsOpened: 2 * opens,
      });
    },
  );

  test('Plasma 6.0, which binds nothing, is not made to open its settings', async () => {
    const { env, start, startPortal } = await loginTo('KDE', APP_ID);
    const plasma = await startNewPlasma(env, '6.0.5');
    await startPortal(plasma.backEnd);
    expect([await start(), plasma.settingsOpened]).toEqual([{}, 0]);
  });
});
