import { expect, test } from 'vitest';
import { formatHotkey, parseHotkey } from '../settings/hotkey.ts';
import { actionsIn } from './actions.ts';
import { MODES } from './modes.ts';

test('no two modes share a hotkey, and each is spelled as it is parsed', () => {
  const keys = Object.values(MODES).flatMap(({ hotkeys, spareHotkeys }) => [...hotkeys, ...spareHotkeys]);
  expect([...new Set(keys.map((key) => formatHotkey(parseHotkey(key))))]).toEqual(keys);
});

test.each(['overlay', 'editor', 'review', 'history', 'pin'])(
  'no two actions share a key in the %s',
  (kind) => {
    const keys = actionsIn(kind).flatMap((action) => action.keys);
    expect([...new Set(keys)]).toEqual(keys);
  },
);
