import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from '../../../build/bundle/index.ts';
import { callOnWindows, openWindowsNode } from '../../../build/wine/windows-node.ts';
import { compose } from '../../../core/pixels/bitmap.ts';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { inScRgb, withHdrStandIn } from '../../../e2e/support/system/hdr-windows.ts';
import { patternFor } from './pattern.ts';

const bounds = { x: 0, y: 0, width: 640, height: 480 };

test.runIf(process.platform === 'linux')('the HDR step finds a wrong white and a fallback', async () => {
  await bundle('cli');
  const desktop = await startDesktop(bounds);
  onTestFinished(() => desktop.stop());
  const wine = await openWindowsNode(desktop.env);
  onTestFinished(() => wine.close());
  const node = await withHdrStandIn(wine, desktop.home);

  const [{ tile }] = patternFor([{ bounds }], 0);
  const tiles = [0, 1].flatMap((row) =>
    [0, 1, 2].map((column) => ({ origin: { x: column * tile.width, y: row * tile.height }, bitmap: tile })),
  );
  const HDR_FRAME = join(desktop.home, 'frame');
  writeFileSync(HDR_FRAME, inScRgb(compose(tiles, bounds), 3));
  const stepsWith = async (settings) => {
    const env = { ...node.env, HDR_MONITOR: '\\\\.\\DISPLAY1', HDR_WHITE: '3000', HDR_FRAME, ...settings };
    const steps = await callOnWindows(
      { ...node, env },
      join(import.meta.dirname, 'probes/hdr.ts'),
      'hdrSteps',
    );
    return steps.map(({ passed, detail }) => `${passed} ${detail}`).join('\n');
  };

  expect(await stepsWith({})).toMatch(/^true .* read exactly in \d+ ms, with white at 240 nits$/);
  expect(await stepsWith({ HDR_WHITE: '2900' })).toMatch(/^false .* 232 nits, .* wrong pixels/);
  expect(await stepsWith({ HDR_FAULT: 'Map' })).toMatch(/^false .* in HDR: Map failed/);
  expect(await stepsWith({ HDR_MONITOR: 'none' })).toBe('');
});
