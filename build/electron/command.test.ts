import { expect, test } from 'vitest';
import { ROOT } from '../paths.ts';
import { electronCommand } from './command.ts';

test.each([
  ['linux', 0, {}, ['--no-sandbox']],
  ['linux', 1000, {}, []],
  ['linux', 1000, { DISPLAY: ':0' }, ['--ozone-platform=x11']],
  ['darwin', 0, { DISPLAY: ':0' }, []],
  ['win32', undefined, {}, []],
] as const)('switches on %s for user %s with %o', (platform, uid, env, switches) => {
  expect(electronCommand(['a b'], env, { platform, uid }).args).toEqual([...switches, ROOT, 'a b']);
});

test('Electron is never told to act as Node', () => {
  expect(electronCommand([], { ELECTRON_RUN_AS_NODE: '1', LANG: 'C' }).env).toEqual({ LANG: 'C' });
});
