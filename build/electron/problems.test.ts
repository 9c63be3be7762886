import { expect, test } from 'vitest';
import { displayProblem, explainFailedStart } from './problems.ts';

test('only Linux can lack a display', () => {
  expect(displayProblem('linux', { DISPLAY: '' })).toMatch(/no display/);
  expect(displayProblem('linux', { WAYLAND_DISPLAY: 'wayland-0' })).toBeUndefined();
  expect(displayProblem('win32', {})).toBeUndefined();
});

test('a sandbox failure comes with a command that is safe to paste', () => {
  const stderr = 'FATAL: The SUID sandbox helper binary was found, but is not configured correctly.';
  expect(explainFailedStart(stderr, "/it's $here/electron")).toContain(
    String.raw`chmod 4755 '/it'\''s $here/chrome-sandbox'`,
  );
});

test('a missing library is named, and other crashes get no made-up cause', () => {
  const stderr = 'electron: error while loading shared libraries: libnss3.so: cannot open shared object file';
  expect(explainFailedStart(stderr, '/electron')).toContain('libnss3.so');
  expect(explainFailedStart('Trace/breakpoint trap', '/electron')).toBeUndefined();
});
