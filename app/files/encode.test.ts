import { describe, expect, it } from 'vitest';
import { createBitmap } from '../../core/pixels/bitmap.ts';
import { countDifferences, noise, pixelAt, readPicture } from '../../e2e/support/pictures/pictures.ts';
import { encodeImage } from './encode.ts';

const size = { width: 67, height: 31 };

describe.runIf(process.platform === 'linux')('as ImageMagick reads it', () => {
  it.each(['bmp', 'png', 'webp'])('%s keeps every pixel of a capture, opaque', async (format) => {
    const { data } = noise(size, 1);
    const capture = {
      ...size,
      layout: 'bgrx',
      data: data.map((value, index) => (index % 4 === 3 ? 0 : value)),
    };
    expect(countDifferences(await readPicture(await encodeImage(capture, format)), capture)).toBe(0);
  });

  it.each(['png', 'webp'])('%s keeps alpha', async (format) => {
    const bitmap = {
      width: 2,
      height: 1,
      layout: 'rgba',
      data: Uint8Array.of(200, 100, 50, 128, 0, 0, 0, 0),
    };
    const read = await readPicture(await encodeImage(bitmap, format));
    expect([pixelAt(read, 0, 0), pixelAt(read, 1, 0)[3]]).toEqual([[200, 100, 50, 128], 0]);
  });

  it('JPEG shows white where the picture is clear', async () => {
    const read = await readPicture(await encodeImage(createBitmap(size, 'rgba'), 'jpeg'));
    expect(pixelAt(read, 5, 5)).toEqual([255, 255, 255, 255]);
  });
});

it('puts no colour or text chunk in a PNG', async () => {
  const file = Buffer.from(await encodeImage(noise(size, 2), 'png'));
  const chunks = new Set();
  for (let at = 8; at < file.length; at += file.readUInt32BE(at) + 12)
    chunks.add(file.toString('latin1', at + 4, at + 8));
  expect([...chunks]).toEqual(['IHDR', 'IDAT', 'IEND']);
});

it('makes a smaller JPEG at a lower quality', async () => {
  const [low, usual] = await Promise.all(
    [{ quality: 20 }, {}].map((options) => encodeImage(noise(size, 3), 'jpeg', options)),
  );
  expect(low.length).toBeLessThan(usual.length);
});

it.each([
  ['webp', 16_383, 'WebP'],
  ['jpeg', 65_500, 'JPEG'],
])('takes %s up to %i pixels a side, and names the limit past it', async (format, limit, label) => {
  const tall = (height) => encodeImage(createBitmap({ width: 1, height }, 'bgrx'), format);
  expect((await tall(limit)).length).toBeGreaterThan(0);
  await expect(tall(limit + 1)).rejects.toThrow(`too large for ${label}, which holds at most ${limit}`);
});
