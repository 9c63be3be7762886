import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../../../build/paths.ts';
import { callOnWindows, openWindowsNode } from '../../../build/wine/windows-node.ts';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { isFullRun } from '../../../e2e/support/full-run.ts';

/** Wine's own PowerShell does nothing. As the real one, this needs a console, and leave to run a script. */
const POWERSHELL = String.raw`
  #include <stdio.h>
  #include <string.h>
  #include <windows.h>
  int main(int count, char **given) {
    int code = 1;
    if (!GetConsoleCP()) return 0;
    if (strstr(GetCommandLineA(), "-ExecutionPolicy Bypass -File ")) fscanf(fopen(given[count - 1], "r"), "exit %d", &code);
    return code;
  }`;

describe.runIf(process.platform === 'linux' && isFullRun)("the self-test's steps for Windows", () => {
  let desktop, node, folder;
  const call = (...args) => callOnWindows(node, join(ROOT, 'e2e/support/system/self-test-probe.ts'), ...args);

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'blitsnip-powershell-'));
    desktop = await startDesktop();
    node = await openWindowsNode(desktop.env);
  });
  afterAll(async () => {
    await node?.close();
    await desktop?.stop();
    rmSync(folder, { recursive: true });
  });

  it('tell whether a layered window is in a frame', async () => {
    expect(await call('layered', false)).toMatch(/^a layered window/);
    expect(await call('layered', true)).toMatch(/^Failed: .*wrong pixels/);
  });

  it('tell whether PowerShell ran the script', async () => {
    const program = join(folder, 'powershell.exe');
    execFileSync('x86_64-w64-mingw32-gcc', ['-x', 'c', '-', '-o', program], { input: POWERSHELL });
    expect(await call('script', program)).toMatch(/^PowerShell runs/);
    expect(await call('script', 'C:\\windows\\system32\\hostname.exe')).toMatch(
      /^Failed: .*did not run the script/,
    );
  });

  it.each([
    [['taskbar', 'border'], true, /^the border is thin/],
    [['taskbar', 'border'], false, /^Failed: The border is 39 pixels thick/],
    [['border', 'taskbar'], true, /^Failed: .*behind the taskbar/],
    [['taskbar'], true, /^Failed: .*No border showed/],
  ])('judge the windows %j, cut: %s', async (order, isCut, verdict) => {
    expect(await call('controls', order, isCut)).toMatch(verdict);
  });
});
