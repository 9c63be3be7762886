import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { largestDifference } from '../../../e2e/support/pictures/bmp-variants.ts';
import { gradient } from '../../../e2e/support/pictures/gradient.ts';
import { madeBy } from '../../../e2e/support/pictures/other-writers.ts';
import { countDifferences } from '../../../e2e/support/pictures/pictures.ts';
import { codedColours } from '../../../core/formats/coded-colours.ts';
import { decodeBytes, decodeImage } from '../decode.ts';
import { encodeImage } from '../encode.ts';
import { encodeChunk } from '../png/chunks.ts';
import { profileChunk } from '../png/colours.ts';
import { withProfile } from './embed.ts';

const sample = gradient({ width: 40, height: 30 }, 1);
const png = await encodeImage(sample, 'png');
const withChunks = (file, ...chunks) => Buffer.concat([file.subarray(0, 33), ...chunks, file.subarray(33)]);
const fractions = (type, ...values) =>
  encodeChunk(
    type,
    Buffer.from(Uint32Array.from(values, (value) => Math.round(value * 1e5)).buffer).swap32(),
  );
const cicp = (...numbers) => encodeChunk('cICP', Uint8Array.from(numbers));
const SRGB = fractions('cHRM', 0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06);
const ADOBE = fractions('cHRM', 0.3127, 0.329, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06);
const PRO_PHOTO = fractions('cHRM', 0.3457, 0.3585, 0.7347, 0.2653, 0.1596, 0.8404, 0.0366, 0.0001);
const BT_2020 = profileChunk(codedColours(9, 13).profile);

describe.runIf(process.platform === 'linux')("a PNG's own description of its colours", () => {
  let browser, page;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: '/usr/bin/chromium' });
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  async function shown(file) {
    const data = await page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        return [...context.getImageData(0, 0, image.width, image.height).data];
      },
      [...file],
    );
    return { ...sample, data: Uint8Array.from(data) };
  }

  it.each([
    ['a gamma of 1', [fractions('gAMA', 1), SRGB]],
    ['a gamma alone', [fractions('gAMA', 1 / 1.8)]],
    ["Adobe's primaries", [fractions('gAMA', 1 / 2.2), ADOBE]],
    ['another white', [fractions('gAMA', 1 / 1.8), PRO_PHOTO]],
    ['DCI-P3 by number', [cicp(11, 13, 0, 1)]],
    ['numbers beside a profile', [cicp(12, 13, 0, 1), BT_2020]],
    ['a profile beside a gamma', [BT_2020, fractions('gAMA', 1), SRGB]],
  ])('with %s looks as in Chromium, converted or kept', async (_, chunks) => {
    const file = withChunks(png, ...chunks);
    const look = await shown(file);
    expect(largestDifference(look, sample)).toBeGreaterThan(8);
    expect(largestDifference(await decodeImage(file), look)).toBeLessThanOrEqual(3);
    const { bitmap, profile } = await decodeBytes(file, { keepProfile: true });
    const kept = withProfile(await encodeImage(bitmap, 'png'), 'png', bitmap, profile);
    expect(largestDifference(await shown(kept), look)).toBeLessThanOrEqual(2);
  });

  it.each([
    ["sRGB's own figures", [fractions('gAMA', 0.45455), SRGB]],
    ['a gamma rounded to 0.45', [fractions('gAMA', 0.45)]],
    [
      'an sRGB chunk beside other figures',
      [encodeChunk('sRGB', Uint8Array.of(0)), fractions('gAMA', 1), ADOBE],
    ],
    ['zeros', [fractions('gAMA', 0), fractions('cHRM', 0, 0, 0, 0, 0, 0, 0, 0)]],
    ['chunks that are too short', [encodeChunk('gAMA', Uint8Array.of(1)), fractions('cHRM', 0.3)]],
  ])('with %s changes no pixel', async (_, chunks) => {
    const { bitmap, losses } = await decodeBytes(withChunks(png, ...chunks));
    expect([countDifferences(bitmap, sample), losses]).toEqual([0, []]);
  });
});

describe.runIf(process.platform === 'linux')('an sRGB picture that FFmpeg has made HDR comes back', () => {
  // zimg takes `npl` as the brightness of white.
  const toPq =
    'format=gbrp16le,zscale=tin=iec61966-2-1:pin=709:rin=full:t=smpte2084:p=2020:r=full:npl=203,format=gbrp16le';
  const made = (more = '') =>
    madeBy(
      `ffmpeg -v error -i in.png -vf ${toPq} -f rawvideo -pix_fmt rgb48be - |
      convert -size 40x30 -depth 16 -endian MSB rgb:- ${more} -strip png64:-`,
      { 'in.png': png },
    );

  it('from a PNG of 16 bits, with its alpha', async () => {
    const file = await made('-alpha set -channel A -evaluate set 40% +channel');
    const faint = { ...sample, data: sample.data.map((level, at) => (at % 4 === 3 ? 102 : level)) };
    expect(
      largestDifference(await decodeImage(withChunks(file, cicp(9, 16, 0, 1))), faint),
    ).toBeLessThanOrEqual(1);
  });

  it("from a PNG in video's narrow range", async () => {
    const file = await made('-alpha off +level 4096,60160');
    expect(
      largestDifference(await decodeImage(withChunks(file, cicp(9, 16, 0, 0))), sample),
    ).toBeLessThanOrEqual(1);
  });

  it('from an AVIF of 10 bits, which the codec rounds to 8', async () => {
    const avif = await madeBy(
      'avifenc -s 10 -d 10 --min 0 --max 0 --cicp 9/16/0 in.png a.avif >log 2>&1; cat a.avif',
      {
        'in.png': await made(),
      },
    );
    const { data } = await decodeImage(avif);
    const errors = data.map((level, at) => Math.abs(level - sample.data[at]));
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(1.5);
  });
});
