import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { needsInstall } from './install.js';

const installed = { 'node_modules/a': { version: '1.0.0' } };
let root: string;
const write = (file: string, value: unknown) => writeFileSync(path.join(root, file), JSON.stringify(value));
const remove = (file: string) => rmSync(path.join(root, file), { recursive: true });

beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), 'blitsnip-install-'));
  mkdirSync(path.join(root, 'node_modules/a'), { recursive: true });
  write('package.json', { dependencies: { a: '1' } });
  write('package-lock.json', {
    packages: { '': {}, ...installed, 'node_modules/a-other-os': { version: '1.0.0', optional: true } },
  });
  write('node_modules/.package-lock.json', { packages: installed });
});

afterEach(() => remove('.'));

test('a complete install is left alone', () => {
  expect(needsInstall(root)).toBe(false);
});

test.each([
  ['a fresh clone', () => remove('node_modules')],
  ['an interrupted install', () => remove('node_modules/.package-lock.json')],
  ['a deleted package', () => remove('node_modules/a')],
  [
    'a newer lock file',
    () => write('package-lock.json', { packages: { 'node_modules/a': { version: '1.1.0' } } }),
  ],
  ['a new dependency', () => write('package.json', { devDependencies: { b: '1' } })],
])('%s needs an install', (_name, change) => {
  change();
  expect(needsInstall(root)).toBe(true);
});

test('a linked node_modules is never reinstalled', () => {
  remove('node_modules');
  mkdirSync(path.join(root, 'elsewhere'));
  symlinkSync(path.join(root, 'elsewhere'), path.join(root, 'node_modules'), 'junction');
  expect(needsInstall(root)).toBe(false);
});
