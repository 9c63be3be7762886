import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../build/paths.ts';
import { PictureError } from '../../core/pixels/raster/picture-error.ts';
import { largestDifference } from '../../e2e/support/pictures/bmp-variants.ts';
import { gradient } from '../../e2e/support/pictures/gradient.ts';
import { magick } from '../../e2e/support/pictures/other-writers.ts';
import { countDifferences, noise, readPicture } from '../../e2e/support/pictures/pictures.ts';
import { run } from '../../e2e/support/system/processes.ts';
import { decodeImage, readImage } from './decode.ts';
import { encodeImage } from './encode.ts';
import { encodeChunk } from './png/chunks.ts';

const SUITE = join(ROOT, '../shared/bmpsuite');
const onLinux = process.platform === 'linux';
const size = { width: 37, height: 21 };
const sample = gradient(size, 1);
const clear = { ...sample, data: sample.data.map((value, i) => (i % 4 === 3 ? (i * 5) % 256 : value)) };

it.runIf(onLinux)('matches the references of BMP Suite', async ({ skip }) => {
  skip(!existsSync(SUITE), 'BMP Suite is not in ../shared/bmpsuite');
  const lines = readFileSync(join(SUITE, 'expected.tsv'), 'utf8').trim().split('\n');
  const wrong = [];
  for (const [name, ...references] of lines.map((line) => line.split(/\s/))) {
    const bitmap = await readImage(join(SUITE, name));
    const expected = await Promise.all(references.map((reference) => readPicture(join(SUITE, reference))));
    // The primaries in prof2's profile are not quite sRGB's, which shows in a dark channel beside a bright one.
    const allowed = /jpeg|prof2/.test(name) ? 9 : 1;
    if (!expected.some((reference) => largestDifference(bitmap, reference) <= allowed)) wrong.push(name);
  }
  expect([lines.length, wrong]).toEqual([69, []]);
});

describe.runIf(onLinux)("ImageMagick's files", () => {
  const png = (type, depth) => `-define png:color-type=${type} -define png:bit-depth=${depth} png:-`;
  const keyed = '-alpha off -fill #102030 -fuzz 30% -opaque red +fuzz -transparent #102030';

  it.each([
    ...[1, 2, 4, 8, 16].map((depth) => [`-alpha off -colorspace gray -depth ${depth} ${png(0, depth)}`, 0]),
    ...[8, 16].flatMap((depth) => [
      [`-alpha off ${png(2, depth)}`, 0],
      [`-colorspace gray -depth ${depth} ${png(4, depth)}`, 1],
      [png(6, depth), 0],
      [`${keyed} ${png(2, depth)}`, 0],
    ]),
    ['-alpha off -colors 4 png:-', 0],
    ['png8:-', 0],
    ['-interlace PNG png32:-', 0],
    ['-interlace PNG -alpha off -colors 3 -crop 3x2+0+0 +repage png:-', 0],
    ['-alpha off -quality 95 jpeg:-', 4],
    ['-alpha off -interlace JPEG -colorspace gray jpeg:-', 2],
    ['-alpha off -colorspace cmyk -quality 95 jpeg:-', 4],
    ['-define webp:lossless=true webp:-', 0],
    ['-alpha off webp:-', 4],
    ['webp:-', 4],
    ['bmp:-', 0],
    ['-alpha off bmp2:-', 0],
    ['-alpha off -colors 200 -compress RLE bmp3:-', 0],
    ['-alpha off -define bmp:subtype=RGB565 bmp:-', 1],
    ...['pbm', 'pgm', 'ppm'].flatMap((kind) =>
      ['', '-compress none ', '-depth 16 '].map((how) => [`-alpha off ${how}${kind}:-`, 0]),
    ),
  ])('made with %s read as it reads them', async (line, allowed) => {
    const file = await magick(clear, line);
    const slack = line.includes('16') ? 1 : 0;
    expect(largestDifference(await decodeImage(file), await readPicture(file))).toBeLessThanOrEqual(
      Math.max(allowed, slack),
    );
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8])('are turned upright from EXIF orientation %i', async (orientation) => {
    const tiff = Buffer.from(
      `4d4d002a00000008000101120003000000010${orientation.toString().padStart(3, '0')}000000000000`,
      'hex',
    );
    const [jpeg, png] = [await magick(sample, '-quality 95 jpeg:-'), await encodeImage(sample, 'png')];
    const segment = Buffer.concat([Buffer.of(0xff, 0xe1, 0, tiff.length + 8), Buffer.from('Exif\0\0'), tiff]);
    const tagged = Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
    const expected = await readPicture(
      await run('convert', ['-', '-auto-orient', 'ppm:-'], { input: tagged }),
    );
    expect(expected.width).toBe(orientation > 4 ? size.height : size.width);
    expect(largestDifference(await decodeImage(tagged), expected)).toBeLessThanOrEqual(4);
    const taggedPng = Buffer.concat([png.subarray(0, 33), encodeChunk('eXIf', tiff), png.subarray(33)]);
    expect(largestDifference(await decodeImage(taggedPng), expected)).toBeLessThanOrEqual(16);
  });
});

it.each([
  ['comments and Windows line ends', 'P2\r\n# made by hand\r\n2 1 # size\r\n15\r\n0  15'],
  ['a byte-order mark', '\xef\xbb\xbfP2 2 1 255 0 255\n'],
  ['a binary body after a Windows line end', 'P5\r\n2 1\r\n255\r\n\x00\xff'],
])('reads a PGM with %s', async (_, text) => {
  expect([...(await decodeImage(Buffer.from(text, 'latin1'))).data]).toEqual([
    0, 0, 0, 255, 255, 255, 255, 255,
  ]);
});

it.each(['bmp', 'png'])('saves and opens a %s that is 50,000 pixels tall', async (format) => {
  const tall = noise({ width: 9, height: 50_000 }, 1);
  expect(countDifferences(await decodeImage(await encodeImage(tall, format)), tall)).toBe(0);
});

describe.each(['png', 'jpeg', 'webp'])('a damaged %s', (format) => {
  const encode = () => encodeImage(gradient({ width: 9, height: 5 }, 1), format);

  it('is called cut off, wherever it is cut after its signature', async () => {
    const file = await encode();
    for (let length = 12; length < file.length; length++) {
      await expect(decodeImage(file.subarray(0, length))).rejects.toMatchObject({ problem: 'truncated' });
    }
  });

  it('opens or gets a named error', async () => {
    const original = await encode();
    const property = fc.asyncProperty(fc.nat(original.length - 1), fc.nat(255), async (at, byte) => {
      const outcome = await decodeImage(Uint8Array.from(original).fill(byte, at, at + 1)).catch(
        (error) => error,
      );
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(PictureError);
      else expect(outcome.data.length).toBe(outcome.width * outcome.height * 4);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

it('refuses a size past the limit from the header alone', async () => {
  const runs = Buffer.from(await encodeImage(sample, 'bmp', { bmp: { rle: true } }));
  runs.writeInt32LE(20_000, 18);
  runs.writeInt32LE(20_000, 22);
  await expect(decodeImage(runs)).rejects.toThrow('20000x20000 is too large: the limit is 268435456 pixels');

  const png = Buffer.from(await encodeImage(sample, 'png'));
  png.set(encodeChunk('IHDR', Buffer.from('00003000000030000806000000', 'hex')), 8);
  await expect(decodeImage(png)).rejects.toThrow('cannot hold a picture of 12288x12288');
});

it.each([
  ['missing.bmp', 'unreadable', 'there is no such file'],
  ['docs', 'unreadable', 'it is a folder'],
  ['package.json', 'unknown-format', 'This is not a BMP'],
])('names %s and why it does not open', async (name, problem, cause) => {
  const error = await readImage(join(ROOT, name)).catch((thrown) => thrown);
  expect(error).toMatchObject({ problem, message: expect.stringContaining(`${name}: `) });
  expect(error.message).toContain(cause);
});
