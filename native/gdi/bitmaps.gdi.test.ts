import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { callOnWindows, openWindowsNode } from '../../build/wine/windows-node.ts';
import { encodeBmp } from '../../core/formats/bmp/encode.ts';
import { blit } from '../../core/pixels/raster/blit.ts';
import { RASTER_OPERATIONS } from '../../core/pixels/raster/operations.ts';
import { pictureOf } from '../../core/pixels/raster/picture.ts';
import { BMP_VARIANTS, pictureFor } from '../../e2e/support/pictures/bmp-variants.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { countDifferences, noise } from '../../e2e/support/pictures/pictures.ts';

const PROBES = fileURLToPath(new URL('probes/bitmaps.ts', import.meta.url));

/** As wingdi.h defines them. */
const CODES = {
  SRCCOPY: 0x00cc0020,
  SRCPAINT: 0x00ee0086,
  SRCAND: 0x008800c6,
  SRCINVERT: 0x00660046,
  SRCERASE: 0x00440328,
  NOTSRCCOPY: 0x00330008,
  NOTSRCERASE: 0x001100a6,
  MERGECOPY: 0x00c000ca,
  MERGEPAINT: 0x00bb0226,
  PATCOPY: 0x00f00021,
  PATPAINT: 0x00fb0a09,
  PATINVERT: 0x005a0049,
  DSTINVERT: 0x00550009,
  BLACKNESS: 0x00000042,
  WHITENESS: 0x00ff0062,
};

describe.runIf(process.platform === 'linux')('under Wine', () => {
  let desktop, node;

  function save(name, bitmap, options) {
    writeFileSync(join(desktop.home, name), encodeBmp(bitmap, options));
    return join(desktop.home, name);
  }

  beforeAll(async () => {
    desktop = await startDesktop({ width: 640, height: 480, windowManager: false });
    node = await openWindowsNode(desktop.env);
  });
  afterAll(async () => {
    await node?.close();
    await desktop?.stop();
  });

  // Wine's LoadImage gives black for any top-down file, BMP Suite's own included.
  it.each([
    ['LoadImage', 'bottom-up', 'load'],
    ['SetDIBitsToDevice', 'top-down', 'draw'],
  ])('%s reads every %s kind of BMP that we write', async (_, order, probe) => {
    const variants = BMP_VARIANTS.filter(({ topDown = false }) => topDown === (order === 'top-down'));
    const pictures = variants.map(({ bpp }, index) =>
      pictureFor(bpp, { width: 297 + (index % 4), height: 6 }, index),
    );
    const paths = variants.map((options, index) => save(`${index}.bmp`, pictures[index], options));
    const loaded = await callOnWindows(node, PROBES, probe, paths);
    expect(variants.filter((_, index) => countDifferences(loaded[index], pictures[index]) > 0)).toEqual([]);
  });

  it('BitBlt agrees with all 15 raster operations, clipped at every edge', async () => {
    expect(Object.keys(RASTER_OPERATIONS)).toEqual(Object.keys(CODES));
    const [destination, source, brush] = [
      noise({ width: 41, height: 30 }, 1),
      noise({ width: 23, height: 17 }, 2),
      0x35c9a6,
    ];
    const places = [
      [5, 4],
      [-7, -3],
      [30, 20],
      [-7, 25],
      [41, 0],
      [0, -17],
    ];
    const cases = Object.entries(CODES).flatMap(([rop, code]) =>
      places.map(([x, y]) => ({ at: { x, y }, rop, code })),
    );
    const theirs = await callOnWindows(
      node,
      PROBES,
      'bitBlt',
      save('to.bmp', destination),
      save('from.bmp', source),
      brush,
      cases,
    );
    const ours = await Promise.all(
      cases.map((options) =>
        blit(pictureOf(destination), pictureOf(source), { ...options, brush }).read(0, 30),
      ),
    );
    expect(cases.filter((_, index) => countDifferences(ours[index], theirs[index]) > 0)).toEqual([]);
  });

  it('the command converts a long pipe, and a file onto itself', async () => {
    await bundle('cli');
    const input = encodeBmp(noise({ width: 1001, height: 3000 }, 3));
    const convert = (args, bytes) =>
      spawnSync(node.command, [...node.args, join(DIST, 'cli.cjs'), 'convert', ...args], {
        env: node.env,
        cwd: desktop.home,
        input: bytes,
      });
    expect(convert(['-', 'same.png'], input).status).toBe(0);
    expect(convert(['same.png', 'same.png', '--format', 'bmp']).status).toBe(0);
    expect(readFileSync(join(desktop.home, 'same.png')).equals(input)).toBe(true);
  });
});
