import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../paths.ts';

const eslint = new ESLint({ cwd: ROOT });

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
  ['app/files/x.ts', "import '../../native/types.ts';", 'import-x/no-restricted-paths'],
  ['app/recognition/x.ts', "import '../files/write.ts';", 'import-x/no-restricted-paths'],
  ['app/main/x.ts', "import '../cli/exit.ts';", 'import-x/no-restricted-paths'],
  ['app/main/x.ts', "import '../../native/x11/protocol/wire.ts';", 'import-x/no-restricted-paths'],
  ['app/main/features/pin/x.ts', "import '../save/actions.ts';", 'import-x/no-restricted-paths'],
  ['app/main/services/x.ts', "import '../features/save/actions.ts';", 'import-x/no-restricted-paths'],
  ['app/main/services/log.ts', "import './clipboard.ts';", 'import-x/no-restricted-paths'],
  ['app/main/shell/x.ts', "import '../services/log.ts';", 'import-x/no-restricted-paths'],
  ['renderer/pin/x.ts', "import '../history/store.ts';", 'import-x/no-restricted-paths'],
  ['renderer/shared/x.ts', "import '../overlay-and-editor/store.ts';", 'import-x/no-restricted-paths'],
  ['app/cli/x.ts', "import 'koffi';", 'no-restricted-syntax'],
  ['app/main/services/x.ts', 'export let current;', 'no-restricted-syntax'],
  ['app/main/shell/x.ts', 'export const open = new Set();', 'no-restricted-syntax'],
  ['app/main/features/pin/x.ts', "import { dialog } from 'electron';", 'no-restricted-syntax'],
  ['app/main/features/pin/x.ts', 'deliver(snip as unknown as Released);', 'no-restricted-syntax'],
  ['app/main/features/pin/x.ts', 'page.window.show();', 'no-restricted-syntax'],
  ...[
    '<p>hello</p>',
    '<p>日本語</p>',
    "<p>{on ? t('a') : 'off'}</p>",
    '<p>{`${count} snips`}</p>',
    '<input placeholder="search" />',
    "<Row label={name ?? 'None'} />",
    "'Nothing was found'",
    "verbatim('Save')",
  ].map((code) => ['renderer/pin/x.tsx', `export const x = ${code};`, 'blitsnip/bare-text']),
])('%s may not hold: %s', async (file, code, rule) => {
  expect(await brokenRules(file, code)).toContain(rule);
});

test.each([
  ['native/x.ts', "import '../core/errors.ts'; import 'koffi';"],
  ['app/main/features/pin/x.ts', "import '../../services/log.ts'; import '../../shell/page.ts';"],
  ['app/main/services/clipboard.ts', "import './log.ts'; import '../../../native/index.ts';"],
  [
    'renderer/pin/x.tsx',
    `export const x = <p className="a b" title={t('a.b')}>{key === 'Enter' && 2} ×</p>;`,
  ],
  ['core/x.test.ts', "import '../build/paths.ts'; import 'node:fs';"],
  ['app/main/shell/ipc.ts', "export { ipcMain } from 'electron';"],
])('%s may hold: %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([]);
});
