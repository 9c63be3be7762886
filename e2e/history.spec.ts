import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { launchApp } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { copyFromEditor, editorAfter } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { fillHistory, historyFiles, historyFolderOf, readEntry } from './support/app/history.ts';
import { countDifferences, noise, pixelAt, readPicture } from './support/pictures/pictures.ts';
import { openWindow, writeSettings } from './support/app/windows.ts';

const AREA = { x: 200, y: 150, width: 360, height: 240 };
const SMALL = noise({ width: 16, height: 12 }, 2);
const RED = [255, 59, 48, 255];

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    // A temporary file may have gone since it was listed.
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());

test('a snip outlives a quit, its arrow still moves, and a later redaction leaves no older copy', async ({
  open,
}) => {
  const { app: first, desktop, wallpaper } = await open();
  await first.startSnip();
  await first.select(AREA);
  await first.press('a');
  await first.drag({ x: 220, y: 180 }, { x: 400, y: 180 });
  // Quits in the moment that the snip is delivered, long before it is written.
  await first.electron.evaluate(({ app, BrowserWindow }) => {
    BrowserWindow.getAllWindows()
      .find((window) => window.getTitle() === 'Blitsnip overlay')
      .once('hide', () => setImmediate(() => app.quit()));
  });
  const exited = once(first.electron.process(), 'exit');
  await first.press('Return');
  await exited;
  const [path] = historyFiles(desktop);
  expect([historyFolderOf(desktop), path].map((file) => statSync(file).mode & 0o777)).toEqual([0o700, 0o600]);
  expectPartOf(await readPicture(readEntry(path).source), wallpaper, AREA);

  const app = await launchApp(desktop);
  try {
    await app.electron.evaluate(
      ({ shell }) => void (shell.showItemInFolder = (path) => (globalThis.shown = path)),
    );
    const history = await openWindow(app, 'history');
    await expect(history.getByRole('option')).toContainText('360 × 240');
    await app.press('ctrl+r');
    await expect.poll(() => app.electron.evaluate(() => globalThis.shown)).toBeTruthy();
    expect(pixelAt(await readPicture(await app.electron.evaluate(() => globalThis.shown)), 100, 30)).toEqual(
      RED,
    );

    await app.press('ctrl+t');
    await app.waitForFocus('Blitsnip pin');
    const kept = await readPicture(readEntry(path).picture);
    await expect.poll(async () => countDifferences(await desktop.screenshot(AREA), kept)).toBe(0);
    await app.press('Escape');
    await app.waitForFocus('Blitsnip history');

    const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('Return'));
    await app.press('v');
    await app.drag(await editor.onScreen({ x: 60, y: 30 }), await editor.onScreen({ x: 60, y: 60 }));
    await app.press('b');
    await app.drag(await editor.onScreen({ x: 50, y: 120 }), await editor.onScreen({ x: 250, y: 200 }));
    const picture = await copyFromEditor(app);
    expect([pixelAt(picture, 100, 60), pixelAt(picture, 100, 30)]).toEqual([
      RED,
      pixelAt(wallpaper, 300, 180),
    ]);

    await expect.poll(() => String(readEntry(path).document)).toContain('redact');
    await expect.poll(() => filesUnder(historyFolderOf(desktop))).toEqual([path]);
    const box = { x: 50, y: 120, width: 200, height: 80 };
    const secret = crop(crop(wallpaper, AREA), box);
    for (const part of ['thumbnail', 'picture', 'source']) {
      expect(countDifferences(crop(await readPicture(readEntry(path)[part]), box), secret), part).toBe(
        200 * 80,
      );
    }
  } finally {
    await app.electron.close();
  }
});

test(
  '5,000 entries are browsed, searched, copied, dragged out and deleted; a damaged one costs itself',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({
      width: 1600,
      height: 800,
      prepare: (desktop) => fillHistory(desktop, 5001, SMALL),
    });
    const [damaged] = historyFiles(desktop);
    writeFileSync(damaged, readFileSync(damaged).subarray(0, -1));
    const history = await openWindow(app, 'history');
    const selected = history.getByRole('option', { selected: true });
    await expect(history.getByRole('status')).toContainText('5,000 snips');
    await expect(history.getByRole('alert')).toContainText('1 snip cannot be read');
    await expect(selected).toContainText('<b>Window</b> no5000.');
    await expectAccessible(history);
    await app.press('End', 'Left');
    await expect(selected).toContainText('no2.');
    await expect(selected.locator('img')).toBeInViewport();
    expect(await history.getByRole('option').count()).toBeLessThan(40);

    await app.press('ctrl+f');
    await desktop.xdotool('type', 'CAFE77. 16x12 2024-01-04');
    await expect(history.getByRole('option')).toHaveText([/no77\./]);
    await app.press('Return', 'ctrl+c');
    await expect(async () => expect(countDifferences(await app.clipboardPicture(), SMALL)).toBe(0)).toPass();

    // An editor window takes the drop, and names the file that it got.
    const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('Return'));
    const [[editorId], [historyId]] = [
      await app.visibleWindows(editor.title),
      await app.visibleWindows('Blitsnip history'),
    ];
    await desktop.xdotool(
      'windowmove',
      editorId,
      640,
      0,
      'windowmove',
      historyId,
      0,
      0,
      'windowactivate',
      '--sync',
      historyId,
    );
    await desktop.xdotool(
      'mousemove',
      120,
      220,
      'mousedown',
      1,
      'mousemove',
      140,
      230,
      'mousemove',
      200,
      240,
    );
    const dropped = 'Blitsnip_2024-01-04_05-00-00.png - Blitsnip editor';
    await editor.page.evaluate('hovers = 0; addEventListener("dragover", () => hovers++)');
    // The target's consent reaches the source only with a later move.
    await expect(async () => {
      await desktop.xdotool('mousemove', 1300, 300, 'mousemove', 1310, 310);
      expect(await editor.page.evaluate('hovers')).toBeGreaterThan(4);
    }).toPass({ intervals: [50] });
    await desktop.xdotool('mouseup', 1);
    await app.waitForFocus(dropped);

    await desktop.xdotool('windowactivate', '--sync', historyId);
    await app.press('Delete');
    await expect(history.getByRole('dialog')).toContainText('Delete 1 snip');
    await expectAccessible(history);
    await app.press('Return');
    await expect(history.getByText('Nothing matches')).toBeVisible();
    expect(filesUnder(historyFolderOf(desktop))).toHaveLength(5000);
    await app.press('Escape', 'question');
    await expect(history.getByRole('dialog')).toContainText('Show in folder');
  },
);

test(
  'the size limit drops the oldest, the off switch keeps nothing, and a failure is told',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({
      prepare: (desktop) => writeSettings(desktop, { historyLimitMb: 1 }),
    });
    const snip = async (width, height = 200) => {
      await app.startSnip();
      await app.select({ ...AREA, width, height });
      await app.save();
    };
    const widths = () => historyFiles(desktop).map((path) => readEntry(path).header.width);
    // Noise does not compress: each of these takes about 0.4 MB with its thumbnail.
    for (const width of [260, 261, 262]) await snip(width);
    await expect(() => expect(widths()).toEqual([261, 262])).toPass({ intervals: [50] });
    expect(existsSync(readEntry(historyFiles(desktop)[0]).header.savedAs)).toBe(true);

    await snip(900, 500);
    await expect(async () => {
      await expect((await app.page('toast')).getByRole('alert')).toContainText('limited to 1 MB', {
        timeout: 200,
      });
    }).toPass({ intervals: [50] });

    const settings = await openWindow(app, 'settings');
    await settings.getByRole('tab', { name: 'History' }).click();
    await settings.getByRole('switch', { name: 'Keep a history' }).click();
    await settings.close();
    await snip(20);
    await app.electron.close();
    expect(widths()).toEqual([261, 262]);
  },
);
