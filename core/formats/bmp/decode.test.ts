import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BMP_VARIANTS, pictureFor } from '../../../e2e/support/pictures/bmp-variants.ts';
import { countDifferences, noise } from '../../../e2e/support/pictures/pictures.ts';
import { run } from '../../../e2e/support/system/processes.ts';
import { verbatim } from '../../language/message.ts';
import { crop } from '../../pixels/bitmap.ts';
import { bytesSource } from '../../pixels/raster/bytes.ts';
import { PictureError } from '../../pixels/raster/picture-error.ts';
import { pictureOf } from '../../pixels/raster/picture.ts';
import { openBmp } from './decode.ts';
import { encodeBmp, streamBmp } from './encode.ts';

function open(bytes, warnings = new Set()) {
  const openEmbedded = () => {
    throw new PictureError('bad-data', verbatim('Nothing is embedded in these files.'));
  };
  return openBmp(bytesSource(bytes), {
    openEmbedded,
    maxPixels: 2 ** 20,
    warn: (code) => warnings.add(code),
  });
}

async function decode(bytes, warnings) {
  const picture = open(bytes, warnings);
  return picture.read(0, picture.height);
}

/** A copy with 32-bit fields replaced, by their offsets. */
function patched(bytes, fields) {
  const file = Buffer.from(bytes);
  for (const [at, value] of Object.entries(fields)) file.writeUInt32LE(value >>> 0, Number(at));
  return file;
}

/** A file with the headers of ours, whose palette makes each index its grey level, around other data. */
function withData(size, options, data, fields = {}) {
  const ours = Buffer.from(encodeBmp(noise(size, 1), { gray: true, ...options }));
  const file = Buffer.concat([ours.subarray(0, ours.readUInt32LE(10)), Buffer.from(data)]);
  return patched(file, { 2: file.length, 34: data.length, ...fields });
}

const reds = ({ data }) => [...data.filter((_, index) => index % 4 === 0)];
const variant = fc.constantFrom(...BMP_VARIANTS);
const small = (options) => encodeBmp(pictureFor(options.bpp, { width: 7, height: 3 }, 1), options);

describe('a round trip', () => {
  it('keeps every pixel, and warns of nothing', async () => {
    const sizes = fc.record({
      width: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 600 })),
      height: fc.integer({ min: 1, max: 5 }),
    });
    const property = fc.asyncProperty(variant, sizes, fc.nat(99), async (options, size, seed) => {
      const [bitmap, warnings] = [pictureFor(options.bpp, size, seed), new Set()];
      expect(countDifferences(await decode(encodeBmp(bitmap, options), warnings), bitmap)).toBe(0);
      expect([...warnings]).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each([
    {},
    { bpp: 32 },
    { bpp: 8, rle: true },
    { bpp: 4, rle: true, dither: true },
    { bpp: 1, topDown: true },
  ])('streams %j to the same bytes, and reads any band back', async (options) => {
    const bitmap = pictureFor(8, { width: 301, height: 2700 }, 2);
    const parts = [];
    for await (const part of streamBmp(pictureOf(bitmap), options)) parts.push(part);
    const file = Buffer.concat(parts);
    expect(parts.length).toBeGreaterThan(3);
    expect(file.equals(encodeBmp(bitmap, options))).toBe(true);
    const middle = crop(await decode(file), { x: 0, y: 211, width: 301, height: 300 });
    expect(countDifferences(await open(file).read(211, 300), middle)).toBe(0);
  });

  it('keeps alpha at 32 bits', async () => {
    const bitmap = { width: 2, height: 1, layout: 'rgba', data: Uint8Array.of(9, 8, 7, 6, 1, 2, 3, 0) };
    expect(await decode(encodeBmp(bitmap, { bpp: 32 }))).toEqual(bitmap);
  });
});

describe('an odd file opens', () => {
  const bitmap = noise({ width: 80, height: 80 }, 1);

  it.each([25_602, 0, 0xffffffff])('that claims %i bytes of pixels and of file', async (claim) => {
    const file = patched(encodeBmp(bitmap, { bpp: 32 }), { 2: claim, 34: claim });
    expect(countDifferences(await decode(file), bitmap)).toBe(0);
  });

  it.each(['info', 'v5'])('as opaque when every fourth byte is zero, under %s', async (header) => {
    const file = encodeBmp(bitmap, { bpp: 32, header });
    for (let at = file.length - 1; at > file.length - 25_600; at -= 4) file[at] = 0;
    expect(countDifferences(await decode(file), bitmap)).toBe(0);
  });

  it('as a packed DIB, of every kind', async () => {
    for (const options of BMP_VARIANTS)
      expect(await decode(small(options).subarray(14))).toEqual(await decode(small(options)));
  });

  it("as the clipboard's V5 DIB, with its masks repeated", async () => {
    const dib = encodeBmp(bitmap, { bpp: 32, header: 'v5' }).subarray(14);
    const repeated = Buffer.concat([dib.subarray(0, 124), dib.subarray(40, 52), dib.subarray(124)]);
    expect(countDifferences(await decode(repeated), bitmap)).toBe(0);
  });

  it.each([0, 54])('whose pixel offset is %i in spite of a palette', async (offset) => {
    const [file, warnings] = [small({ bpp: 8 }), new Set()];
    expect(await decode(patched(file, { 10: offset }), warnings)).toEqual(await decode(file));
    expect([...warnings]).toEqual(['wrong-pixel-offset']);
  });

  it('whose last row was written without padding', async () => {
    const file = small({ bpp: 24 });
    expect(await decode(patched(file.subarray(0, -3), { 2: file.length - 3 }))).toEqual(await decode(file));
  });

  it('with black for an index past the palette', async () => {
    const file = withData({ width: 2, height: 1 }, { bpp: 8 }, [3, 200, 0, 0], { 46: 4 });
    expect([...(await decode(file)).data]).toEqual([3, 3, 3, 255, 0, 0, 0, 255]);
  });
});

describe('runs', () => {
  it.each([
    ['a jump', [1, 5, 0, 2, 1, 1, 2, 7, 0, 1], [0, 0, 7, 7, 5, 0, 0, 0], []],
    ['a padded literal', [0, 3, 1, 2, 3, 0, 1, 4, 0, 0, 4, 9, 0, 1], [9, 9, 9, 9, 1, 2, 3, 4], []],
    ['an overlong run', [200, 5, 0, 0, 1, 6, 0, 1], [6, 0, 0, 0, 5, 5, 5, 5], ['run-overflow']],
    ['no end marker', [4, 1, 0, 0, 4, 2], [2, 2, 2, 2, 1, 1, 1, 1], ['missing-end-marker']],
  ])('may have %s', async (_, data, levels, codes) => {
    const warnings = new Set();
    expect(reds(await decode(withData({ width: 4, height: 2 }, { rle: true }, data), warnings))).toEqual(
      levels,
    );
    expect([...warnings]).toEqual(codes);
  });

  it.runIf(process.platform === 'linux')("of every length decode from netpbm's fax coding", async () => {
    const size = { width: 2700, height: 2701 };
    const stride = Math.ceil(size.width / 8);
    const bits = Buffer.alloc(stride * size.height);
    for (let y = 0; y < size.height; y++)
      for (let x = y; x < size.width; x++) bits[y * stride + (x >> 3)] |= 128 >> (x & 7);
    const codes = await run('pbmtog3', ['-nofixedwidth'], {
      input: Buffer.concat([Buffer.from('P4 2700 2701\n'), bits]),
    });
    const file = withData({ width: 9, height: 9 }, { bpp: 1 }, codes, {
      18: size.width,
      22: size.height,
      30: 3,
    });
    const picture = openBmp(bytesSource(file), {});
    const { data } = await picture.read(0, size.height);
    let wrong = 0;
    for (let y = 0; y < size.height; y++) {
      for (let x = 0; x < size.width; x++)
        if (data[((size.height - 1 - y) * size.width + x) * 4] !== (x < y ? 0 : 255)) wrong++;
    }
    expect(wrong).toBe(0);
  });
});

describe('a damaged file', () => {
  it.each([
    [{ 14: 7 }, 'bad-header', 'no BMP header is 7 bytes'],
    [{ 18: 0 }, 'bad-header', 'size of 0x3'],
    [{ 18: -7 }, 'bad-header', 'size of -7x3'],
    [{ 18: 2 ** 31 - 1 }, 'too-large', 'pixels across'],
    [{ 22: -(2 ** 31) }, 'too-large', 'rows'],
    [{ 18: 100_000, 22: 100_000 }, 'too-large', '4 GiB'],
    [{ 18: 20_000, 22: 20_000 }, 'truncated', '0 of 20000 rows'],
    [{ 26: 1 + (7 << 16) }, 'bad-header', 'depth of 7 bits'],
    [{ 26: 3 + (16 << 16) }, 'bad-header', '3 colour planes'],
    [{ 30: 1 }, 'bad-header', 'with rle8 compression'],
    [{ 30: 99 }, 'unsupported', 'method 99'],
    [{ 54: 0xa800 }, 'bad-header', 'has a gap'],
    [{ 54: 0xff00 }, 'bad-header', 'overlaps'],
    [{ 10: 9999 }, 'truncated', 'start at byte 9999'],
  ])('with fields %j is %s', async (fields, problem, message) => {
    const file = patched(small({ bpp: 16, rgb565: true }), fields);
    await expect(decode(file)).rejects.toMatchObject({ problem, message: expect.stringContaining(message) });
  });

  it('is called cut off, wherever it is cut', () => {
    const problems = new Set();
    for (const file of BMP_VARIANTS.map(small)) {
      for (let length = 0; length < file.length; length++) {
        try {
          open(file.subarray(0, length));
          problems.add(`opened ${length} of ${file.length} bytes`);
        } catch (error) {
          problems.add(error.problem);
        }
      }
    }
    expect([...problems]).toEqual(['truncated']);
  });

  async function expectPictureOrNamedError(file) {
    const outcome = await decode(file).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(PictureError);
    else expect(outcome.data.length).toBe(outcome.width * outcome.height * 4);
  }

  it('opens or gets a named error, whatever happens to its header', async () => {
    const files = BMP_VARIANTS.map(small).flatMap((file) => [file, file.subarray(14)]);
    const value = fc.oneof(
      fc.nat(255),
      fc.constantFrom(0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 40, 64, 128, 255),
    );
    const changes = fc.array(fc.tuple(fc.nat(70), value), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(fc.constantFrom(...files), changes, (original, bytes) => {
      const file = original.slice();
      for (const [at, byte] of bytes) file[at] = byte;
      return expectPictureOrNamedError(file);
    });
    await fc.assert(property, { seed: 2, numRuns: 5000 });
  });

  it('opens or gets a named error, whatever its compressed data', async () => {
    const methods = fc.constantFrom([8, 1], [4, 2], [24, 4], [1, 3]);
    const data = fc.array(fc.oneof(fc.nat(3), fc.nat(255)), { maxLength: 80, size: 'max' });
    const headers = withData({ width: 9, height: 4 }, { rle: true }, []);
    const property = fc.asyncProperty(methods, data, ([bpp, method], bytes) =>
      expectPictureOrNamedError(
        patched(Buffer.concat([headers, Buffer.from(bytes)]), { 26: 1 + (bpp << 16), 30: method }),
      ),
    );
    await fc.assert(property, { seed: 3, numRuns: 3000 });
  });
});
