import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../../../../build/paths.ts';
import { callOnWindows, openWindowsNode } from '../../../../build/wine/windows-node.ts';
import { startDesktop } from '../../../../e2e/support/desktops/desktop.ts';
import { isFullRun } from '../../../../e2e/support/full-run.ts';

/** A program runs in the home folder, which under Wine is on another drive. */
const withDrive = (path) => (process.platform === 'win32' ? path : `Z:${path}`);

const GIVEN = ['a "b" c', 'C:\\ends in\\', 'a\\\\"b', '& calc | x ^ %PATH% !y!', ' -o', 'é中', ''];

/** For a child's script: how it was started. STARTF_USESHOWWINDOW with SW_HIDE hides a program's first window. */
const FACTS = `
  const kernel = require(${JSON.stringify(withDrive(join(ROOT, 'node_modules/koffi')))}).load('kernel32.dll');
  const startup = Buffer.alloc(104);
  kernel.func('void GetStartupInfoW(void *)')(startup);
  const facts = {
    isHidden: (startup.readUInt32LE(60) & 1) === 1 && startup.readUInt16LE(64) === 0,
    hasConsole: kernel.func('uint32 GetConsoleCP()')() !== 0,
    inputIsPipe: kernel.func('uint32 GetFileType(intptr)')(kernel.func('intptr GetStdHandle(int)')(-10)) === 3,
    input: fs.readFileSync(0, 'utf8'),
    given: process.argv.slice(1),
  };`;

describe.skipIf(process.platform === 'darwin')("the user's programs on Windows", () => {
  let desktop, node, folder;
  const call = (...args) => callOnWindows(node, join(ROOT, 'e2e/support/system/program-probe.ts'), ...args);
  const run = (...args) => call('runScript', ...args);
  const leave = (program, ...given) => call('leave', program, given, withDrive(folder));

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'blitsnip program-'));
    writeFileSync(join(folder, 'input'), 'pixels');
    if (process.platform === 'linux') desktop = await startDesktop();
    node = await openWindowsNode(desktop?.env);
  });
  afterAll(async () => {
    await node?.close();
    await desktop?.stop();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });

  it('get each argument as it is, though Windows passes one line', async () => {
    expect(JSON.parse(await run('console.log(JSON.stringify(process.argv.slice(1)))', GIVEN))).toEqual(GIVEN);
  });

  it('have their failure told', async () => {
    expect(await run('console.error("no space"); process.exitCode = 3', [])).toBe('Failed: no space');
  });

  it('are ended when they hang', async () => {
    expect(await run('setInterval(() => {}, 1000)', [], 1500)).toMatch(/^Failed: .*aborted/);
  });

  describe.runIf(isFullRun)('as they start', () => {
    it('may show their window, and get no open file, which would show a console', async () => {
      const printed = await run(
        `${FACTS} fs.writeSync(1, JSON.stringify(facts))`,
        [],
        60_000,
        join(folder, 'input'),
      );
      expect(JSON.parse(printed)).toMatchObject({ isHidden: false, inputIsPipe: true, input: 'pixels' });
    });

    it('that stay open have the console that PowerShell needs, and outlive the app', async () => {
      const result = join(folder, 'result');
      const script = `${FACTS}
        const app = kernel.func('intptr OpenProcess(uint32, int, uint32)')(0x100000, 0, process.ppid);
        facts.hasOutlived = kernel.func('uint32 WaitForSingleObject(intptr, uint32)')(app, 20000) === 0;
        setTimeout(() => fs.writeFileSync(${JSON.stringify(withDrive(result))}, JSON.stringify(facts)), 500);`;
      expect(await leave(null, '-e', script, '--', ...GIVEN)).toBe('started');
      await expect
        .poll(() => existsSync(result) && readFileSync(result, 'utf8'), { timeout: 20_000 })
        .toBeTruthy();
      const facts = JSON.parse(readFileSync(result, 'utf8'));
      expect(facts).toMatchObject({
        isHidden: false,
        hasConsole: true,
        hasOutlived: true,
        input: 'pixels',
        given: GIVEN,
      });
    });

    it('that stay open have an early failure told', async () => {
      expect(await leave('cmd', '/c', 'echo no display>&2& exit 3')).toBe('Failed: no display');
    });

    it('are named as a batch file or as missing', async () => {
      writeFileSync(join(folder, 'upload.cmd'), '');
      expect(await leave('upload')).toMatch(
        /“upload” is the batch file .*upload\.cmd\. .*-ExecutionPolicy Bypass -File/,
      );
      expect(await leave('download')).toContain('“download” was not found');
    });
  });
});
