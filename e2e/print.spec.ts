import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeImage } from '../app/files/encode.ts';
import { compose, crop } from '../core/pixels/bitmap.ts';
import { expectAccessible } from './support/app/axe.ts';
import { editFile } from './support/app/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { drawText } from './support/pictures/lettering.ts';
import { noise } from './support/pictures/pictures.ts';
import { writeSettings } from './support/app/windows.ts';

const AREA = { x: 200, y: 150, width: 480, height: 192 };

/** The pictures in a PDF, one after another, as RGB. */
async function storedPixels(desktop, name) {
  await desktop.run('pdfimages', [join(desktop.home, `${name}.pdf`), join(desktop.home, `${name}.part`)]);
  return desktop.run('convert', [join(desktop.home, `${name}.part-*`), '-depth', '8', 'rgb:-']);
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
    expect((await storedPixels(desktop, 'fit')).equals(rgbOf(crop(wallpaper, AREA)))).toBe(true);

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
    expect((await storedPixels(desktop, 'tall')).equals(rgbOf(tall))).toBe(true);
  },
);

async function textOf(desktop, path) {
  await expect.poll(() => existsSync(path), { timeout: 60_000 }).toBe(true);
  return String(await desktop.run('pdftotext', [path, '-']))
    .split(/[\n\f]+/)
    .filter(Boolean);
}

test("a PDF's text is that of the snip, without what is hidden or cropped away", async ({ open }) => {
  const text = await drawText('Shown above\nHidden in between\nShown below\nCropped away');
  const screen = { x: 0, y: 0, width: 1280, height: 720 };
  const { app, desktop } = await open({
    debugger: false,
    prepare: (desktop) =>
      desktop.setWallpaper(compose([{ origin: { x: 200, y: 200 }, bitmap: text }], screen)),
  });
  await app.press('Print');
  await app.waitForOverlay();
  await app.drag({ x: 200, y: 200 }, { x: 199 + text.width, y: 287 });
  await app.press('b');
  await app.drag({ x: 208, y: 236 }, { x: 192 + text.width, y: 260 });
  await app.saveAs(join(desktop.home, 'out.pdf'), 'ctrl+shift+p');
  expect(await textOf(desktop, join(desktop.home, 'out.pdf'))).toEqual(['Shown above', 'Shown below']);
});

test(
  'a printer gets the pages of the PDF, which is saved even when its text cannot be read',
  FULL,
  async ({ open }) => {
    const settings = { paper: 'A4', printScale: 'true', languages: 'xyz' };
    const { app, desktop } = await open({ prepare: (desktop) => writeSettings(desktop, settings) });
    const block = await drawText(Array.from({ length: 12 }, (_, i) => `Line ${i} of a block`).join('\n'));
    const blocks = Array.from({ length: 7 }, (_, i) => ({
      origin: { x: 0, y: i * block.height },
      bitmap: block,
    }));
    const long = compose(blocks, { x: 0, y: 0, width: block.width, height: 7 * block.height });
    writeFileSync(join(desktop.home, 'long.bmp'), await encodeImage(long, 'bmp'));
    await editFile(app, join(desktop.home, 'long.bmp'));
    await app.press('ctrl+p');
    await app.waitForFocus('Print snip');
    const printed = await app.electron.evaluate(async ({ webContents }) => {
      const contents = webContents.getAllWebContents().find((each) => each.getURL().endsWith('print.html'));
      return (await contents.printToPDF({ pageSize: 'A4' })).toString('base64');
    });
    writeFileSync(join(desktop.home, 'printed.pdf'), printed, 'base64');
    await app.saveAs(join(desktop.home, 'saved.pdf'));
    await expect((await app.page('toast')).getByRole('alert')).toContainText(/without searchable text.*xyz/s);
    const pages = await measurePages(desktop, 'saved');
    expect(pages).toHaveLength(3);
    expect(await measurePages(desktop, 'printed')).toEqual(pages.map((page) => near(...page)));
  },
);
