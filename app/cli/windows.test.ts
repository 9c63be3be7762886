import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { countDifferences, solid } from '../../e2e/support/pictures/pictures.ts';
import { openPlainWindow } from '../../e2e/support/programs/plain-windows.ts';
import { windowBounds } from '../../e2e/support/programs/programs.ts';
import { Connection } from '../../native/x11/protocol/connection.ts';
import { captureWindow, checkWindowOptions, windowOptions } from './window-capture.ts';

const TITLE = '截图 "a"\n\x1b[2J\x9b\u202e$(b)';
const SIZE = { width: 200, height: 150 };

describe.runIf(process.platform === 'linux')('windows from the command line', () => {
  let desktop, x, id;
  const list = (args, env) =>
    spawnSync(join(DIST, 'cli.cjs'), ['windows', ...args], {
      env: { ...desktop.env, ...env },
      encoding: 'utf8',
    });

  beforeAll(async () => {
    await bundle('cli');
    desktop = await startDesktop();
    x = new Connection(desktop.env.DISPLAY);
    const properties = { _NET_WM_NAME: TITLE, WM_CLASS: 'plain\0Plain\0' };
    id = openPlainWindow(x, { x: 0, y: 0, ...SIZE, colour: 0x102030, properties });
    await vi.waitFor(async () => expect(await desktop.xdotool('getactivewindow')).toBe(String(id)), 15_000);
    for (const name of ['DISPLAY', 'XDG_SESSION_TYPE']) vi.stubEnv(name, desktop.env[name]);
  });
  afterAll(async () => {
    vi.unstubAllEnvs();
    x?.close();
    await desktop?.stop();
  });

  it('prints JSON with exactly the promised fields', async () => {
    const { stdout, status } = list(['--json']);
    const number = expect.any(Number);
    expect(status).toBe(0);
    expect(stdout).not.toMatch(/[^\n -~截图]/);
    expect(JSON.parse(stdout)).toEqual([
      {
        id,
        title: TITLE,
        program: 'Plain',
        pid: process.pid,
        active: true,
        frame: { x: number, y: number, width: number, height: number },
        client: await windowBounds(desktop, String(id)),
        controls: [],
      },
    ]);
  });

  it('prints a table in which a title cannot steer the terminal', () => {
    const lines = list([]).stdout.trimEnd().split('\n');
    expect(lines.map((line) => line.split(/ {2,}/))).toEqual([
      ['ID', 'FRAME', 'PID', 'PROGRAM', 'TITLE'],
      [
        `0x${id.toString(16)} *`,
        expect.stringMatching(/^\d+x\d+\+\d+\+\d+$/),
        String(process.pid),
        'Plain',
        String.raw`截图 "a"\u000a\u001b[2J\u009b\u202e$(b)`,
      ],
    ]);
  });

  it('says so on Wayland', () => {
    expect(list([], { XDG_SESSION_TYPE: 'wayland' })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('not on Wayland'),
    });
  });

  function parse(...args) {
    const command = new Command()
      .exitOverride()
      .configureOutput({ writeErr() {} })
      .option('--screen <N>');
    for (const option of windowOptions()) command.addOption(option);
    const options = command.parse(args, { from: 'user' }).opts();
    checkWindowOptions(options);
    return options;
  }

  it('captures the active window, or one by its decimal or hexadecimal ID', async () => {
    for (const name of ['active', String(id), `0X${id.toString(16)} `]) {
      const client = await captureWindow(parse('--window', name, '--client'));
      expect(countDifferences(client, solid(SIZE, [0x10, 0x20, 0x30]))).toBe(0);
    }
    const [{ frame }] = JSON.parse(list(['--json']).stdout);
    const whole = await captureWindow(parse('--window', 'active'));
    expect(countDifferences(whole, await desktop.screenshot(frame))).toBe(0);
    await expect(captureWindow(parse('--window', '0x7654321'))).rejects.toThrow('0x7654321 does not exist');
  });

  it.each([
    [['--window', 'firefox'], 'Give "active"'],
    [['--window', '4294967296'], 'Give "active"'],
    [['--window', '1', '--screen', '0'], 'cannot be used with'],
    [['--client'], '--client needs --window'],
  ])('refuses %j', (args, message) => {
    expect(() => parse(...args)).toThrow(message);
  });
});
