import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import tseslint from 'typescript-eslint';
import { beforeAll, expect, test } from 'vitest';
import solution from '../../tsconfig.json' with { type: 'json' };
import { ROOT } from '../paths.ts';

const BREACHES = {
  'await-thenable': 'await 1;',
  'no-array-delete': 'delete [1][0];',
  'no-base-to-string': 'String({});',
  'no-duplicate-type-constituents': 'type A = 1 | 1;',
  'no-floating-promises': 'Promise.resolve();',
  'no-for-in-array': 'for (const key in [1]) key;',
  'no-implied-eval': "new Function('');",
  'no-misused-promises': '[1].forEach(async () => {});',
  'no-redundant-type-constituents': "type A = string | 'a';",
  'no-unnecessary-type-assertion': 'const a = 1; a!;',
  'no-unsafe-argument': "Math.abs(JSON.parse(''));",
  'no-unsafe-assignment': "const a = JSON.parse('');",
  'no-unsafe-call': "JSON.parse('')();",
  'no-unsafe-enum-comparison': 'enum E { a } declare const e: E; e === 0;',
  'no-unsafe-member-access': "JSON.parse('').a;",
  'no-unsafe-return': "() => JSON.parse('');",
  'no-unsafe-unary-minus': "-'a';",
  'only-throw-error': "throw 'a';",
  'prefer-promise-reject-errors': "void Promise.reject('a');",
  'require-await': 'async function a() { return 1; }',
  'restrict-plus-operands': '1n + 1;',
  'restrict-template-expressions': '`${[1]}`;',
};

let found;

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-lint-'));
  const files = [
    ['tsconfig.json', JSON.stringify({ extends: join(ROOT, 'tsconfig.base.json') })],
    ...Object.entries(BREACHES).map(([rule, code]) => [`${rule}.ts`, `${code} export {};`]),
  ];
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  copyFileSync(join(ROOT, '.oxlintrc.json'), join(folder, '.oxlintrc.json'));
  const command = [join(ROOT, 'node_modules/oxlint/bin/oxlint'), '--format=json', folder];
  const { stdout } = spawnSync(process.execPath, [...command, `--config=${join(folder, '.oxlintrc.json')}`], {
    cwd: ROOT,
  });
  rmSync(folder, { recursive: true });
  found = JSON.parse(stdout).diagnostics.map(({ filename, code }) => ({
    filename: basename(filename),
    code,
  }));
});

// koffi's types declare its plain functions as methods, so unbound-method is off.
const RECOMMENDED = Object.keys(tseslint.configs.recommendedTypeCheckedOnly.at(-1).rules)
  .flatMap((name) => name.split('@typescript-eslint/')[1] ?? [])
  .filter((rule) => rule !== 'unbound-method');

test.each(RECOMMENDED)('%s, which typescript-eslint recommends, is enforced', (rule) => {
  expect(found).toContainEqual({ filename: `${rule}.ts`, code: `typescript(${rule})` });
});

// A file that belongs to no project would be linted without its runtime's types, and never type-checked.
test('all code belongs to a project', () => {
  const projects = solution.references.map(({ path }) => path);
  const strays = readdirSync(ROOT, { withFileTypes: true })
    .filter(
      ({ name }) => !/^(\..*|node_modules|dist|release|test-results)$/.test(name) && !projects.includes(name),
    )
    .flatMap((entry) =>
      entry.isDirectory() ? readdirSync(join(ROOT, entry.name), { recursive: true }) : entry.name,
    )
    .filter((name) => /(?<!\.config)\.tsx?$/.test(name));
  expect(strays).toEqual([]);
});
