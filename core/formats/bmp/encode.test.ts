import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countDifferences, noise, readPicture } from '../../../e2e/support/pictures/pictures.ts';
import { encodeBmp } from './encode.ts';

const picture = (width, height, layout, bytes) => ({ width, height, layout, data: Uint8Array.from(bytes) });
const pixelBytes = (file) => [...file.subarray(54)];

describe('encodeBmp', () => {
  it.runIf(process.platform === 'linux').each([1, 2, 3, 4, 5, 131])(
    'writes width %i as ImageMagick reads it, from both layouts',
    async (width) => {
      for (const layout of ['rgba', 'bgrx']) {
        const bitmap = { ...noise({ width, height: 7 }, width), layout };
        expect(countDifferences(await readPicture(encodeBmp(bitmap)), bitmap)).toBe(0);
      }
    },
  );

  it('writes the INFO header, with true sizes', () => {
    const file = Buffer.from(encodeBmp(noise({ width: 5, height: 3 }, 1)));
    expect(file.toString('latin1', 0, 2)).toBe('BM');
    expect(file.length).toBe(54 + 16 * 3);
    const fields = Array.from({ length: 13 }, (_, index) => file.readUInt32LE(2 + index * 4));
    expect(fields).toEqual([102, 0, 54, 40, 5, 3, 1 + (24 << 16), 0, 48, 3780, 3780, 0, 0]);
  });

  it('stores rows bottom up, padded with zeros, whatever the fourth bytes hold', () => {
    const pictures = fc
      .tuple(fc.integer({ min: 1, max: 13 }), fc.integer({ min: 1, max: 4 }))
      .chain(([width, height]) => {
        const length = width * height * 4;
        return fc
          .uint8Array({ minLength: length, maxLength: length })
          .map((data) => picture(width, height, 'bgrx', data));
      });
    const property = fc.property(pictures, (bitmap) => {
      const expected = [];
      for (let y = bitmap.height - 1; y >= 0; y--) {
        const row = bitmap.data.subarray(y * bitmap.width * 4, (y + 1) * bitmap.width * 4);
        expected.push(...row.filter((_, index) => index % 4 !== 3));
        while (expected.length % 4 !== 0) expected.push(0);
      }
      expect(pixelBytes(encodeBmp(bitmap))).toEqual(expected);
    });
    fc.assert(property, { seed: 1 });
  });

  it('flattens alpha on white', () => {
    const bitmap = picture(3, 1, 'rgba', [10, 20, 30, 0, 200, 100, 0, 128, 1, 2, 3, 255]);
    expect(pixelBytes(encodeBmp(bitmap))).toEqual([255, 255, 255, 127, 177, 227, 3, 2, 1, 0, 0, 0]);
  });

  it('refuses an empty picture, and one past 4 GiB before it allocates', () => {
    expect(() => encodeBmp(picture(0, 5, 'bgrx', []))).toThrow('no pixels');
    expect(() => encodeBmp(picture(40_000, 40_000, 'bgrx', []))).toThrow('at most 4 GiB');
  });
});
