import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { english } from '../../core/language/translate.ts';
import { bytesSource } from '../../core/pixels/raster/bytes.ts';
import { PictureError } from '../../core/pixels/raster/picture-error.ts';
import { largestDifference } from '../../e2e/support/pictures/bmp-variants.ts';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { gradient } from '../../e2e/support/pictures/gradient.ts';
import { madeBy, magick } from '../../e2e/support/pictures/other-writers.ts';
import { countDifferences, noise, readPicture } from '../../e2e/support/pictures/pictures.ts';
import { decodeBytes, decodeImage } from './decode.ts';
import { encodeImage } from './encode.ts';
import { inspect } from './inspect.ts';
import { openPicture } from './open.ts';

const sample = gradient({ width: 70, height: 45 }, 1);
const clear = { ...sample, data: sample.data.map((value, i) => (i % 4 === 3 ? (i * 5) % 256 : value)) };
const inputs = { 'in.png': await encodeImage(sample, 'png'), 'clear.png': await encodeImage(clear, 'png') };

const pillow = (from, save) =>
  `/usr/bin/python3 -c "from PIL import Image; i = Image.open('${from}.png'); i${save}"`;
const tiffcp = (flags, from = 'in.png -alpha off') =>
  `convert ${from} -compress none a.tif; tiffcp ${flags} a.tif out`;
const LETTERS =
  '-size 640x200 xc:white -pointsize 15 -draw "text 0,12 \'$(seq -s " " 40; seq -s - 900 990 | fold -w 70)\'" -monochrome';
const FIRST = 'convert "file[0]" -auto-orient -colorspace srgb png32:-';
const AVIFDEC = 'avifdec -d 8 file a.png >log; convert a.png png32:-';

/** How a file is made, how many levels may differ, and how another program reads it. */
const USUAL = [
  ['convert in.png gif:-', 0],
  ['convert clear.png -interlace GIF gif:-', 0],
  ['convert in.png -alpha off -compress LZW tiff:-', 0],
  ['convert clear.png -compress Zip tiff:-', 0],
  ['convert in.png -alpha off -colors 200 -type palette tiff:-', 0],
  [`convert ${LETTERS} -compress Group4 tiff:-`, 0],
  ['convert clear.png ico:-', 0, 'convert ico:file png32:-'],
  ['avifenc -s 10 clear.png a.avif >log; cat a.avif', 2, AVIFDEC],
];
const RARE = [
  ['convert in.png -colors 2 gif87:-', 0],
  ['convert -size 400x300 xc: +noise random gif:-', 0],
  ['convert in.png -repage 90x60+12+7 gif:-', 0, 'convert file -background none -flatten png32:-'],
  [pillow('in', ".save('out', 'GIF', save_all=True, append_images=[i.rotate(90)])"), 0],
  ...['None', 'RLE'].map((method) => [`convert clear.png -compress ${method} tiff:-`, 0]),
  [
    'convert -size 900x700 xc: +noise random -depth 8 -compress LZW -define tiff:rows-per-strip=700 tiff:-',
    0,
  ],
  [
    'convert -size 900x700 xc: +noise random -depth 8 -compress None -define tiff:rows-per-strip=700 tiff:-',
    0,
  ],
  ...[1, 2, 4, 8, 12, 16, 32].map((depth) => [
    `convert in.png -alpha off -colorspace gray -depth ${depth} -compress none tiff:-`,
    1,
  ]),
  ['convert in.png -alpha off -colorspace gray -define quantum:polarity=min-is-white tiff:-', 0],
  ['convert clear.png -colorspace gray tiff:-', 0],
  ['convert in.png -alpha off -colors 12 -type palette -depth 4 tiff:-', 1],
  ...['msb', 'lsb'].map((order) => [
    `convert clear.png -depth 16 -define tiff:endian=${order} -compress LZW tiff:-`,
    0,
  ]),
  ['convert in.png -alpha off -depth 32 -define quantum:format=floating-point -compress Zip tiff:-', 1],
  ['convert in.png -alpha set -channel A -evaluate set 60% -define tiff:alpha=associated tiff:-', 1],
  ['convert in.png -alpha off -colorspace cmyk tiff:-', 1],
  ['convert clear.png -colorspace cmyk tiff:-', 1],
  ['convert clear.png -define tiff:tile-geometry=32x16 -compress LZW tiff:-', 0],
  ['convert clear.png -interlace plane -compress Zip tiff:-', 0],
  ['convert in.png TIFF64:-', 0],
  ['convert in.png -alpha off -compress JPEG -quality 95 tiff:-', 3],
  ['convert in.png -alpha off -colorspace cmyk -compress JPEG -quality 95 tiff:-', 4],
  ...['right-top', 'bottom-left'].map((side) => [`convert in.png -orient ${side} tiff:-`, 0]),
  [tiffcp('-c jpeg:95 -r 16'), 12],
  [tiffcp('-c jpeg:r:95 -t -w 32 -l 32'), 3],
  [tiffcp('-c lzw:2 -f lsb2msb -B -r 7'), 0],
  ...['g3:1d', 'g3:2d', 'g3:2d:fill -f lsb2msb', 'g4 -r 16'].map((method) => [
    tiffcp(`-c ${method}`, `${LETTERS} -depth 1`),
    0,
  ]),
  ...['1', 'P', 'LA', 'RGBA', 'CMYK'].map((mode) => [
    pillow('clear', `.convert('${mode}').save('out', 'TIFF')`),
    1,
  ]),
  ...['group4', 'tiff_ccitt'].map((method) => [
    pillow('in', `.convert('1').save('out', 'TIFF', compression='${method}')`),
    0,
  ]),
  ...[2, 16, 200].map((count) => [`convert clear.png -colors ${count} ico:-`, 0, 'convert ico:file png32:-']),
  ['convert clear.png -define icon:auto-resize=16,256,48 ico:-', 0, 'convert ico:file[1] png32:-'],
  ...['png', 'bmp'].map((kind) => [
    pillow('clear', `.resize((64, 64)).save('out', 'ICO', bitmap_format='${kind}')`),
    0,
    `/usr/bin/python3 -c "from PIL import Image; Image.open('file').save('out', 'PNG')"`,
  ]),
  ...['-l', '-d 10', '-d 12', '-y 400', '-y 420 -r limited', 'in.png'].map((flags) => [
    `avifenc -s 10 ${flags} in.png a.avif >log; cat a.avif`,
    flags === '-l' ? 0 : 8,
    AVIFDEC,
  ]),
  [
    'convert in.png -resize 128x128! a.png; avifenc -s 10 -l -g 2x2 a.png a.avif >log; cat a.avif',
    0,
    AVIFDEC,
  ],
  ...[
    ['--irot 1', '-rotate -90'],
    ['--imir 0', '-flip'],
    ['--irot 1 --imir 0', '-rotate -90 -flip'],
    ['--irot 1 --imir 1', '-rotate -90 -flop'],
    ['--irot 2 --imir 1', '-rotate 180 -flop'],
    ['--crop 4,6,20,30 --irot 3 --imir 0', '-crop 20x30+4+6 +repage -rotate 90 -flip'],
  ].map(([flags, same]) => [
    `avifenc -s 10 -l ${flags} in.png a.avif >log; cat a.avif`,
    0,
    `convert in.png ${same} png32:-`,
  ]),
];

describe.runIf(process.platform === 'linux')('GIF, TIFF, ICO and AVIF', () => {
  it.each([...USUAL, ...(isFullRun ? RARE : [])])(
    'from %s reads as in another program',
    async (line, allowed, other = FIRST) => {
      const file = await madeBy(line, inputs);
      const expected = await readPicture(await madeBy(other, { ...inputs, file }));
      expect(largestDifference(await decodeImage(file), expected)).toBeLessThanOrEqual(allowed);
    },
  );

  it.each(
    [
      ['convert in.png clear.png in.png gif:-', "animation's 3 frames"],
      ['convert in.png clear.png tiff:out', 'its 2 pages'],
      ['convert in.png -define icon:auto-resize=16,32 ico:-', "icon's 2 pictures"],
      [
        pillow('in', ".save('out', 'WEBP', save_all=True, append_images=[i.rotate(90)])"),
        "animation's 2 frames",
      ],
      ['avifenc -s 10 in.png in.png a.avif >log; cat a.avif', "animation's 2 frames"],
      [
        pillow('in', ".save('out', 'PNG', save_all=True, append_images=[i.rotate(90)])"),
        "animation's 2 frames",
      ],
    ].slice(0, isFullRun ? undefined : 2),
  )('from %s opens with a word of the other pictures', async (line, words) => {
    const file = await madeBy(line, inputs);
    const loss = { code: 'frames-dropped', message: expect.stringContaining(words) };
    const { losses } = await decodeBytes(file);
    expect(losses.map(({ code, message }) => ({ code, message: english(message) }))).toEqual([loss]);
    expect(await inspect(async () => bytesSource(file))).toMatchObject({
      ok: true,
      problems: [loss],
    });
  });

  it('reads any band of a TIFF, in any order', async () => {
    const picture = noise({ width: 33, height: 50 }, 2);
    const opened = openPicture(
      bytesSource(await magick(picture, '-compress LZW -define tiff:rows-per-strip=7 tiff:-')),
    );
    for (const [top, count] of [
      [40, 10],
      [20, 21],
      [0, 3],
      [2, 30],
    ]) {
      const expected = {
        ...picture,
        height: count,
        data: picture.data.subarray(top * 132, (top + count) * 132),
      };
      expect(countDifferences(await opened.read(top, count), expected)).toBe(0);
    }
  });

  it.runIf(isFullRun)(
    'names what it cannot read, and refuses a false size from the header alone',
    async () => {
      await expect(decodeImage(await magick(sample, '-compress Zstd tiff:-'))).rejects.toThrow(
        'compressed with Zstandard',
      );
      await expect(decodeImage(await magick(sample, '-colorspace lab tiff:-'))).rejects.toMatchObject({
        problem: 'unsupported',
      });
      const gif = (await magick(sample, 'gif:-')).fill(0xff, 6, 10);
      await expect(decodeImage(gif)).rejects.toThrow('65535x65535 is too large');
    },
  );

  describe.each([
    'convert in.png -resize 20x gif:-',
    'convert clear.png -resize 20x -compress LZW tiff:-',
    ...(isFullRun
      ? [
          'convert clear.png -resize 20x ico:-',
          'avifenc -s 10 clear.png a.avif >log; cat a.avif',
          ...['None', 'Zip', 'RLE', 'JPEG', 'Group4', 'Fax'].map(
            (method) => `convert in.png -alpha off -resize 20x -compress ${method} tiff:-`,
          ),
        ]
      : []),
  ])('from %s, once damaged,', (line) => {
    it('is called cut off', async () => {
      const file = await madeBy(line, inputs);
      for (let length = 16; length < file.length * 0.8; length += 7)
        await expect(decodeImage(file.subarray(0, length))).rejects.toMatchObject({ problem: 'truncated' });
    });

    it('opens or gets a named error', async () => {
      const original = await madeBy(line, inputs);
      // Headers lie at one end or the other.
      const place = fc.oneof(fc.nat(original.length - 1), fc.integer({ min: -200, max: 200 }));
      const property = fc.asyncProperty(place, fc.nat(255), async (at, byte) => {
        const outcome = await decodeImage(Uint8Array.from(original).fill(byte, at, at + 1)).catch(
          (error) => error,
        );
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(PictureError);
        else expect(outcome.data.length).toBe(outcome.width * outcome.height * 4);
      });
      await fc.assert(property, { seed: 1, numRuns: isFullRun ? 1000 : 100 });
    });
  });
});
