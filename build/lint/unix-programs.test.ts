import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { unixPrograms } from './unix-programs.js';

const config = { plugins: { ours: { rules: { unixPrograms } } }, rules: { 'ours/unixPrograms': 'error' } };
const LINUX = "runIf(process.platform === 'linux')";

test.each([
  ["test('a', () => magicked(picture))", 1],
  ["it.runIf(isFullRun).each([1])('a', () => spawnSync('sh', []))", 1],
  [`test.${LINUX}('a', () => magicked(picture))`, 0],
  [`describe.${LINUX}('a', () => it('b', () => run('convert')))`, 0],
  ["test('a', () => spawn(process.execPath))", 0],
])('%s has %d problems', (code, count) => {
  expect(new Linter().verify(code, config).map(({ ruleId }) => ruleId)).toEqual(
    Array(count).fill('ours/unixPrograms'),
  );
});
