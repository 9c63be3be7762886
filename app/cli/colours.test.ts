import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { crop } from '../../core/pixels/bitmap.ts';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { largestDifference } from '../../e2e/support/pictures/bmp-variants.ts';
import { gradient } from '../../e2e/support/pictures/gradient.ts';
import { PROFILES } from '../../e2e/support/pictures/other-writers.ts';
import { noise, pixelAt, readPicture, writePng } from '../../e2e/support/pictures/pictures.ts';

const SIZE = { width: 64, height: 32 };
const inFullRun = (...rows) => (isFullRun ? rows : []);

describe.runIf(process.platform === 'linux')('colours on the command line', () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-colours-'));

  function attempt(line) {
    const script = `set -eo pipefail; blitsnip() { "$0" "$@"; }; ${line}`;
    const { status, stdout, stderr } = spawnSync('bash', ['-c', script, join(DIST, 'cli.cjs')], {
      cwd: folder,
    });
    return { status, stdout, stderr: String(stderr) };
  }

  /** For what must succeed, with no warning. */
  function shell(line) {
    const { status, stdout, stderr } = attempt(line);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return stdout;
  }

  const look = (name) => readPicture(shell(`convert ${name} -profile ${PROFILES.srgb} -strip png32:-`));
  const values = (name) => readPicture(shell(`convert ${name} -strip png32:-`));
  const profileIn = (name) => attempt(`convert ${name} icc:-`).stdout;

  beforeAll(async () => {
    await bundle('cli');
    await writePng(gradient(SIZE, 1), join(folder, 'plain.png'));
    await writePng(noise({ width: 64, height: 300 }, 1), join(folder, 'page.png'));
    shell(`
      convert plain.png -profile ${PROFILES.adobe} wide.png
      convert wide.png wide.tif
      convert plain.png -profile ${PROFILES.proPhoto} wider.png
      convert plain.png -alpha off -colorspace gray -profile ${PROFILES.grey} grey.tif
      convert plain.png -alpha off -profile ${PROFILES.srgb} -profile ${PROFILES.cmyk} cmyk.tif`);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each([
    ['convert wide.png out.png', 0],
    ['convert wide.png out.jpg --quality 100', 4],
    ['convert wide.png out.webp', 0],
    ['stitch --columns 1 --crop 64x32+0+32 -o out.png wide.png wide.tif', 0],
    ...inFullRun(['blit wide.png wide.tif out.png', 0], ['convert - - --format png <wide.tif >out.png', 0]),
  ])('%s keeps the values and the profile', async (line, allowed) => {
    shell(`rm -f out.*; blitsnip ${line}`);
    expect(profileIn('out.*').equals(readFileSync(PROFILES.adobe))).toBe(true);
    expect(largestDifference(await values('out.*'), await values('wide.png'))).toBeLessThanOrEqual(allowed);
  });

  it.each([
    ['convert wide.png out.bmp', 'wide.png'],
    ['convert wide.png out.png --srgb', 'wide.png'],
    ['convert grey.tif out.png', 'grey.tif'],
    ['blit plain.png wide.png out.png', 'wide.png'],
    ...inFullRun(
      ['convert wide.png out.ppm', 'wide.png'],
      ['blit wide.png plain.png out.png --at 99,99', 'wide.png'],
      ['blit wide.png wide.png out.png --rop MERGECOPY --brush ffffff', 'wide.png'],
    ),
  ])('%s converts, and looks as %s does', async (line, input) => {
    shell(`rm -f out.*; blitsnip ${line}`);
    expect(profileIn('out.*')).toHaveLength(0);
    expect(largestDifference(await values('out.*'), await look(input))).toBeLessThanOrEqual(2);
    expect(largestDifference(await values('out.*'), await values(input))).toBeGreaterThan(8);
  });

  it('CMYK is converted as Pillow converts it', async () => {
    shell('blitsnip convert cmyk.tif out.png');
    const script = `from PIL import Image, ImageCms as C
C.profileToProfile(Image.open('cmyk.tif'), '${PROFILES.cmyk}', C.createProfile('sRGB'), outputMode='RGB', flags=0x400).save('pillow.png')`;
    shell(`/usr/bin/python3 -c "${script}"`);
    expect(largestDifference(await values('out.png'), await values('pillow.png'))).toBeLessThanOrEqual(3);
  });

  it('tiles with different profiles each keep their look', async () => {
    const tiles = ['wide.png', 'wider.png', 'plain.png'];
    shell(`blitsnip stitch --columns 1 -o out.png ${tiles.join(' ')}`);
    const result = await look('out.png');
    for (const [index, tile] of tiles.entries()) {
      const part = crop(result, { x: 0, y: index * SIZE.height, ...SIZE });
      expect(largestDifference(part, await look(tile)), tile).toBeLessThanOrEqual(3);
    }
  });

  it('scrolled frames keep the profile that they share, and not one that only the first has', async () => {
    shell(`
      convert page.png -profile ${PROFILES.adobe} long.png
      convert long.png -crop 64x200+0+0 +repage 1.png; convert long.png -crop 64x200+0+100 +repage 2.png
      blitsnip stitch --scroll -o out.png 1.png 2.png`);
    expect(largestDifference(await look('out.png'), await look('long.png'))).toBe(0);
    shell('blitsnip convert 2.png 2.png --srgb; blitsnip stitch --scroll -o out.png 1.png 2.png');
    expect(largestDifference(await look('out.png'), await look('long.png'))).toBeLessThanOrEqual(3);
  });

  it('a background is in sRGB, and grey has no RGB profile', async () => {
    shell('blitsnip convert wide.png out.png --pad 2 --background 40b060');
    expect(pixelAt(await look('out.png'), 0, 0)).toEqual([0x40, 0xb0, 0x60, 255]);
    shell('blitsnip convert wide.tif out.png --gray');
    expect(profileIn('out.png')).toHaveLength(0);
  });

  it('--ignore-profile gives the stored values, and cannot go with --srgb', async () => {
    shell(
      'blitsnip convert wide.png out.bmp --ignore-profile; blitsnip convert wide.png out.png --ignore-profile',
    );
    for (const name of ['out.bmp', 'out.png'])
      expect(largestDifference(await look(name), await values('plain.png'))).toBe(0);
    expect(attempt('blitsnip convert wide.png out.png --ignore-profile --srgb').status).toBe(64);
  });

  it('an HDR picture is mapped, unless its coding is ignored', async () => {
    // ITU-R BT.2408 has SDR white at 58% of PQ.
    shell(`convert -size 8x8 'xc:rgb(149,149,149)' png24:pq.png
      avifenc -s 10 -l --cicp 9/16/0 pq.png pq.avif >log
      blitsnip convert pq.avif out.png; blitsnip convert pq.avif out.bmp --ignore-profile`);
    expect(pixelAt(await look('out.png'), 0, 0)).toEqual([255, 255, 255, 255]);
    expect(pixelAt(await look('out.bmp'), 0, 0)).toEqual([149, 149, 149, 255]);
    expect(String(shell('blitsnip info pq.avif'))).toMatch(/^Profile +HDR, PQ$/m);
  });

  it.each([
    'convert phone.jpg out.bmp',
    'info - <phone.jpg',
    ...inFullRun('ocr phone.jpg', 'redact phone.jpg out.png'),
  ])('%s names a HEIC, whatever the file is called', (line) => {
    writeFileSync(join(folder, 'phone.jpg'), shell('convert plain.png heic:-'));
    expect(attempt(`blitsnip ${line}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('This is a HEIC picture'),
    });
  });
});
