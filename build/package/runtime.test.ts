import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { addRuntime, findRuntime } from './runtime.ts';

function folderWith(files) {
  const folder = mkdtempSync(path.join(tmpdir(), 'blitsnip-runtime-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return (...names) => path.join(folder, ...names);
}

test("Visual Studio's runtime comes before the system's, and a package is not built without one", () => {
  const studio = `redist/${process.arch}/Microsoft.VC143.CRT/vcruntime140.dll`;
  const at = folderWith({ [studio]: '', 'windows/System32/vcruntime140.dll': '' });
  expect(findRuntime({ VCToolsRedistDir: at('redist'), SystemRoot: at('windows') })).toBe(at(studio));
  expect(findRuntime({ SystemRoot: at('windows') })).toBe(at('windows/System32/vcruntime140.dll'));
  expect(() => findRuntime({ SystemRoot: at('redist') })).toThrow('Visual C++ Redistributable');
});

test('the runtime goes beside the modules that import it, and no others', async () => {
  const at = folderWith({ dll: '', 'm/a/a.node': '\0VCRUNTIME140.dll\0', 'm/b/b.node': '\0KERNEL32.dll\0' });
  await addRuntime(at('m'), at('dll'));
  expect([readdirSync(at('m/a')), readdirSync(at('m/b'))]).toEqual([
    ['a.node', 'vcruntime140.dll'],
    ['b.node'],
  ]);
});
