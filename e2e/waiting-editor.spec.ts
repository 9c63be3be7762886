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

test('the waiting editor shows the next picture, and another waits once it has closed', async ({ open }) => {
  const { app, desktop, path, waiting } = await withWaitingEditor(open);
  const editor = await editFile(app, path);
  expect(editor.page).toBe(waiting);
  const place = { ...(await editor.onScreen({ x: 0, y: 0 })), width: PICTURE.width, height: PICTURE.height };
  await expect(async () => expectPartOf(PICTURE, await desktop.screenshot(), place)).toPass();
  await app.closeWindow(editor.title);
  await waitFor('another editor waits', () => app.pages('editor').find((page) => page !== waiting));
});

test("an editor's marks outlive the overlay's renderer process", async ({ open }) => {
  const { app, path, overlay } = await withWaitingEditor(open);
  const [overlayProcess] = await app.processesOf('overlay');
  const editor = await editFile(app, path);
  await app.press('r');
  await app.drag(await editor.onScreen({ x: 20, y: 20 }), await editor.onScreen({ x: 60, y: 60 }));
  await expect(editor.page.getByText('Unsaved')).toBeVisible();

  process.kill(overlayProcess, 'SIGKILL');
  await app.overlayAfter(overlay);
  expect(editor.page.isClosed()).toBe(false);
  expect(countDifferences(await copyFromEditor(app), PICTURE)).toBe(45 * 45 - 37 * 37);
});

test("a snip under way outlives an editor's renderer process", async ({ open }) => {
  const { app, path, waiting, overlay } = await withWaitingEditor(open);
  const [editorProcess] = await app.processesOf('editor');
  await editFile(app, path);
  await app.startSnip();
  await app.select(AREA);
  await expect(overlay.getByLabel('Selection size')).toHaveText('403 × 251');

  process.kill(editorProcess, 'SIGKILL');
  await expect.poll(() => waiting.isClosed()).toBe(true);
  expect(app.pages('overlay')).toEqual([overlay]);
  await app.waitForOverlay();
  expect(await app.save()).toMatchObject({ width: AREA.width, height: AREA.height });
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
