import { expect, test } from 'vitest';
import { autostartEntry, isSwitchedOff } from './desktop-entry.ts';

test('a path with any sign in it stays one argument', () => {
  const entry = autostartEntry(['/opt/my app/run', '/a"b$c`d\\e%f\ng']);
  expect(entry).toContain('\nExec="/opt/my app/run" "/a\\\\"b\\\\$c\\\\`d\\\\\\\\e%%f\\ng"\n');
});

test('an entry that the desktop has switched off does not count', () => {
  const entry = autostartEntry(['blitsnip']);
  expect([entry, `${entry}Hidden=true\n`].map(isSwitchedOff)).toEqual([false, true]);
});
