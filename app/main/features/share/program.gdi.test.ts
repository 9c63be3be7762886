import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../../../../build/paths.ts';
import { callOnWindows, openWindowsNode } from '../../../../build/wine/windows-node.ts';
import { startDesktop } from '../../../../e2e/support/desktops/desktop.ts';

describe.skipIf(process.platform === 'darwin')("the user's programs on Windows", () => {
  let desktop, node;
  const run = (...args) =>
    callOnWindows(node, join(ROOT, 'e2e/support/system/program-probe.ts'), 'runScript', ...args);

  beforeAll(async () => {
    if (process.platform === 'linux') desktop = await startDesktop();
    node = await openWindowsNode(desktop?.env);
  });
  afterAll(async () => {
    await node?.close();
    await desktop?.stop();
  });

  it('get each argument as it is, though Windows passes one line', async () => {
    const given = ['a "b" c', 'C:\\ends in\\', '& calc | x ^ %PATH% !y!', ' -o', 'é中', ''];
    expect(JSON.parse(await run('console.log(JSON.stringify(process.argv.slice(1)))', given))).toEqual(given);
  });

  it('have their failure told', async () => {
    expect(await run('console.error("no space"); process.exitCode = 3', [])).toBe('Failed: no space');
  });

  it('are ended when they hang', async () => {
    expect(await run('setInterval(() => {}, 1000)', [], 1500)).toMatch(/^Failed: .*aborted/);
  });
});
