import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { encodeImage } from '../app/files/encode.ts';
import { crop } from '../core/pixels/bitmap.ts';
import { expectAccessible } from './support/app/axe.ts';
import { editFile } from './support/app/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { noise } from './support/pictures/pictures.ts';
import { writeSettings } from './support/app/windows.ts';

const AREA = { x: 200, y: 150, width: 480, height: 192 };

/** The pictures in a PDF, one after another, as RGB. `pdfimages` would put them through their colour profile. */
function storedPixels(desktop, name) {
  const pdf = readFileSync(join(desktop.home, `${name}.pdf`));
  const streams = pdf.toString('latin1').matchAll(/\/Subtype \/Image[^]*?\/Length (\d+)>> stream\n/g);
  return Buffer.concat(
    [...streams].map(({ 0: head, 1: length, index }) =>
      inflateSync(pdf.subarray(index + head.length).subarray(0, Number(length))),
    ),
  );
}

const rgbOf = ({ data }) => data.filter((_byte, index) => index % 4 < 3);

/** For each page as poppler draws it, in millimetres: the paper's width and height, and those of the ink. */
async function measurePages(desktop, name) {
  const pdf = join(desktop.home, `${name}.pdf`);
  await expect.poll(() => existsSync(pdf)).toBe(true);
  await desktop.run('pdftoppm', ['-r', '50.8', pdf, join(desktop.home, `${name}.page`)]);
  const boxes = await desktop.run('convert', [
    join(desktop.home, `${name}.page-*`),
    '-format',
    '%w %h %@\n',
    'info:',
  ]);
  return String(boxes)
    .trim()
    .split('\n')
    .map((line) => line.split(/\D/).map((pixels) => pixels / 2));
}

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, -0.5));

test(
  'a snip is fitted, or at true size, or over several pages, and no row is lost',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper } = await open({
      prepare: (desktop) => writeSettings(desktop, { paper: 'A4' }),
    });
    await app.startSnip();
    await app.select(AREA);
    await app.saveAs(join(desktop.home, 'fit'), 'ctrl+shift+p');
    expect(await measurePages(desktop, 'fit')).toEqual([near(297, 210, 273, 109.2, 12, 12)]);
    expect(storedPixels(desktop, 'fit').equals(rgbOf(crop(wallpaper, AREA)))).toBe(true);

    await app.startSnip();
    await app.select(AREA);
    await app.press('ctrl+p');
    await app.waitForFocus('Print snip');
    const preview = await app.page('print');
    await app.press('t');
    await expect(preview.getByText('127 × 51 mm')).toBeVisible();
    await app.electron.evaluate(({ webContents }) => {
      const contents = webContents.getAllWebContents().find((each) => each.getURL().endsWith('print.html'));
      contents.print = (options, done) => done(false, JSON.stringify(options));
    });
    await app.press('ctrl+p');
    await expect(preview.getByRole('alert')).toContainText(
      'Printing failed: {"pageSize":"A4","landscape":true}',
    );
    await expectAccessible(preview);
    await app.saveAs(join(desktop.home, 'true.pdf'));
    expect(await measurePages(desktop, 'true')).toEqual([near(297, 210, 127, 50.8, 85, 12)]);

    const tall = noise({ width: 300, height: 2500 }, 7);
    writeFileSync(join(desktop.home, 'long.bmp'), await encodeImage(tall, 'bmp'));
    await editFile(app, join(desktop.home, 'long.bmp'));
    await app.saveAs(join(desktop.home, 'tall.pdf'), 'ctrl+shift+p');
    const pages = await measurePages(desktop, 'tall');
    expect(pages).toEqual([272.8, 272.8, 115.9].map((height) => near(210, 297, 79.4, height, 65.3, 12)));
    expect(storedPixels(desktop, 'tall').equals(rgbOf(tall))).toBe(true);
  },
);
