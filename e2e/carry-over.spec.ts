// What was drawn on a selection goes with it into a scrolling capture, a recording and the history.
import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { inflate, translate } from '../core/pixels/geometry.ts';
import { POLL } from './support/app/app.ts';
import { editorAfter } from './support/app/editor.ts';
import { historyFiles, historyFolderOf, readEntry } from './support/app/history.ts';
import { copiedFile, storedBy } from './support/app/outputs.ts';
import { AREA, hasRed, onScreen, placeOf, prepared, SECRET } from './support/app/recording-scene.ts';
import { saveRecording, startRecording, stopRecording, waitForBorder } from './support/app/recording.ts';
import { inkOf } from './support/app/secrets-scene.ts';
import { expect, test } from './support/fixtures.ts';
import { pixelAt } from './support/pictures/pictures.ts';
import { decodeFrames } from './support/pictures/video.ts';
import { openLongPage } from './support/programs/long-page.ts';
import { mountSmallDisk } from './support/system/small-disk.ts';

const documentOf = (desktop) => JSON.parse(readEntry(historyFiles(desktop).at(-1)).document);

async function write(app, at, text) {
  await app.press('t');
  await app.click(at);
  await app.desktop.xdotool('type', text);
  await app.press('Escape');
}

test('a scrolling capture has the box, the arrow and the text on what they were drawn on', async ({
  open,
}) => {
  const { app, desktop } = await open();
  const { browser, page, viewport } = await openLongPage(desktop, 3);
  await page.addStyleTag({
    content: '.block { background: grey !important } h2:first-of-type { color: #0a0; width: 200px }',
  });
  const heading = await page.locator('h2').first().boundingBox();
  await app.startSnip();
  await app.select(viewport);
  await app.press('b');
  await app.select(translate(heading, viewport.x, viewport.y));
  await app.press('a');
  await app.drag(translate(viewport, 500, 300), translate(viewport, 400, 200));
  await write(app, translate(viewport, 510, 310), 'here');
  await app.press('l');
  await editorAfter(app, 'Blitsnip editor', async () =>
    (await app.page('scrolling')).waitForEvent('close', { timeout: 60_000 }),
  );
  await browser.close();
  const picture = await app.save();
  expect(picture.height).toBeGreaterThan(viewport.height + 100);
  expect(inkOf(picture).green).toBe(0);
  const { pictures, words } = await storedBy(app);
  expect(pictures.map((each) => inkOf(each).green)).toEqual([0, 0]);
  expect(words).not.toContain('Long page');
  expect(documentOf(desktop).annotations).toMatchObject([
    { kind: 'redact', rect: heading },
    { kind: 'arrow', to: { x: 400, y: 200 } },
    { kind: 'text', text: 'here' },
  ]);
});

test('a recording has the marks of its selection, as a snip of it would, and they can be removed', async ({
  open,
}) => {
  const { app, desktop } = await open(prepared());
  async function draw() {
    await app.startSnip();
    await app.select(AREA);
    await app.press('a');
    await app.drag(onScreen({ x: 30, y: 280 }), onScreen({ x: 130, y: 200 }));
    await write(app, onScreen({ x: 30, y: 30 }), 'Look');
  }
  await draw();
  const snip = await app.save();
  await draw();
  await app.press('shift+r');
  await waitForBorder(desktop);
  await stopRecording(app);
  const page = await app.page('review');
  const shown = await placeOf(app, page.locator('.picture'));
  await expect
    .poll(async () => pixelAt(await desktop.screenshot(shown), 80, 240), POLL)
    .toEqual(pixelAt(snip, 80, 240));
  await app.press('ctrl+e');
  await app.waitForFocus('Blitsnip editor');
  // The edges of marks are smoothed tile by tile, and the tiles start elsewhere in a frame.
  const { data } = await app.save();
  expect(data.reduce((most, level, at) => Math.max(most, Math.abs(level - snip.data[at])), 0)).toBeLessThan(
    48,
  );
  await app.closeWindow('Blitsnip editor');

  const marked = (frame) =>
    [
      { x: 70, y: 230, width: 20, height: 20 },
      { x: 20, y: 10, width: 90, height: 50 },
    ].map((part) => hasRed(crop(frame, part)));
  await app.waitForFocus('Blitsnip review');
  expect(marked((await decodeFrames(await saveRecording(app))).at(-1))).toEqual([true, true]);
  await expect(page.getByRole('status')).toContainText('Saved');
  await app.click(translate(shown, 80, 240));
  await app.press('Delete');
  expect(marked((await decodeFrames(await saveRecording(app))).at(-1))).toEqual([false, true]);
});

test('of a text that the crop shortens, the history has only the letters that show', async ({ open }) => {
  const { app, desktop } = await open(prepared());
  await app.startSnip();
  await app.select(AREA);
  await write(app, onScreen({ x: 30, y: 30 }), 'public words hunter2');
  await app.press('s');
  await app.drag({ x: 499, y: 399 }, { x: 260, y: 399 });
  expect((await app.save()).width).toBe(161);
  const { words } = await storedBy(app);
  expect(words).toContain('public');
  expect(words).not.toContain('hunter');
  expect(documentOf(desktop).annotations).toHaveLength(1);
});

test('with its disk full, the history drops the version of a recording that showed what is now hidden', async ({
  open,
}) => {
  let disk;
  const { app, desktop } = await open(
    prepared({}, async (desktop) => {
      disk = await mountSmallDisk(desktop, 'size=400k');
      mkdirSync(join(disk, 'history'));
      symlinkSync(join(disk, 'history'), historyFolderOf(desktop));
    }),
  );
  await startRecording(app, AREA);
  await stopRecording(app);
  const page = await app.page('review');
  await app.press('ctrl+c');
  await expect(page.getByRole('status')).toContainText('Copied');
  expect((await storedBy(app)).pictures.some(hasRed)).toBe(true);

  // The copied file goes first, and must make no room.
  rmSync(await copiedFile(app));
  expect(() => writeFileSync(join(disk, 'filler'), new Uint8Array(500_000))).toThrow('ENOSPC');
  await app.press('b');
  const { x, y } = await placeOf(app, page.locator('.picture'));
  await app.select(translate(inflate(SECRET, 2), x, y));
  await saveRecording(app);
  const told = () => Promise.all(app.pages('toast').map((toast) => toast.innerText('body').catch(() => '')));
  await expect.poll(async () => (await told()).join(), POLL).toContain('has been removed');
  expect(readdirSync(historyFolderOf(desktop)).filter((name) => name !== 'outgoing')).toEqual([]);

  rmSync(join(disk, 'filler'));
  await expect(page.getByRole('status')).toContainText('Saved');
  await app.press('ctrl+c');
  await expect(page.getByRole('status')).toContainText('Copied');
  expect((await storedBy(app)).pictures.some(hasRed)).toBe(false);
});
