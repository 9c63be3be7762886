import { expect, test, vi } from 'vitest';

vi.stubGlobal('window', {});
vi.stubGlobal(
  'OffscreenCanvas',
  class {
    getContext() {}
  },
);
const { commandsNow } = await import('./commands.ts');

test('no command of the overlay is hidden behind an earlier one with the same key', () => {
  const taken = new Map();
  const hidden = commandsNow().flatMap(({ id, keys, enabled }) =>
    keys.flatMap((key) => {
      if (taken.has(key)) return `${id} behind ${taken.get(key)} on ${key}`;
      if (!enabled) taken.set(key, id);
      return [];
    }),
  );
  expect(hidden).toEqual([]);
  expect(taken.get('L')).toBe('mode.scrolling');
});
