import { chromium } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readImage } from '../app/files/decode.ts';
import { encodeImage } from '../app/files/encode.ts';
import { compose, createBitmap, crop, pixelWords } from '../core/pixels/bitmap.ts';
import { expectAccessible } from './support/app/axe.ts';
import { copyFromEditor, dropFile, editFile, editorAfter, painted } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import {
  countDifferences,
  noise,
  pixelAt,
  readPicture,
  solid,
  writePng,
} from './support/pictures/pictures.ts';

const RED = [255, 59, 48, 255];
const SIZE = { width: 400, height: 240 };
const ORIGIN = { x: 0, y: 0 };

async function pictureFile(desktop, name, bitmap) {
  await writePng(bitmap, join(desktop.home, name));
  return join(desktop.home, name);
}

test('a file shows pixel for pixel at 150%, is cropped and drawn on, and unsaved work is asked about', async ({
  open,
}) => {
  const { app, desktop } = await open({ scale: 1.5 });
  const original = noise(SIZE, 3);
  const editor = await editFile(app, await pictureFile(desktop, 'a.png', original));
  const corner = await editor.onScreen(ORIGIN);
  const at = (x, y) => ({ x: corner.x + x, y: corner.y + y });
  await expect(async () =>
    expect(countDifferences(await desktop.screenshot({ ...corner, ...SIZE }), original)).toBe(0),
  ).toPass();

  await app.press('s');
  await app.drag(at(50, 40), at(349, 199));
  await app.press('r');
  await app.drag(at(100, 100), at(150, 150));
  const picture = await copyFromEditor(app);
  expect([picture.width, picture.height, pixelAt(picture, 48, 58)]).toEqual([300, 160, RED]);
  expect(countDifferences(picture, crop(original, { x: 50, y: 40, width: 300, height: 160 }))).toBe(
    55 * 55 - 47 * 47,
  );
  await expect(editor.page.getByText('Unsaved')).toHaveCount(0);

  await app.press('j', 'Right');
  await expectAccessible(editor.page);
  await app.press('ctrl+w');
  await expect(editor.page.getByRole('dialog', { name: 'Unsaved work' })).toBeVisible();
  await expectAccessible(editor.page);
  await app.press('Escape');
  await expect(editor.page.getByRole('dialog')).toHaveCount(0);
  await app.press('ctrl+w');
  await expect(editor.page.getByRole('button', { name: 'Save', exact: true }).last()).toBeFocused();
  await app.press('Return');
  await expect.poll(() => app.visibleWindows(editor.title)).toEqual([]);
  expect(pixelAt(await readPicture(app.savedFiles()[0]), 103, 80)).toEqual(RED);
});

test(
  'Ctrl+E carries a snip to the editor, which zooms about the pointer, pans and opens drops',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper } = await open();
    await app.startSnip('shift+Print');
    await app.press('r');
    await app.drag({ x: 600, y: 300 }, { x: 700, y: 400 });
    const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('ctrl+e'));
    const { page } = editor;
    const [zoom, position] = [page.getByTestId('zoom'), page.getByTestId('position')];
    await app.press('ctrl+1', 'g');
    await expect(zoom).toHaveText('100%');
    await expect(position).toBeVisible();
    const pointed = async (x, y) => {
      const last = await position.textContent();
      await desktop.xdotool('mousemove', x, y);
      await expect(position).not.toHaveText(last);
      return (await position.textContent()).split(', ').map(Number);
    };
    await pointed(500, 300);
    const [x, y] = await pointed(400, 350);
    await desktop.xdotool('keydown', 'ctrl', 'click', '--repeat', 4, 4, 'keyup', 'ctrl');
    await expect.poll(async () => parseInt(await zoom.textContent())).toBeGreaterThan(140);
    await pointed(450, 350);
    const after = await pointed(400, 350);
    expect(Math.hypot(after[0] - x, after[1] - y)).toBeLessThan(2);

    await app.press('ctrl+1');
    await expect(zoom).toHaveText('100%');
    const held = await pointed(600, 350);
    await desktop.xdotool('key', 'Escape', 'mousedown', 2, 'mousemove', 580, 320, 'mouseup', 2);
    await expect
      .poll(async () => pixelAt(await desktop.screenshot(), 580, 320))
      .toEqual(pixelAt(wallpaper, ...held));

    await app.press('j', 'ctrl+Down');
    const picture = await copyFromEditor(app);
    expect([pixelAt(picture, 650, 310), pixelAt(picture, 650, 300)]).toEqual([
      RED,
      pixelAt(wallpaper, 650, 300),
    ]);

    const drop = (path) => dropFile(page, path, { x: 300, y: 300 });
    writeFileSync(join(desktop.home, 'notes.png'), 'no picture');
    await drop(join(desktop.home, 'notes.png'));
    await expect(page.getByRole('alert')).toContainText('notes.png could not be opened.');
    await desktop.run('convert', ['rose:', join(desktop.home, 'phone.heic')]);
    await drop(join(desktop.home, 'phone.heic'));
    await expect(page.getByRole('alert')).toContainText('phone.heic could not be opened. This is a HEIC');
    const path = await pictureFile(desktop, 'dropped.png', noise(SIZE, 4));
    const second = await editorAfter(app, 'dropped.png - Blitsnip editor', () => drop(path));
    await expect(second.page.getByTestId('size')).toHaveText('400 × 240');
    await app.press('ctrl+w');
    await expect.poll(() => app.visibleWindows(second.title)).toEqual([]);
  },
);

test(
  'a picture 50,000 pixels tall fits, scrolls to its end and is drawn on, with few canvases',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const whole = { ...ORIGIN, width: 300, height: 50_000 };
    const foot = { origin: { x: 0, y: 49_800 }, bitmap: noise({ width: 300, height: 200 }, 5) };
    const tall = compose([{ origin: ORIGIN, bitmap: solid(whole, [0, 128, 0]) }, foot], whole);
    writeFileSync(join(desktop.home, 'tall.bmp'), await encodeImage(tall, 'bmp'));
    const { page } = await editFile(app, join(desktop.home, 'tall.bmp'));
    await expect(page.getByTestId('zoom')).toHaveText('100%');
    await app.press('ctrl+0');
    await expect(page.getByTestId('zoom')).toHaveText(/^0\.\d%$/);
    await painted(page);
    expect(await page.locator('.tiles canvas').count()).toBeLessThan(10);
    await app.press('ctrl+1', 'End');
    await expect
      .poll(() =>
        page.locator('.viewport').evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight),
      )
      .toBe(0);
    await expect
      .poll(async () => (await page.locator('.chequers').boundingBox()).height + 32)
      .toBe((await page.locator('.stage').boundingBox()).height);
    expect(await page.locator('.tiles canvas').count()).toBeLessThan(10);
    await app.press('b', 'space', 'ctrl+s');
    await expect.poll(() => app.savedFiles()).toHaveLength(1);
    const saved = await readImage(app.savedFiles()[0]);
    const top = { ...whole, height: 49_500 };
    expectPartOf(crop(saved, top), tall, top);
    expect(countDifferences(saved, tall)).toBe(121 * 61);
  },
);

test(
  'half-clear pixels keep their values, and clear corners stay clear when pasted into Chromium',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const original = createBitmap(SIZE, 'rgba');
    const words = pixelWords(noise(SIZE, 6));
    pixelWords(original).set(
      words.map((word, at) => (at < 4000 ? 0 : (word & 0xffffff) | ((1 + (at % 255)) << 24))),
    );
    await editFile(app, await pictureFile(desktop, 'clear.png', original));
    await app.press('r', 'space');
    await app.saveAs(join(desktop.home, 'out.png'));
    await expect(async () =>
      expect(countDifferences(await readPicture(join(desktop.home, 'out.png')), original)).toBe(
        125 * 65 - 117 * 57,
      ),
    ).toPass();

    await app.waitForFocus('clear.png - Blitsnip editor');
    await copyFromEditor(app);
    const browser = await chromium.launch({
      executablePath: '/usr/bin/chromium',
      headless: false,
      env: desktop.env,
    });
    try {
      const page = await browser.newPage();
      await page.setContent('<title>Paste</title><body contenteditable autofocus style="background: #0f0">');
      await app.waitForFocus('Paste - Chromium');
      await page.locator('body').click();
      await app.press('ctrl+v');
      await expect(page.locator('img')).toHaveJSProperty('naturalWidth', SIZE.width);
      const shown = await readPicture(await page.locator('img').screenshot());
      expect([pixelAt(shown, 1, 1), pixelAt(shown, 398, 1), pixelAt(shown, 140, 120)]).toEqual([
        [0, 255, 0, 255],
        [0, 255, 0, 255],
        RED,
      ]);
    } finally {
      await browser.close();
    }
  },
);

test(
  'the question about unsaved work comes again after Esc, though no frame is drawn between',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    await app.startSnip('shift+Print');
    const { page } = await editorAfter(app, 'Blitsnip editor', () => app.press('ctrl+e'));
    await app.press('ctrl+w');
    await expect(page.getByRole('dialog')).toHaveCount(1);
    const processes = await app.electron.evaluate(({ app }) => app.getAppMetrics());
    const { pid } = processes.find(({ type }) => type === 'GPU');
    process.kill(pid, 'SIGSTOP');
    await desktop
      .xdotool('key', 'Escape', 'sleep', 0.1, 'key', 'ctrl+w', 'sleep', 0.2)
      .finally(() => process.kill(pid, 'SIGCONT'));
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
    await expect(page.getByRole('dialog')).toHaveCount(1);
  },
);
