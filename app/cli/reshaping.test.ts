import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { largestDifference } from '../../e2e/support/pictures/bmp-variants.ts';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { drawText } from '../../e2e/support/pictures/lettering.ts';
import { PROFILES } from '../../e2e/support/pictures/other-writers.ts';
import { noise, readPicture, writePng } from '../../e2e/support/pictures/pictures.ts';

describe.runIf(process.platform === 'linux')('resizing, turning and colours on the command line', () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-reshaping-'));

  function shell(line) {
    const script = `set -eo pipefail; blitsnip() { "$0" "$@"; }; ${line}`;
    const options = { cwd: folder, env: { ...process.env, TMPDIR: folder }, maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync('bash', ['-c', script, join(DIST, 'cli.cjs')], options);
    return { status, stdout, stderr: String(stderr) };
  }

  const printed = (line) => readPicture(shell(line).stdout);
  const look = (name) =>
    printed(`convert ${name} -black-point-compensation -profile ${PROFILES.srgb} -strip png32:-`);

  beforeAll(async () => {
    await bundle('cli');
    const picture = noise({ width: 60, height: 36 }, 1);
    for (let at = 3; at < 2000; at += 4) picture.data[at] = 64 + (at % 190);
    await writePng(picture, join(folder, 'in.png'));
    shell(`convert in.png -profile ${PROFILES.adobe} wide.png; convert in.png in.png moving.gif`);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('trims as ImageMagick does: after the crop, before the padding, and never to nothing', async () => {
    shell(
      'convert in.png -alpha off -bordercolor white -border 9x4 -background white -splice 0x6 framed.png',
    );
    const ours = (flags) => printed(`cat framed.png | blitsnip convert - - --format png --trim ${flags}`);
    const theirs = (options) => printed(`convert framed.png ${options} +repage png32:-`);
    expect(await ours('')).toEqual(await printed('convert in.png -alpha off ppm:-'));
    expect(await ours('--crop 40x50+2+0 --pad 2 --background "#000000"')).toEqual(
      await theirs('-crop 40x50+2+0 +repage -trim +repage -bordercolor black -border 2'),
    );
    expect(await ours('--crop 5x3+0+0')).toMatchObject({ width: 5, height: 3 });
    expect(shell('blitsnip convert framed.png no.png --trim --crop 500x5+0+0').stderr).toMatch(
      /reaches outside/,
    );
  });

  it.each([
    ['--rotate 90 --scale 50%', '-rotate 90 -scale 50%', 1],
    [
      '--pad 5 --background "#336699" --rotate 270',
      '-rotate 270 -bordercolor #336699 -border 5 -background #336699 -alpha remove',
      1,
    ],
    ...(isFullRun
      ? [
          ['--rotate 180', '-rotate 180', 0],
          ['--scale 300%', '-sample 300%', 0],
          ['--scale 45x50', '-scale 45x50!', 1],
          ['--scale 40x', '-scale 40x24', 1],
          ['--scale x12 --crop 30x24+1+2', '-crop 30x24+1+2 +repage -scale 15x12', 1],
          ['--pad 3', '-compose copy -bordercolor none -border 3', 0],
        ]
      : []),
  ])('convert %s does as ImageMagick does', async (flags, same, allowed) => {
    const ours = await printed(`blitsnip convert in.png - --format png ${flags}`);
    const theirs = await printed(`convert in.png ${same.replace(/#\w+/g, '"$&"')} png32:-`);
    expect(largestDifference(ours, theirs)).toBeLessThanOrEqual(allowed);
  });

  it.each([
    ['--scale 50', 64, 'Write it as 50%'],
    ['--scale 99999x99999', 1, '99999x99999 is too large'],
    ...(isFullRun
      ? [
          ['--scale 0%', 64, 'more than 0%'],
          ['--scale 0x10', 64, 'at least 1'],
          ['--rotate 45', 64, '90, 180, 270'],
          ['--pad -1', 64, 'from 0 to 10000'],
          ['--background red', 64, 'RRGGBB'],
        ]
      : []),
  ])('refuses %s, and writes nothing', (flags, status, words) => {
    expect(shell(`blitsnip convert in.png never.png ${flags}`)).toMatchObject({
      status,
      stderr: expect.stringContaining(words),
    });
    expect(readdirSync(folder)).not.toContain('never.png');
  });

  it('stitch warns once of many animations', () => {
    const { stderr } = shell(
      'cp moving.gif other.gif; blitsnip stitch --columns 1 -o both.png moving.gif other.gif',
    );
    expect(stderr).toMatch(/^blitsnip: warning: moving.gif: Only the first .* 2 frames .* 2 files [^\n]*\n$/);
  });

  it.runIf(isFullRun).each([
    ['adobe.png', 'safe.png', 0],
    ['adobe.png', 'safe.webp', 0],
    ['adobe.png', 'safe.jpg', 4],
    ['adobe.png', 'safe.bmp', 2],
    ['cmyk.jpg', 'safe.png', 4],
  ])('redact keeps the look of %s in %s', async (from, to, allowed) => {
    await writePng(await drawText('Write to ada@example.com today'), join(folder, 'page.png'));
    const page = 'convert page.png -alpha off -background "#40b060" -splice 0x48';
    shell(
      `${page} -profile ${PROFILES.adobe} adobe.png; ${page} -profile ${PROFILES.srgb} -profile ${PROFILES.cmyk} cmyk.jpg`,
    );
    expect(String(shell(`blitsnip redact ${from} ${to}`).stdout)).toContain('email');
    const band = (name) => look(`${name} -crop 64x16+0+0 +repage`);
    expect(largestDifference(await band(to), await band(from))).toBeLessThanOrEqual(allowed);
  });

  it.runIf(isFullRun).each(['--rotate 90', '--scale 30% --pad 9'])(
    'convert %s of 100 million pixels takes less memory than half of them would',
    (flags) => {
      const measured = `/usr/bin/python3 -c "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"`;
      const { stdout } = shell(
        `truncate -s 100000000 big.raw; ${measured} "$0" convert big.raw /dev/null --raw 10000x10000:gray8 ${flags}`,
      );
      expect(Number(stdout) * 1024).toBeGreaterThan(0);
      expect(Number(stdout) * 1024).toBeLessThan(200e6);
    },
    120_000,
  );
});
