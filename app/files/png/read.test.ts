import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { crop } from '../../../core/pixels/bitmap.ts';
import { largestDifference } from '../../../e2e/support/pictures/bmp-variants.ts';
import { magick, PROFILES } from '../../../e2e/support/pictures/other-writers.ts';
import { countDifferences, noise, readPicture } from '../../../e2e/support/pictures/pictures.ts';
import { decodeBytes } from '../decode.ts';
import { encodeImage } from '../encode.ts';
import { encodeChunk } from './chunks.ts';

// Large enough to be inflated in many parts, and with rows of three bytes that end within a word.
const SIZE = { width: 701, height: 403 };
const picture = noise(SIZE, 1);
const clear = { ...picture, data: picture.data.map((value, i) => (i % 4 === 3 ? 1 + (i % 255) : value)) };
const HEADER_END = 33;

/** The result, the size that was announced, and a copy of each row as it was when it was called done. */
async function watched(file) {
  const seen = { rows: [] };
  const { bitmap } = await decodeBytes(file, {
    onSize: (size) => (seen.size = size),
    onRows: (soFar, count) =>
      seen.rows.push(crop(soFar, { x: 0, y: count - 1, width: soFar.width, height: 1 }).data),
  });
  return { bitmap, ...seen };
}

describe.runIf(process.platform === 'linux')('a large PNG', () => {
  const png = (type, depth, filter) =>
    `-define png:color-type=${type} -define png:bit-depth=${depth} -quality 1${filter} png:-`;

  it.each([
    ...[0, 1, 2, 3, 4, 5].flatMap((filter) => [png(6, 8, filter), `-alpha off ${png(2, 8, filter)}`]),
    `-colorspace gray -depth 8 -depth 16 ${png(4, 16, 5)}`,
  ])('made with %s reads as in ImageMagick, and its rows are final when they are told', async (line) => {
    const file = await magick(clear, line);
    const { bitmap, size, rows } = await watched(file);
    expect(size).toEqual(SIZE);
    expect(largestDifference(bitmap, await readPicture(file))).toBeLessThanOrEqual(
      line.includes('gray') ? 1 : 0,
    );
    expect(Buffer.concat(rows).equals(bitmap.data)).toBe(true);
  });

  it('tells no rows that a profile will change, or that come out of order', async () => {
    for (const line of [`-profile ${PROFILES.adobe} png32:-`, '-interlace PNG png32:-'])
      expect(await watched(await magick(picture, line))).toMatchObject({ size: SIZE, rows: [] });
  });
});

it('announces the size of a turned PNG as it will show, and tells no rows', async () => {
  const file = await encodeImage(clear, 'png');
  const turn = encodeChunk(
    'eXIf',
    Buffer.from('4d4d002a00000008000101120003000000010006000000000000', 'hex'),
  );
  const turned = Buffer.concat([file.subarray(0, HEADER_END), turn, file.subarray(HEADER_END)]);
  expect(await watched(turned)).toMatchObject({ size: { width: SIZE.height, height: SIZE.width }, rows: [] });
});

it('ignores data after the last row, and names data that ends before it', async () => {
  const header = (await encodeImage(clear, 'png')).subarray(0, HEADER_END);
  const stride = 4 * SIZE.width;
  const fileOf = (count) => {
    const rows = Array.from({ length: count }, (_, y) => [
      Buffer.of(0),
      clear.data.subarray((y % SIZE.height) * stride).subarray(0, stride),
    ]);
    const data = deflateSync(Buffer.concat(rows.flat()), { level: 0 });
    return Buffer.concat([header, encodeChunk('IDAT', data), encodeChunk('IEND', Buffer.of())]);
  };
  expect(countDifferences((await decodeBytes(fileOf(SIZE.height + 150))).bitmap, clear)).toBe(0);
  await expect(decodeBytes(fileOf(SIZE.height - 1))).rejects.toThrow('before the last row');
});
