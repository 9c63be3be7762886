import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../paths.ts';

const eslint = new ESLint({ cwd: ROOT, overrideConfig: tseslint.configs.disableTypeChecked });

async function brokenRules(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages.map((message) => message.ruleId);
}

test.each([
  ['core/x.ts', "import '../native/types.ts';", 'import-x/no-restricted-paths'],
  ['core/x.ts', "import 'node:fs';", 'import-x/no-nodejs-modules'],
  ['renderer/x.tsx', "import '../app/cli/launch.ts';", 'import-x/no-restricted-paths'],
  ['app/main/x.ts', "import '../../build/paths.ts';", 'import-x/no-restricted-paths'],
  ['app/preload/x.ts', "import '../../native/types.ts';", 'import-x/no-restricted-paths'],
  ['native/x.ts', "import 'electron';", 'no-restricted-syntax'],
  ['app/cli/x.ts', "await import('electron/main');", 'no-restricted-syntax'],
  ['app/files/x.ts', "export { app } from 'electron';", 'no-restricted-syntax'],
  ['app/main/x.ts', "export { ipcMain } from 'electron';", 'no-restricted-syntax'],
  ['app/main/x.ts', "window.webContents.send('x');", 'no-restricted-syntax'],
  ['build/paths.ts', "export { CACHE } from './cache.ts';", 'import-x/no-cycle'],
])('%s may not hold: %s', async (file, code, rule) => {
  expect(await brokenRules(file, code)).toContain(rule);
});

test.each([
  ['native/x.ts', "import '../core/errors.ts'; import 'koffi';"],
  ['core/x.test.ts', "import '../build/paths.ts'; import 'node:fs';"],
  ['app/main/ipc.ts', "export { ipcMain } from 'electron';"],
])('%s may hold: %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([]);
});
