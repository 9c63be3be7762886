import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BMP_VARIANTS, largestDifference, pictureFor } from '../../../e2e/support/pictures/bmp-variants.ts';
import { readPicture } from '../../../e2e/support/pictures/pictures.ts';
import { run } from '../../../e2e/support/system/processes.ts';
import { encodeBmp } from './encode.ts';

const PILLOW = `
import sys
from PIL import Image
for path in sys.argv[1:]:
    open(path + '.rgba', 'wb').write(Image.open(path).convert('RGBA').tobytes())`;

describe.runIf(process.platform === 'linux')('what we write is read by', () => {
  let folder, samples;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'blitsnip-readers-'));
    samples = BMP_VARIANTS.map((options, index) => {
      const bitmap = pictureFor(options.bpp, { width: 297 + (index % 4), height: 6 }, index);
      if (options.bpp === 32 && options.header === 'v5') bitmap.data[3] = 0;
      const path = join(folder, `${index}.bmp`);
      writeFileSync(path, encodeBmp(bitmap, options));
      return { options, bitmap, path };
    });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** The kinds that `read` gets wrong. At 16 bits, some readers leave the bits that they add zero. */
  async function misread(read, chosen = samples) {
    const wrong = [];
    for (const sample of chosen) {
      const difference = await read(sample).then(
        (bitmap) => largestDifference(bitmap, sample.bitmap),
        String,
      );
      if (!(difference <= (sample.options.bpp === 16 ? 7 : 0)))
        wrong.push(`${JSON.stringify(sample.options)} ${difference}`);
    }
    return wrong;
  }

  it('ImageMagick', async () => {
    expect(await misread(({ path }) => readPicture(path))).toEqual([]);
  });

  it('netpbm, which has no alpha and overlooks the masks after an INFO header', async () => {
    const supported = samples.filter(({ options: { bpp, header, rgb565 } }) =>
      header === 'v5' ? bpp !== 32 : !rgb565,
    );
    expect(await misread(async ({ path }) => readPicture(await run('bmptopnm', [path])), supported)).toEqual(
      [],
    );
  });

  it('Pillow', async () => {
    await run('/usr/bin/python3', ['-c', PILLOW, ...samples.map(({ path }) => path)]);
    expect(
      await misread(async ({ path, bitmap }) => ({ ...bitmap, data: readFileSync(`${path}.rgba`) })),
    ).toEqual([]);
  });

  it('Chromium', async () => {
    const browser = await chromium.launch({ executablePath: '/usr/bin/chromium' });
    try {
      const page = await browser.newPage();
      const read = async ({ path }) => {
        const { data, ...size } = await page.evaluate(
          async (base64) => {
            const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
            const image = await createImageBitmap(new Blob([bytes]));
            const { width, height } = image;
            const context = new OffscreenCanvas(width, height).getContext('2d');
            context.drawImage(image, 0, 0);
            return {
              width,
              height,
              data: btoa(String.fromCharCode(...context.getImageData(0, 0, width, height).data)),
            };
          },
          readFileSync(path, 'base64'),
        );
        return { ...size, data: Buffer.from(data, 'base64') };
      };
      expect(await misread(read)).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});
