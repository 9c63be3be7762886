import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findCycles } from './cycles.ts';

/** a imports b, b imports c, and c holds `code`. */
function cyclesWith(code) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'blitsnip-cycles-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'a.ts'), "import './b.tsx'; export const a = 1;");
  writeFileSync(join(root, 'b.tsx'), "import './c.ts'; import 'react';");
  writeFileSync(join(root, 'c.ts'), code);
  return findCycles(root, ['.']);
}

test.each([
  "import { a } from './a.ts'; console.log(a);",
  "import './a.ts';",
  "export { a } from './a.ts';",
  "export * from './a.ts';",
  "export const load = () => import('./a.ts');",
])('a cycle is closed by: %s', async (code) => {
  const cycles = await cyclesWith(code);
  expect(cycles.map((cycle) => cycle.slice(1).sort())).toEqual([['a.ts', 'b.tsx', 'c.ts']]);
});

test('an import of types alone closes none', async () => {
  expect(await cyclesWith("import type { a } from './a.ts'; export type A = typeof a;")).toEqual([]);
});
