// These need no known picture, so on Windows they run on the real desktop.
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { callOnWindows, openWindowsNode } from '../../build/wine/windows-node.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { isFullRun } from '../../e2e/support/full-run.ts';

describe.skipIf(process.platform === 'darwin')('GDI', () => {
  let desktop, node;
  const call = (probe, ...args) =>
    callOnWindows(node, fileURLToPath(new URL(`probes/${probe}.ts`, import.meta.url)), ...args);

  beforeAll(async () => {
    const monitors = [
      { x: 0, y: 0, width: 640, height: 480 },
      { x: 640, y: 0, width: 800, height: 600, primary: true },
    ];
    if (process.platform === 'linux') desktop = await startDesktop({ monitors });
    await desktop?.run('xrandr');
    node = await openWindowsNode(desktop?.env);
  });

  afterAll(async () => {
    await node?.close();
    await desktop?.stop();
  });

  describe('handles', () => {
    const FATAL = [
      'EnumDisplayMonitors',
      'GetMonitorInfoW',
      'GetDC',
      'CreateDIBSection',
      'CreateCompatibleDC',
      'GetCursorInfo',
      'GetIconInfo',
      'GetObjectW',
      'BitBlt',
      'DrawIconEx',
      'GdiFlush',
    ];
    const clean = { leaks: [], dpiContextRestored: true };
    let outcomes;
    const runsFailing = (fault) => outcomes.filter((outcome) => outcome.fault === fault);

    beforeAll(async () => {
      outcomes = await call('faults', 'freezeWithFaults', [
        ...FATAL,
        'SelectObject',
        'CopyIcon',
        'DeleteObject',
      ]);
    });

    it('are all released after a capture', () => {
      expect(runsFailing(null)).toMatchObject([{ ...clean, error: null }]);
      // The screen, the cursor and its two bitmaps, then a section and a context for each monitor.
      expect(runsFailing(null)[0].acquired).toBeGreaterThanOrEqual(6);
    });

    it.each(FATAL)('are all released when %s fails, and the error names it', (fault) => {
      expect(runsFailing(fault)).not.toEqual([]);
      for (const run of runsFailing(fault)) {
        expect(run).toMatchObject({ ...clean, error: expect.stringContaining(`${fault} failed`) });
      }
    });

    it('are all released when SelectObject fails, going in or coming out', () => {
      const runs = runsFailing('SelectObject');
      expect(runs[0].error).toContain('SelectObject failed');
      expect(runs.at(-1).error).toBeNull();
      for (const run of runs) expect(run).toMatchObject(clean);
    });

    it('are all released, and the picture kept, when the cursor has just gone', () => {
      expect(runsFailing('CopyIcon')).toMatchObject([{ ...clean, error: null }]);
    });

    it('are released but for the one whose release is refused', () => {
      expect(runsFailing('DeleteObject')).not.toEqual([]);
      for (const run of runsFailing('DeleteObject')) {
        expect(run).toMatchObject({ error: null, leaks: [expect.any(String)], dpiContextRestored: true });
      }
    });
  });

  it.each([
    ['10', [], []],
    ['8.1', ['SetThreadDpiAwarenessContext'], ['SetProcessDpiAwareness']],
    ['7', ['SetThreadDpiAwarenessContext', 'SetProcessDpiAwareness'], ['SetProcessDPIAware']],
  ])('asks for physical pixels with the calls that Windows %s has', async (_version, missing, made) => {
    expect(await call('faults', 'dpiFallbacks', missing)).toEqual(made);
  });

  it.runIf(process.platform === 'linux' && isFullRun)(
    'reads who has PrintScreen, and finds no HDR under Wine',
    async () => {
      expect(await call('advice', 'look')).toEqual({
        snippingTool: { unsetOn10: false, unsetOn11: true, offOn11: false, onOn10: true },
        hdr: [],
        // With every monitor played as an HDR one, the names are still Wine's own answer.
        named: ['\\\\.\\DISPLAY1', '\\\\.\\DISPLAY2'],
      });
    },
  );

  describe('for a recording', () => {
    it('grabs into memory that it has used before', async () => {
      expect(await call('recording', 'grabIntoSpare')).toEqual([true, true]);
    });
  });

  describe('focus', () => {
    it('goes to the window it is given to, and stays when that has gone', async () => {
      expect(await call('focus', 'passFocus')).toEqual([0, 1, 1]);
    });

    it.each(['SendInput', 'AttachThreadInput'])('gets past a foreground lock that %s opens', async (key) => {
      expect(await call('focus', 'giveDespiteLock', key)).toEqual({ given: true, attached: false });
    });
  });
});
