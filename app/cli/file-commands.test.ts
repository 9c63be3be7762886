import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { compose, crop } from '../../core/pixels/bitmap.ts';
import { encodeBmp } from '../../core/formats/bmp/encode.ts';
import { largestDifference } from '../../e2e/support/pictures/bmp-variants.ts';
import { gradient } from '../../e2e/support/pictures/gradient.ts';
import { countDifferences, noise, pixelAt, readPicture, solid } from '../../e2e/support/pictures/pictures.ts';
import { encodeImage } from '../files/encode.ts';

const COMMAND = join(DIST, 'cli.cjs');
const picture = noise({ width: 31, height: 17 }, 1);

describe.runIf(process.platform === 'linux')('the file commands', () => {
  let folder;
  const write = (name, bytes) => writeFileSync(join(folder, name), bytes);
  const read = (name) => readFileSync(join(folder, name));

  /** Runs a line in which `blitsnip` is the built command. */
  function shell(line, input) {
    const script = `set -o pipefail; blitsnip() { "$0" "$@"; }; ${line}`;
    const env = { ...process.env, TMPDIR: folder };
    const { status, stdout, stderr } = spawnSync('bash', ['-c', script, COMMAND], {
      cwd: folder,
      env,
      input,
      maxBuffer: Infinity,
    });
    return { status, stdout, stderr: String(stderr) };
  }

  function succeed(line, input) {
    const { stdout, ...rest } = shell(line, input);
    expect(rest).toEqual({ status: 0, stderr: '' });
    return stdout;
  }

  /** Some bytes that claim a black picture too large to convert in any time that a test lasts. */
  function writeEndless(name) {
    const file = Buffer.from(encodeBmp(solid({ width: 1, height: 1 }, [0, 0, 0]), { rle: true }));
    file.writeInt32LE(60_000, 18);
    file.writeInt32LE(60_000, 22);
    write(name, file);
  }

  beforeAll(() => bundle('cli'));
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'blitsnip-commands-'));
    write('in.bmp', encodeBmp(picture));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  describe('convert', () => {
    it.each(['png', 'webp', 'ppm'])('goes to %s and back, by bytes and not by name', async (format) => {
      succeed(`blitsnip convert in.bmp out.${format}`);
      expect(countDifferences(await readPicture(read(`out.${format}`)), picture)).toBe(0);
      expect(succeed(`mv out.${format} wrong.jpg; blitsnip convert wrong.jpg -`)).toEqual(read('in.bmp'));
    });

    it('writes JPEG and PGM', async () => {
      const smooth = gradient({ width: 99, height: 60 }, 1);
      const jpeg = succeed('blitsnip convert - - --format jpg --quality 98', encodeBmp(smooth));
      expect(largestDifference(await readPicture(jpeg), smooth)).toBeLessThan(16);
      const pgm = succeed(
        'blitsnip convert - - --format pgm',
        encodeBmp(solid({ width: 2, height: 1 }, [0, 255, 0])),
      );
      expect(pgm.toString('latin1')).toBe('P5\n2 1\n255\n\x96\x96');
    });

    it('pipes a picture too large to keep in memory, and leaves no temporary file', () => {
      const large = encodeBmp(noise({ width: 1001, height: 3000 }, 2));
      const result = succeed('cat | blitsnip convert - - --format png | blitsnip convert - -', large);
      expect([result.equals(large), readdirSync(folder)]).toEqual([true, ['in.bmp']]);
    });

    it('takes the same file as IN and OUT', async () => {
      succeed('blitsnip convert in.bmp in.bmp --crop 10x5+3+2 --top-down');
      expect(
        countDifferences(
          await readPicture(read('in.bmp')),
          crop(picture, { x: 3, y: 2, width: 10, height: 5 }),
        ),
      ).toBe(0);
    });

    it.each([
      ['gray8', [9], '', [9, 9, 9, 255]],
      ['rgb24', [1, 2, 3], '--invert', [254, 253, 252, 255]],
      ['bgr24', [1, 2, 3], '--channel r', [3, 3, 3, 255]],
      ['bgra32', [1, 2, 3, 4], '', [3, 2, 1, 4]],
      ['bgra32', [1, 2, 3, 0], '', [3, 2, 1, 255]],
      ['bgra32', [1, 2, 3, 4], '--channel a', [4, 4, 4, 255]],
      ['bgra32', [0, 0, 255, 4], '--gray --invert', [179, 179, 179, 4]],
    ])('reads unpadded %s %j with "%s"', async (layout, bytes, flags, expected) => {
      const buffer = Buffer.concat([Buffer.alloc(bytes.length * 5), Buffer.from(bytes)]);
      const png = succeed(`blitsnip convert - - --format png --raw 3x2:${layout} ${flags}`, buffer);
      expect(pixelAt(await readPicture(png), 2, 1)).toEqual(expected);
    });

    it.each([
      [
        '--rgb565 --top-down',
        { bpp: 16, compression: 'bitfields', topDown: true, stride: 64, masks: { green: '0x000007e0' } },
      ],
      ['--bpp 4 --rle --dither --header v5', { bpp: 4, compression: 'rle4', header: 'v5', paletteSize: 16 }],
      ['--bpp 1 --header core', { bpp: 1, header: 'core', stride: 4, dpi: null }],
      ['--format png --dpi 300 | blitsnip convert - -', { bpp: 24, dpi: { x: 300, y: 300 } }],
    ])('heeds %s', (flags, facts) => {
      expect(
        JSON.parse(succeed(`blitsnip convert in.bmp - ${flags} | blitsnip info --json -`)),
      ).toMatchObject(facts);
    });

    it('sends nothing down a pipe when a PNG turns out to be damaged', async () => {
      const { status, stdout, stderr } = shell(
        'blitsnip convert - -',
        (await encodeImage(picture, 'png')).fill(0, 99, 120),
      );
      expect([status, stdout.length, stderr]).toEqual([1, 0, expect.stringContaining('fails its checksum')]);
    });

    it('leaves the old file and no other when it is interrupted', async () => {
      writeEndless('in.bmp');
      write('out.png', 'old');
      const child = spawn(COMMAND, ['convert', 'in.bmp', 'out.png'], { cwd: folder, stdio: 'ignore' });
      const exit = once(child, 'exit');
      try {
        await expect.poll(() => readdirSync(folder).length, { timeout: 30_000 }).toBe(3);
      } finally {
        child.kill('SIGINT');
      }
      expect(await exit).toEqual([2, null]);
      expect([readdirSync(folder), String(read('out.png'))]).toEqual([['in.bmp', 'out.png'], 'old']);
    });

    it('shows progress on a terminal, and wipes it on Ctrl+C', async () => {
      writeEndless('in.bmp');
      const child = spawn('script', ['-qefc', `exec '${COMMAND}' convert in.bmp out.png`, '/dev/null'], {
        cwd: folder,
      });
      const closed = once(child, 'close');
      let shown = '';
      child.stdout.on('data', (text) => (shown += text));
      try {
        await expect.poll(() => shown, { timeout: 30_000 }).toMatch(/\r\[[#-]{24}\] +\d+%/);
      } finally {
        child.stdin.write('\x03');
      }
      expect([await closed, shown]).toEqual([[2, null], expect.stringMatching(/\r +\rblitsnip: Cancelled/)]);
    });
  });

  describe('info', () => {
    it('prints the same keys for any file', () => {
      const report = JSON.parse(succeed('blitsnip info in.bmp --json'));
      expect(report).toEqual({
        file: 'in.bmp',
        ok: true,
        format: 'bmp',
        fileSize: 1686,
        width: 31,
        height: 17,
        bpp: 24,
        alpha: false,
        dpi: { x: 96, y: 96 },
        orientation: null,
        profile: null,
        header: 'info',
        headerSize: 40,
        fileHeader: true,
        compression: 'none',
        stride: 96,
        topDown: false,
        paletteSize: 0,
        masks: { red: '0x00ff0000', green: '0x0000ff00', blue: '0x000000ff', alpha: '0x00000000' },
        pixelOffset: 54,
        problems: [],
      });
      const missing = JSON.parse(shell('blitsnip info gone.bmp --json').stdout);
      expect(Object.keys(missing)).toEqual(Object.keys(report));
      expect(missing).toMatchObject({ ok: false, problems: [{ severity: 'error', code: 'unreadable' }] });
    });

    it('warns of a wrong size field, and succeeds', () => {
      write('in.bmp', read('in.bmp').fill(1, 34, 35));
      expect(String(succeed('blitsnip info in.bmp'))).toMatch(
        /^Stride +96 bytes$.*^Warning +The header gives 1537 bytes/ms,
      );
    });

    it('shows the header of a cut-off file, and what is missing', () => {
      truncateSync(join(folder, 'in.bmp'), 1000);
      const { status, stdout } = shell('blitsnip info in.bmp');
      expect([status, String(stdout)]).toEqual([
        1,
        expect.stringMatching(/^Size +31x17$.*^Error .*9 of 17 rows/ms),
      ]);
    });
  });

  describe('stitch', () => {
    it.each(['bmp', 'png'])('joins unequal tiles and a short last row as %s', async (format) => {
      const tiles = [
        [0, 0, 300, 200],
        [300, 0, 50, 250],
        [0, 250, 200, 90],
        [300, 250, 70, 30],
        [0, 340, 9, 9],
      ].map(([x, y, width, height], seed) => ({ origin: { x, y }, bitmap: noise({ width, height }, seed) }));
      for (const [i, { bitmap }] of tiles.entries())
        write(`tile${i}`, await encodeImage(bitmap, ['bmp', 'png', 'webp'][i % 3]));
      const area = { x: 0, y: 0, width: 370, height: 349 };
      const paper = format === 'bmp' ? [{ origin: area, bitmap: solid(area, [255, 255, 255]) }] : [];
      const result = succeed(
        `blitsnip stitch --columns 2 --format ${format} -o - tile0 - tile[234]`,
        read('tile1'),
      );
      expect(countDifferences(await readPicture(result), compose([...paper, ...tiles], area))).toBe(0);
    });

    it('takes 4,000 tiles by a wildcard, in the order of their numbers, with few files open', async () => {
      const whole = noise({ width: 20, height: 200 }, 3);
      mkdirSync(join(folder, 'tiles'));
      for (let i = 0; i < 4000; i++)
        write(
          `tiles/t${i}.bmp`,
          encodeBmp(crop(whole, { x: i % 20, y: Math.floor(i / 20), width: 1, height: 1 })),
        );
      const result = succeed(`ulimit -n 64; blitsnip stitch --columns 20 -o - 'tiles/t*.b?p'`);
      expect(countDifferences(await readPicture(result), whole)).toBe(0);
    });
  });

  describe('blit', () => {
    it('shows what differs with SRCINVERT', async () => {
      write(
        'after.bmp',
        encodeBmp({ ...picture, data: picture.data.map((value, i) => (i === 41 ? value ^ 7 : value)) }),
      );
      const changes = await readPicture(
        succeed('blitsnip blit in.bmp after.bmp - --rop srcinvert --format png'),
      );
      expect([countDifferences(changes, solid(picture, [0, 0, 0])), pixelAt(changes, 10, 0)]).toEqual([
        1,
        [0, 7, 0, 255],
      ]);
    });

    it('clips at a negative place, and paints with the brush', async () => {
      const result = await readPicture(
        succeed('blitsnip blit in.bmp in.bmp - --at -29,15 --rop PATCOPY --brush ff8001'),
      );
      expect([countDifferences(result, picture), pixelAt(result, 1, 16)]).toEqual([4, [255, 128, 1, 255]]);
    });
  });

  it.each([
    ['convert in.bmp o.bmp --bpp 3', 64, 'Choose one of 1, 4, 8, 16, 24, 32'],
    ['convert in.bmp o.bmp --rle --top-down', 64, 'cannot be top-down'],
    ['convert in.bmp o.png --bpp 8', 64, '--bpp is for bmp output'],
    ['convert in.bmp o.bmp --raw 2x2:yuv', 64, 'gray8, rgb24'],
    ['convert in.bmp o.bmp --raw 2x2:gray8', 1, 'takes 4 bytes, but this one has 1686'],
    ['convert in.bmp o.bmp --crop 31x17+1+0', 1, 'outside the picture, which is 31x17'],
    ['convert - o.bmp < <(yes)', 1, 'standard input: This is not a BMP'],
    ['convert - o.bmp < <(head -c 999 in.bmp)', 1, 'standard input: The file is cut off'],
    ['convert - o.bmp < /dev/null', 1, 'The file is empty'],
    ['stitch -o o.bmp in.bmp', 64, '--columns N'],
    ['stitch --columns 0 -o o.bmp in.bmp', 64, 'from 1 to'],
    [
      'stitch --columns 2 -o o.bmp in.bmp gone.bmp',
      1,
      'gone.bmp: The file cannot be read: there is no such file',
    ],
    ['blit in.bmp in.bmp o.bmp --rop XOR', 64, 'SRCCOPY, SRCPAINT'],
    ['blit in.bmp in.bmp o.bmp --brush red', 64, 'RRGGBB'],
  ])('refuses "%s" with exit code %i, and writes nothing', (line, status, message) => {
    expect(shell(`blitsnip ${line}`)).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(readdirSync(folder)).toEqual(['in.bmp']);
  });

  it.each(['convert', 'info', 'stitch', 'blit'])('shows examples for %s', (name) => {
    expect(String(succeed(`blitsnip ${name} --help`))).toContain(`Examples:\n  blitsnip ${name} `);
  });
});
