import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import de from '../core/language/languages/de.ts';
import { blitsnip } from './support/app/command.ts';
import { copyFromEditor, editFile, editorAfter } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, noise, writePng } from './support/pictures/pictures.ts';
import { waitFor } from './support/system/wait.ts';
import { writeSettings } from './support/app/windows.ts';

const AREA = { x: 101, y: 83, width: 403, height: 251 };
/** Several strips and tiles, and small enough to show at 100%. */
const PICTURE = noise({ width: 1100, height: 500 }, 2);

async function withWaitingEditor(open) {
  const scene = await open({ width: 1600, height: 900 });
  const path = join(scene.desktop.home, 'picture.png');
  await writePng(PICTURE, path);
  const waiting = await waitFor('an editor waits', () => scene.app.pages('editor')[0]);
  await waiting.waitForLoadState();
  return { ...scene, path, waiting, overlay: await scene.app.page('overlay') };
}

async function expectSnipWorks({ app, desktop }) {
  const screen = await desktop.screenshot();
  await app.startSnip();
  await app.select({ ...AREA, x: 0, y: 0, width: 100, height: 60 });
  expectPartOf(await app.save(), screen, { x: 0, y: 0, width: 100, height: 60 });
}

test(
  'the waiting editor shows the next picture, and then shares no crash with the overlay',
  FULL,
  async ({ open }) => {
    const scene = await withWaitingEditor(open);
    const { app, desktop, path, waiting, overlay } = scene;
    const [shared] = await app.processesOf('overlay');
    expect(await app.processesOf('editor')).toEqual([shared]);
    expect(await waiting.evaluate(() => [window.opener, typeof require, typeof process])).toEqual([
      null,
      'undefined',
      'undefined',
    ]);
    expect(await waiting.evaluate(() => window.blitsnip.request('overlay:rested'))).toHaveProperty('error');

    const editor = await editFile(app, path);
    expect(editor.page).toBe(waiting);
    const place = {
      ...(await editor.onScreen({ x: 0, y: 0 })),
      width: PICTURE.width,
      height: PICTURE.height,
    };
    await expect(async () => expectPartOf(PICTURE, await desktop.screenshot(), place)).toPass();

    const moved = await app.overlayAfter(overlay);
    await expect.poll(() => app.processesOf('editor')).toHaveLength(2);
    const [own] = await app.processesOf('overlay');
    expect(own).not.toBe(shared);
    expect(await app.processesOf('editor')).toEqual([shared, own]);

    process.kill(own, 'SIGKILL');
    const third = await waitFor('a third overlay opens', () =>
      app.pages('overlay').find((page) => ![overlay, moved].includes(page)),
    );
    expect(countDifferences(await copyFromEditor(app), PICTURE)).toBe(0);

    process.kill(shared, 'SIGKILL');
    await expect.poll(() => app.visibleWindows(editor.title)).toEqual([]);
    await expectSnipWorks(scene);
    expect(app.pages('overlay')).toEqual([third]);
  },
);

test('the overlay does not move out in the midst of a snip', FULL, async ({ open }) => {
  const { app, desktop, path, overlay } = await withWaitingEditor(open);
  await editFile(app, path);
  await app.startSnip();
  await app.select(AREA);
  // Longer than the overlay waits before it rests.
  await overlay.waitForTimeout(7000);
  await expect(overlay.getByLabel('Selection size')).toHaveText('403 × 251');
  await app.press('Escape');
  await app.overlayAfter(overlay);
  await desktop.xdotool('mousemove', 800, 450, 'click', 1);
  expect(countDifferences(await copyFromEditor(app), PICTURE)).toBe(0);
});

test('the overlay does not move out while the user draws in the editor', FULL, async ({ open }) => {
  const { app, desktop, path, overlay } = await withWaitingEditor(open);
  const editor = await editFile(app, path);
  const { x, y } = await editor.onScreen({ x: 100, y: 100 });
  // One stroke, longer than the overlay waits before it rests.
  const moves = Array.from({ length: 16 }, (_, step) => ['mousemove', x + 20 * step, y + step, 'sleep', 0.5]);
  await desktop.xdotool('key', 'p', ...moves[0], 'mousedown', 1, ...moves.flat());
  expect(overlay.isClosed()).toBe(false);
  await desktop.xdotool('mouseup', 1);
  await app.overlayAfter(overlay);
});

test('an editor that has waited follows the settings as they are now', FULL, async ({ open }) => {
  const { app, desktop, path, waiting, overlay } = await withWaitingEditor(open);
  writeSettings(desktop, { language: 'de', theme: 'dark' });
  await expect(overlay.locator('html')).toHaveAttribute('lang', 'de');
  const title = de['title.editorOf'].replace('{name}', 'picture.png');
  const { page } = await editorAfter(app, title, () => blitsnip(desktop, 'open', path));
  expect(page).toBe(waiting);
  await expect(page.getByRole('button', { name: de['tool.line'], exact: true })).toBeVisible();
  await expect(page.locator('.editor')).toHaveCSS('background-color', 'rgb(30, 30, 38)');
});

test(
  'a picture that breaks off while it is passed on is named, and shows no window',
  FULL,
  async ({ open }) => {
    const scene = await withWaitingEditor(open);
    const { app, desktop, path, waiting } = scene;
    const whole = readFileSync(path);
    const damaged = join(desktop.home, 'damaged.png');
    writeFileSync(damaged, Buffer.from(whole).fill(0xff, whole.length - 2000, whole.length - 1000));
    expect(await blitsnip(desktop, 'open', damaged)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('damaged.png: '),
    });
    await expect.poll(() => waiting.isClosed()).toBe(true);
    await editFile(app, path);
    expect(countDifferences(await copyFromEditor(app), PICTURE)).toBe(0);
  },
);
