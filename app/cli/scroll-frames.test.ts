import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { compose, crop, pixelWords } from '../../core/pixels/bitmap.ts';
import { largestDifference } from '../../e2e/support/pictures/bmp-variants.ts';
import { drawText } from '../../e2e/support/pictures/lettering.ts';
import { noise, readPicture, solid, writePng } from '../../e2e/support/pictures/pictures.ts';
import { run } from '../../e2e/support/system/processes.ts';

const PAGE = { x: 0, y: 0, width: 760, height: 760 };
const LETTERS = 'etaoin shrdlu cmfwyp';
const SIDE = 300;

describe.runIf(process.platform === 'linux')('stitch --scroll', () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-scroll-'));
  let page;

  beforeAll(async () => {
    await bundle('cli');
    const blockOf = (seed) =>
      [...pixelWords(noise({ width: 400, height: 1 }, seed))]
        .map((word, index) => (index % 50 === 49 ? '\n' : LETTERS[word % LETTERS.length]))
        .join('');
    const pieces = [];
    for (let index = 0; index < 8; index++)
      pieces.push({
        origin: { x: 380 * (index % 2), y: 190 * (index >> 1) },
        bitmap: await drawText(blockOf(index).trim()),
      });
    page = compose([{ origin: PAGE, bitmap: solid(PAGE, [255, 255, 255]) }, ...pieces], PAGE);
    await writePng(page, join(folder, 'page.png'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  async function stitch(axis, places, extension) {
    const names = places.map((place) => `${place}.${extension}`);
    for (const [index, place] of places.entries()) {
      const geometry = `${SIDE}x${SIDE}+${axis === 'x' ? `${place}+0` : `0+${place}`}`;
      await run('convert', [
        join(folder, 'page.png'),
        '-crop',
        geometry,
        '+repage',
        '-quality',
        '50',
        join(folder, names[index]),
      ]);
    }
    const { status, stderr } = spawnSync(
      join(DIST, 'cli.cjs'),
      ['stitch', '--scroll', '-o', 'out.png', ...names],
      { cwd: folder },
    );
    return { status, stderr: String(stderr), picture: await readPicture(join(folder, 'out.png')) };
  }

  it.each([
    ['down', 'y', [0, 131, 290, 460], 'jpg', 110],
    ['left', 'x', [460, 290, 131, 0], 'png', 0],
    ['right', 'x', [0, 131, 290, 460], 'jpg', 110],
  ])('finds that the page went %s (%s at %j, %s)', async (_name, axis, places, extension, noisiest) => {
    const { picture, ...ending } = await stitch(axis, places, extension);
    expect(ending).toEqual({ status: 0, stderr: '' });
    const expected = crop(page, { ...PAGE, [axis === 'x' ? 'height' : 'width']: SIDE });
    expect([picture.width, picture.height]).toEqual([expected.width, expected.height]);
    expect(largestDifference(picture, expected)).toBeLessThanOrEqual(noisiest);
  });

  it('names the frame and the column of a join that it cannot place', async () => {
    const { status, stderr } = await stitch('x', [0, 100, 450], 'jpg');
    expect(status).toBe(1);
    expect(stderr).toMatch(/The join before 450\.jpg is uncertain: it was put whole at column \d+/);
  });
});
