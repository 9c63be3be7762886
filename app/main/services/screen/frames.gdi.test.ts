import { build } from 'esbuild';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CACHE } from '../../../../build/cache.ts';
import { ROOT } from '../../../../build/paths.ts';
import { callOnWindows, openWindowsNode } from '../../../../build/wine/windows-node.ts';
import { startDesktop } from '../../../../e2e/support/desktops/desktop.ts';
import { isFullRun } from '../../../../e2e/support/full-run.ts';
import { noise } from '../../../../e2e/support/pictures/pictures.ts';
import manifest from '../../../../package.json' with { type: 'json' };

const MONITORS = [
  { x: 0, y: 0, width: 320, height: 240, primary: true },
  { x: 320, y: 0, width: 320, height: 120 },
];
const ON_ONE = { x: 10, y: 10, width: 101, height: 51 };
/** Part of it lies on no monitor. */
const ACROSS = { x: 300, y: 100, width: 60, height: 60 };

describe.runIf(process.platform === 'linux' && isFullRun)('the frames of a recording on Windows', () => {
  let desktop, node, folder;

  /** Calls a probe on the real worker, in which `bitBlt` stands in for BitBlt. It is given the real one too. */
  async function call(name, bitBlt, ...args) {
    const outfile = join(folder, 'frames.cjs');
    const contents = `
      const win32 = require('./native/gdi/win32.ts').loadWin32();
      const setLastError = require('koffi').load('kernel32.dll').func('void __stdcall SetLastError(uint32)');
      const real = win32.BitBlt;
      let count = 0;
      win32.BitBlt = (...args) => (${bitBlt})({ copy: () => real(...args), operation: args[8], index: count++, setLastError });
      require('./app/main/services/screen/frames.worker.ts');`;
    await build({
      stdin: { contents, resolveDir: ROOT },
      outfile,
      bundle: true,
      platform: 'node',
      external: Object.keys(manifest.dependencies),
    });
    return callOnWindows(node, join(ROOT, 'e2e/support/system/frames-probe.ts'), name, outfile, ...args);
  }

  beforeAll(async () => {
    mkdirSync(CACHE, { recursive: true });
    folder = mkdtempSync(join(CACHE, 'frames-'));
    desktop = await startDesktop({ monitors: MONITORS });
    await desktop.run('xrandr');
    await desktop.setWallpaper(noise({ width: 640, height: 240 }, 1));
    node = await openWindowsNode(desktop.env);
  });
  afterAll(async () => {
    await node?.close();
    await desktop?.stop();
    rmSync(folder, { recursive: true });
  });

  it.each([ON_ONE, ACROSS])('equal a snip, also in used memory, and do without CAPTUREBLT', async (area) => {
    const plainOnly = ({ copy, operation }) => (operation === 0xcc0020 ? copy() : 0);
    expect(await call('compareFrames', plainOnly, area, 3)).toEqual(['same', 'same', 'same']);
  });

  it('are out of reach on errors 5 and 6 alone, and come back', async () => {
    const failing = ({ copy, index, setLastError }) => {
      const code = [0, 5, 6, 0, 87][index];
      return code ? (setLastError(code), 0) : copy();
    };
    expect(await call('compareFrames', failing, ON_ONE, 5)).toEqual([
      'same',
      'out of reach',
      'out of reach',
      'same',
      'The Windows call BitBlt failed with error 87.',
    ]);
  });

  it('leave the main thread free while Windows takes its time', async () => {
    const slow = ({ copy }) => (Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500), copy());
    expect(await call('ticksDuringFrame', slow, ON_ONE)).toBeGreaterThan(5);
  });
});
