import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noise, writePng } from '../../e2e/support/pictures/pictures.ts';
import { openPortalCapture } from './capture.ts';

const compositor = vi.hoisted(() => ({ outputs: [] }));
vi.mock('./outputs.ts', () => ({ readOutputs: async () => compositor.outputs }));

/** Side by side, 300 by 200 units each. */
const outputsAt = (scales) =>
  scales.map((scale, i) => ({
    name: String(i),
    logical: { x: 300 * i, y: 0, width: 300, height: 200 },
    scale,
  }));

// The scales of the pictures are those of `combinedImage` in Spectacle's ImagePlatformKWin.cpp.
test.runIf(process.platform === 'linux').each([
  ['6', [1.5, 1], 2],
  ['6', [1.25, 2.0005], 2],
  ['6', [1.5006, 1.5], 1.5],
  ['5', [1.5, 1], 1.5],
])(
  'Plasma %s, scales %j: monitors and regions are those of a picture at %d',
  async (version, scales, scale) => {
    const folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    compositor.outputs = outputsAt(scales);
    await writePng(noise({ width: 600 * scale, height: 200 * scale }, 1), join(folder, 'screen'));
    writeFileSync(join(folder, 'spectacle'), `#!/bin/sh\n/bin/cp ${folder}/screen "$6"\n`, { mode: 0o755 });
    const open = (PATH) =>
      openPortalCapture({ XDG_CURRENT_DESKTOP: 'KDE', KDE_SESSION_VERSION: version, PATH });

    const frozen = await open(folder).freeze();
    expect(await open(folder).monitors()).toEqual(frozen.map(({ monitor }) => monitor));
    const region = { x: 11, y: 13, width: 101, height: 51 };
    expect(await open(folder).grab(region)).toMatchObject({ width: 101, height: 51 });
    // Without Spectacle the portal takes the picture.
    const [first] = await open('').monitors();
    expect(first.bounds.height).toBe(Math.round(200 * Math.max(...scales)));
  },
);
