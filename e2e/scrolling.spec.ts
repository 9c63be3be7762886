import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { centre, translate } from '../core/pixels/geometry.ts';
import { POLL } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { openLongPage } from './support/programs/long-page.ts';
import { waitForWindow, windowBounds } from './support/programs/programs.ts';
import { pixelAt, readPicture, writePng } from './support/pictures/pictures.ts';
import { faultsOf } from './support/scrolling/judge.ts';
import { seededPage } from './support/scrolling/seeded-page.ts';
import { referenceOf } from './support/scrolling/staged-page.ts';
import { FIXED_LAYOUT } from './support/scrolling/styled-pages.ts';

const PANEL = 'Blitsnip scrolling capture';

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

/** Until the editor has the picture. */
async function scrollToEnd(app, area, whileScrolling) {
  await app.startSnip('ctrl+shift+Print');
  await app.select(area);
  await expect.poll(() => app.visibleWindows(PANEL), POLL).toHaveLength(1);
  await whileScrolling?.();
  await expect.poll(() => app.visibleWindows(PANEL), { timeout: 90_000 }).toEqual([]);
  await app.waitForFocus('Blitsnip editor');
  expect(await app.visibleWindows('Blitsnip message')).toEqual([]);
  return app.save();
}

for (const [name, traits, partOf] of [
  [
    'buttons, a side bar, late pictures and a feed',
    ['chatButton', 'roundButton', 'sideBar', 'frostedHeader', 'latePictures', 'feed', 'scrollBar'],
  ],
  ['a video, a banner and like rows', ['video', 'banner', 'likeRows', 'stickyHeader', 'scrollBar']],
  ['a selection 110 pixels high', ['stickyHeader'], { y: 150, height: 110 }],
])
  test(`by the real wheel and clock, with no debugger: ${name}`, FULL, async ({ open }) => {
    test.slow();
    const { app, desktop } = await open({ debugger: false });
    const { browser, page, viewport } = await openLongPage(desktop, seededPage(7, traits, 1).html);
    await page.evaluate('play()');
    await page.waitForFunction("!all('.late').some(isInSight)");
    const selection = { ...viewport, x: 0, y: 0, ...partOf };
    const picture = await scrollToEnd(app, translate(selection, viewport.x, viewport.y));
    const reference = await referenceOf(page);
    await browser.close();
    expect(faultsOf(picture, reference, selection, viewport.height)).toEqual([]);
  });

test('the wheel finds the column that scrolls in a fixed layout', FULL, async ({ open }) => {
  const { app, desktop } = await open({ debugger: false });
  const { browser, page, viewport } = await openLongPage(desktop, FIXED_LAYOUT.html);
  const picture = await scrollToEnd(app, viewport);
  const reference = await referenceOf(page);
  await browser.close();
  expect(faultsOf(picture, reference, { ...viewport, x: 0, y: 0 }, viewport.height)).toEqual([]);
});

const SIDEWAYS = {
  'the key that the panel names': (app) => app.press('Tab'),
  async 'the user'(app, page) {
    // The wheel has been tried by then, so the first frame is taken.
    await page.waitForFunction('window.hasTurned');
    await app.press('space');
    while (await page.evaluate(() => scrollX + innerWidth < document.documentElement.scrollWidth)) {
      await app.desktop.xdotool('click', 7, 'sleep', 0.6);
    }
    await app.press('Escape');
  },
};

for (const [who, scroll] of Object.entries(SIDEWAYS))
  test(`${who} scrolls a wide table sideways`, FULL, async ({ open }) => {
    const { app, desktop } = await open({ debugger: false });
    const cells = (row) =>
      Array.from(
        { length: 24 },
        (_, column) => `<td>${(row * 7919 + column * column * 104729) % 99991}`,
      ).join('');
    const rows = Array.from({ length: 14 }, (_, row) => `<tr><th>Row ${row + 1}${cells(row + 1)}`).join('');
    const style = `html { scrollbar-width: none } body { margin: 0 } table { border-spacing: 0; font: 15px/22px sans-serif }
    td, th { min-width: 80px; padding: 6px; border: solid #ccc; border-width: 0 1px 1px 0 } th { position: sticky; left: 0; background: #def }`;
    const { browser, page, viewport } = await openLongPage(
      desktop,
      `<!doctype html><style>${style}</style><table>${rows}</table>`,
    );
    await page.evaluate(() => addEventListener('wheel', () => (window.hasTurned = true)));
    const picture = await scrollToEnd(app, viewport, () => scroll(app, page));
    await page.evaluate(() => scrollTo(0, 0));
    const expected = await readPicture(await page.screenshot({ fullPage: true }));
    await browser.close();
    expectPartOf(picture, expected, { ...expected, x: 0, y: 0 });
  });

const LINES = 120;

/** The runs of rows that have ink within those columns, each as its pixels. */
function linesOf(picture, x, width) {
  const lines = [''];
  for (let y = 0; y < picture.height; y++) {
    const row = Array.from({ length: width }, (_, column) => pixelAt(picture, x + column, y)[1]);
    if (Math.max(...row) - Math.min(...row) > 100) lines[lines.length - 1] += row.join();
    else if (lines.at(-1)) lines.push('');
  }
  return lines.filter(Boolean);
}

for (const [name, command] of [
  [
    'GTK',
    (file) => ['zenity', '--text-info', '--title=Lines', '--width=600', '--height=520', `--filename=${file}`],
  ],
  ['Qt', (file) => ['kdialog', '--title', 'Lines', '--textbox', file, '600', '520']],
  [
    'a terminal',
    (file) => [
      'xterm',
      '-T',
      'Lines',
      '-sb',
      '-rightbar',
      '-fa',
      'DejaVu Sans Mono',
      '-fs',
      '10',
      '-geometry',
      '70x28',
      '-e',
      'sh',
      '-c',
      `cat ${file}; printf '\\033[?25l'; read _`,
    ],
  ],
])
  test(`${name}: each line is there once`, FULL, async ({ open }) => {
    const { app, desktop } = await open({ debugger: false });
    const file = join(desktop.home, 'lines.txt');
    writeFileSync(
      file,
      Array.from({ length: LINES }, (_, index) => `LINE ${1000 + index} OF THE FILE\n`).join(''),
    );
    const [program, ...args] = command(file);
    desktop.spawn(program, args);
    const id = String(await waitForWindow(desktop, { title: /^Lines/ }));
    await desktop.xdotool('windowmove', '--sync', id, 40, 40);
    const area = await windowBounds(desktop, id);
    await expect
      .poll(async () => linesOf(await desktop.screenshot(area), 24, 100).length)
      .toBeGreaterThan(10);
    await desktop.xdotool('mousemove', area.x + 400, area.y + 200, 'click', '--repeat', 40, '--delay', 10, 4);
    const lines = linesOf(await scrollToEnd(app, area), 24, 100);
    expect([lines.length, new Set(lines).size]).toEqual([LINES, LINES]);
  });

test(
  'a jump past the overlap is marked in the editor, where keys and the pointer move the join',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const { browser, page, viewport } = await openLongPage(desktop, 10);
    await page.evaluate(() =>
      addEventListener('wheel', (event) => event.preventDefault(), { passive: false }),
    );
    await app.startSnip('ctrl+shift+Print');
    await app.select(viewport);
    const panel = await app.page('scrolling');
    await expect(panel.getByRole('status')).toContainText('Scroll at your own pace');
    await expect(panel.getByRole('button', { name: 'Scroll sideways' })).toContainText('Tab');
    await page.evaluate(() => scrollTo(0, 700));
    await expect(panel.getByRole('status')).toContainText('1 uncertain join');
    await app.clickButton(panel, 'Stop');
    await expect((await app.page('toast')).getByRole('alert')).toContainText('1 join is uncertain');
    await browser.close();
    const editor = await app.page('editor');
    await app.waitForFocus('Blitsnip editor');
    const [mark, size] = [editor.getByRole('slider', { name: 'Uncertain join' }), editor.getByTestId('size')];
    const before = await app.save();

    await app.press('ctrl+j');
    await expect(mark).toBeFocused();
    await app.press('shift+Up', 'Up', 'Up', 'Down');
    await expect(size).toHaveText(`${before.width} × ${before.height - 11}`);
    const window = await windowBounds(desktop, (await app.visibleWindows('Blitsnip editor'))[0]);
    const { x, y } = centre(await mark.boundingBox());
    const grip = translate(window, Math.round(x), Math.round(y));
    await app.drag(grip, translate(grip, 0, -20), translate(grip, 0, -40));
    await expect(mark).toHaveAttribute('aria-valuenow', '51');
    await app.press('ctrl+z');
    await expect(mark).toHaveAttribute('aria-valuenow', '11');
    await app.press('Return');
    await expect(mark).toHaveCount(0);
    expect((await app.save()).height).toBe(before.height - 11);
  },
);
