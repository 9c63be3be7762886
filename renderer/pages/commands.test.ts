import { expect, test, vi } from 'vitest';

vi.stubGlobal('window', {});
vi.stubGlobal(
  'OffscreenCanvas',
  class {
    getContext() {}
  },
);
const { commandsNow } = await import('../overlay/commands.ts');
const { EDITOR_COMMANDS } = await import('../editor/commands.ts');

test.each([
  ['overlay', commandsNow(), 'L', 'mode.scrolling'],
  ['editor', EDITOR_COMMANDS, 'Ctrl+O', 'open'],
])('no command of the %s is hidden behind an earlier one with the same key', (_, commands, ownKey, ownId) => {
  const taken = new Map();
  const hidden = commands.flatMap(({ id, keys, enabled }) =>
    keys.flatMap((key) => {
      if (taken.has(key)) return `${id} behind ${taken.get(key)} on ${key}`;
      if (!enabled) taken.set(key, id);
      return [];
    }),
  );
  expect(hidden).toEqual([]);
  expect(taken.get(ownKey)).toBe(ownId);
});
