import { describe, expect, test, vi } from 'vitest';
import { parseHotkey } from '../../core/settings/hotkey.ts';
import { fakePortal, startBus } from '../../e2e/support/desktops/fake-portal.ts';
import { bindPortalShortcuts } from './shortcuts.ts';

const NAME = 'org.freedesktop.portal.GlobalShortcuts';
const SESSION = '/org/freedesktop/portal/desktop/session/1/blitsnip';
const SHORTCUTS = [{ id: 'region', label: 'Region', proposed: parseHotkey('Super+Shift+X') }];
const listed = (trigger) => [['region', [['trigger_description', ['s', trigger]]]]];

/** Plays the portal's specification, as GNOME 48 and Plasma 6 follow it. Plasma 5 is tested for real. */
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
      { shortcuts: ['a(sa{sv})', listed('Press <Shift><Super>x')] },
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
