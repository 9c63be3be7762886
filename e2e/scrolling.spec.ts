import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { blitsnip } from './support/app/command.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { openLongPage } from './support/programs/long-page.ts';
import { readPicture, writePng } from './support/pictures/pictures.ts';

/** The page's own full-length screenshot, taken with the header at its top and the footer at its end. */
async function wholePage(page) {
  const width = await page.evaluate(() => document.documentElement.clientWidth);
  await page.addStyleTag({
    content: `header, footer { position: absolute !important } body { box-sizing: border-box; width: ${width}px }`,
  });
  await page.evaluate(() => scrollTo(0, 0));
  const picture = await readPicture(await page.screenshot({ fullPage: true }));
  return crop(picture, { x: 0, y: 0, width, height: picture.height });
}

function expectPage(picture, expected) {
  expect(picture.height).toBe(expected.height);
  expectPartOf(expected, picture, { x: 0, y: 0, width: expected.width, height: expected.height });
}

async function saveFromEditor(app) {
  await app.page('editor');
  await app.waitForFocus('Blitsnip editor');
  return app.save();
}

test(
  "Blitsnip scrolls a page in Chromium to its end, and the result is the page's own screenshot",
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const { browser, page, viewport } = await openLongPage(desktop, 10);
    await app.startSnip('ctrl+shift+Print');
    await app.select(viewport);
    const panel = await app.page('scrolling');
    await expect(panel.getByRole('status')).toContainText(/Scrolling….*\d,\d{3} pixels tall/);
    await expect(panel.getByRole('img')).toBeVisible();
    await panel.waitForEvent('close', { timeout: 60_000 });
    expectPage(await saveFromEditor(app), await wholePage(page));
    await browser.close();
  },
);

test(
  'it follows uneven steps until the stop key, and stitch --scroll joins the same frames',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const { browser, page, viewport } = await openLongPage(desktop, 6);
    await page.evaluate(() =>
      addEventListener('wheel', (event) => event.preventDefault(), { passive: false }),
    );
    await app.startSnip('ctrl+shift+Print');
    await app.select(viewport);
    const status = (await app.page('scrolling')).getByRole('status');
    await expect(status).toContainText('Scroll at your own pace');

    const frames = [];
    const end = await page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
    for (let top = 0, turn = 0; frames.length === 0 || top < end; turn++) {
      top = turn === 0 ? 0 : Math.min(end, top + [211, 37, 180, 203, 96][turn % 5]);
      await page.evaluate((y) => scrollTo(0, y), top);
      await expect(status).toContainText(`${(top + viewport.height).toLocaleString('en')} pixels tall`);
      frames.push(join(desktop.home, `frame${turn}.png`));
      await writePng(await desktop.screenshot(viewport), frames.at(-1));
    }
    await app.press('Escape');
    const picture = await saveFromEditor(app);
    const expected = await wholePage(page);
    await browser.close();
    expectPage(picture, expected);

    const out = join(desktop.home, 'joined.png');
    expect(await blitsnip(desktop, 'stitch', '--scroll', '-o', out, ...frames)).toMatchObject({
      code: 0,
      stderr: '',
    });
    expectPage(await readPicture(out), expected);
  },
);

test('a jump past the overlap is reported, not guessed at', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const { browser, page, viewport } = await openLongPage(desktop, 10);
  await page.evaluate(() => addEventListener('wheel', (event) => event.preventDefault(), { passive: false }));
  await app.startSnip('ctrl+shift+Print');
  await app.select(viewport);
  const panel = await app.page('scrolling');
  await expect(panel.getByRole('status')).toContainText('Scroll at your own pace');
  await page.evaluate(() => scrollTo(0, 1500));
  await expect(panel.getByRole('status')).toContainText('1 uncertain join');
  await app.clickButton(panel, 'Stop');
  await expect((await app.page('toast')).getByRole('alert')).toContainText(
    'could not be joined for certain at row',
  );
  await saveFromEditor(app);
  await browser.close();
});
