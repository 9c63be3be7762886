import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { compose, createBitmap, crop } from '../../core/pixels/bitmap.ts';
import { inflate } from '../../core/pixels/geometry.ts';
import { paintOver } from '../../core/recognition/secrets/cover.ts';
import { drawCode, drawText } from '../../e2e/support/pictures/lettering.ts';
import { noise, magicked, solid } from '../../e2e/support/pictures/pictures.ts';
import { findSecrets, recogniseText, scanCodes } from './index.ts';

const ENGLISH = createRequire(import.meta.url).resolve(
  '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz',
);
const TEXT = 'The quick brown fox\njumps over 13 lazy dogs';
const workers = () => process.report.getReport().workers.length;

describe.runIf(process.platform === 'linux')('recognition', () => {
  const languageFolder = mkdtempSync(join(tmpdir(), 'blitsnip-languages-'));
  let page;

  beforeAll(async () => {
    await bundle('cli');
    page = await drawText(TEXT, '#ccc', '#123');
  });
  afterAll(() => rmSync(languageFolder, { recursive: true }));

  describe('recogniseText', () => {
    it('reads light type on dark, reports progress, and leaves no worker after a while', async () => {
      const shares = [];
      const { text, lines } = await recogniseText(page, { onProgress: (done) => shares.push(done) });
      expect(text).toBe(TEXT);
      expect(shares).toEqual(shares.toSorted());
      expect([shares[0], shares.at(-1)]).toEqual([0, 1]);

      const { box } = lines[1].words[0];
      const word = { ...crop(page, inflate(box, 1)), layout: 'bgrx' };
      vi.useFakeTimers({ toFake: ['setTimeout'] });
      onTestFinished(() => vi.useRealTimers());
      expect((await recogniseText(word)).text).toBe('jumps');
      expect(workers()).toBe(1);
      vi.advanceTimersByTime(30_000);
      vi.useRealTimers();
      await expect.poll(workers, { timeout: 10_000 }).toBe(0);
    });

    it('finds nothing in a single pixel or in noise', async () => {
      for (const bitmap of [
        solid({ width: 1, height: 1 }, [0, 0, 0]),
        noise({ width: 300, height: 300 }, 1),
      ]) {
        expect(await recogniseText(bitmap)).toEqual({ text: '', lines: [] });
      }
    });

    it('stops when it is cancelled, before or during the work', async () => {
      const reason = new Error('Enough');
      await expect(recogniseText(page, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
      const controller = new AbortController();
      const shares = [];
      const onProgress = (done) => shares.push(done) && controller.abort(reason);
      await expect(recogniseText(page, { signal: controller.signal, onProgress })).rejects.toBe(reason);
      expect([shares, workers()]).toEqual([[0], 0]);
    });

    it('refuses a picture past the limits', async () => {
      await expect(recogniseText(createBitmap({ width: 16_385, height: 1 }, 'rgba'))).rejects.toThrow(
        '16385x1 is too large',
      );
      await expect(recogniseText({ ...page, width: 8192, height: 8193 })).rejects.toThrow('too large');
    });

    it('loads languages from a folder, packed or not', async () => {
      copyFileSync(ENGLISH, join(languageFolder, 'one.traineddata.gz'));
      writeFileSync(join(languageFolder, 'two.traineddata'), gunzipSync(readFileSync(ENGLISH)));
      expect((await recogniseText(page, { languages: ['one', 'two'], languageFolder })).text).toBe(TEXT);
    });

    it('names a language that is missing or damaged', async () => {
      const packed = readFileSync(ENGLISH);
      writeFileSync(join(languageFolder, 'cut.traineddata.gz'), packed.subarray(0, 9000));
      writeFileSync(join(languageFolder, 'half.traineddata'), gunzipSync(packed).subarray(0, 900_000));
      writeFileSync(join(languageFolder, 'page.traineddata'), '<html>Not found</html>');
      const read = (name, options = { languageFolder }) =>
        recogniseText(page, { languages: ['eng', name], ...options });
      await expect(read('pol', {})).rejects.toThrow('pol is not built in');
      await expect(read('pol')).rejects.toThrow('neither pol.traineddata nor');
      await expect(read('deu', { languageFolder: join(languageFolder, 'gone') })).rejects.toThrow(
        'no language folder',
      );
      await expect(read('../deu')).rejects.toThrow('not the name of a language');
      for (const name of ['cut', 'half', 'page'])
        await expect(read(name)).rejects.toThrow(new RegExp(`${name}\\.trained.* is damaged`));
    });
  });

  describe('scanCodes', () => {
    it('reads several codes, light on dark and tiny ones too', async () => {
      const codes = [
        await drawCode('QRCODE', 'Grüße, 世界'),
        await drawCode('QRCODE', 'tiny', '--scale=0.5'),
        await drawCode('DATAMATRIX', 'matrix'),
        await drawCode('CODE128', 'light bars', '--reverse'),
        await drawCode('QRCODE', 'light squares', '--reverse'),
      ];
      const area = { x: 0, y: 0, width: 400, height: 800 };
      const pieces = codes.map((bitmap, i) => ({ origin: { x: 40, y: 20 + 150 * i }, bitmap }));
      const halves = [255, 0].map((shade, i) => ({
        origin: { x: 0, y: 440 * i },
        bitmap: solid(area, [shade, shade, shade]),
      }));
      const found = await scanCodes(compose([...halves, ...pieces], area));
      expect(found.map(({ text }) => text)).toEqual([
        'Grüße, 世界',
        'tiny',
        'matrix',
        'light bars',
        'light squares',
      ]);
      expect(found[0]).toMatchObject({ format: 'QRCode', box: { x: 40, y: 20 } });
    });

    it('reads codes that need enlarging, amid the text of a large picture', async () => {
      const blurred = async (kind, text) =>
        magicked(await drawCode(kind, text, '--scale=0.5', '--quietzones'), '-filter triangle -resize 150%');
      const area = { x: 0, y: 0, width: 900, height: 600 };
      const pieces = [
        solid(area, [255, 255, 255]),
        page,
        await blurred('QRCODE', 'squares'),
        await blurred('CODE128', 'bars'),
      ];
      const picture = compose(
        pieces.map((bitmap, i) => ({ origin: { x: 41 * i, y: 150 * i }, bitmap })),
        area,
      );
      expect((await scanCodes(picture)).map(({ text }) => text)).toEqual(['squares', 'bars']);
    });

    it("keeps an EAN's add-on, and gives a tall bar code once", async () => {
      const code = await drawCode('EANX', '978316148410+52495', '--height=200');
      expect((await scanCodes(code)).map(({ text }) => text)).toEqual(['978316148410052495']);
    });

    it('makes nothing of a bar code that is cut off', async () => {
      const code = await drawCode('C25INTER', '12003400560078009012');
      for (let cut = 30; cut < 150; cut += 28)
        expect(await scanCodes(crop(code, { x: 0, y: 0, width: code.width - cut, height: 40 }))).toEqual([]);
    });

    it('reads a code snipped with no margin, and none in text', async () => {
      expect(await scanCodes(await drawCode('EANX', '400638133393'))).toMatchObject([
        { text: '4006381333931' },
      ]);
      expect(await scanCodes(page)).toEqual([]);
    });
  });

  describe('findSecrets', () => {
    it("finds the user's patterns", async () => {
      const secrets = await findSecrets(page, { patterns: ['brown \\w+', 'x*(?=nothing)'] });
      expect(secrets).toMatchObject([{ kind: 'pattern' }]);
      expect((await recogniseText(crop(page, secrets[0].box))).text).toBe('brown fox');
    });

    it.each([
      ['QRCODE', '--scale=0.5'],
      ['QRCODE', '--scale=7'],
      ['AZTEC', '--scale=1'],
      ['DATAMATRIX', '--reverse'],
      ['PDF417', '--reverse'],
      ['CODE128', '--rotate=90'],
    ])('covers a secret in %s %s so that it cannot be scanned', async (kind, option) => {
      const code = await drawCode(kind, 'ada@example.org', option);
      const area = { x: 0, y: 0, width: 460, height: 520 };
      const paper = solid(area, option === '--reverse' ? [0, 0, 0] : [255, 255, 255]);
      const pieces = [paper, page, code].map((bitmap, i) => ({
        origin: { x: 20 * i, y: [0, 0, 90][i] },
        bitmap,
      }));
      const picture = compose(pieces, area);
      expect(await scanCodes(picture)).toHaveLength(1);
      paintOver(picture, await findSecrets(picture));
      expect(await scanCodes(picture)).toEqual([]);
    });

    it('names a pattern that is bad, or runs away', async () => {
      await expect(findSecrets(page, { patterns: ['ok', '(open'] })).rejects.toThrow(
        'The pattern (open is not',
      );
      await expect(findSecrets(page, { patterns: ['((.*)*)*!'] })).rejects.toThrow(
        '((.*)*)*! takes too long',
      );
    });
  });
});
