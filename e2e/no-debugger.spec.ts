// A debugger keeps Node's loop awake, and so hides every callback that fails to wake it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { ACTION_IDS } from '../core/tables/actions.ts';
import { POLL } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles } from './support/app/history.ts';
import { readPicture, writePng } from './support/pictures/pictures.ts';

const AREA = { x: 100, y: 100, width: 300, height: 200 };
/** A person reads a dialog before answering it, and by then nothing of ours is left running. */
const READING_MS = 1500;

const appears = (path) => expect.poll(() => existsSync(path), POLL).toBe(true);

async function answerDialog(app, title, path) {
  await app.enterPath(title, path);
  await sleep(READING_MS);
  await app.confirmDialog(title);
}

async function saveAs({ app, desktop }, keys, name) {
  const path = join(desktop.home, name);
  await app.press(keys);
  await answerDialog(app, 'Save snip', path);
  return path;
}

async function saved(path) {
  await appears(path);
  return readPicture(path);
}

async function savedPdf({ desktop }, path) {
  await appears(path);
  expect(String(await desktop.run('pdfimages', ['-list', path]))).toMatch(/image +300 +200 /);
}

/** Each finishes the selected snip, and gives the picture that came of it. */
const WAYS = {
  async copy({ app }) {
    await app.press('Return');
    await app.waitForOverlayToClose();
    return app.clipboardPicture();
  },
  async pin({ app }) {
    await app.press('ctrl+t');
    await app.waitForFocus('Blitsnip pin');
    const picture = await saved(await saveAs({ app, desktop: app.desktop }, 'ctrl+shift+s', 'pinned.png'));
    await app.closeWindow('Blitsnip pin');
    return picture;
  },
  save: ({ app }) => app.save(),
  async edit(scene) {
    await scene.app.press('ctrl+e');
    await scene.app.waitForFocus('Blitsnip editor');
    const picture = await saved(await saveAs(scene, 'ctrl+shift+s', 'edited.png'));
    await scene.app.waitForToast();
    await scene.app.closeWindow('Blitsnip editor');
    return picture;
  },
  async copyFile({ app }) {
    await app.press('ctrl+shift+c');
    await app.waitForOverlayToClose();
    return readPicture(fileURLToPath(String(await app.clipboard('text/uri-list')).trim()));
  },
  saveAs: async (scene) => saved(await saveAs(scene, 'ctrl+shift+s', 'named.png')),
  async saveAsBmp(scene) {
    const path = await saveAs(scene, 'ctrl+shift+b', 'deep.bmp');
    await scene.app.waitForFocus('BMP depth');
    await scene.app.press('Return');
    return saved(path);
  },
  savePdf: async (scene) => savedPdf(scene, await saveAs(scene, 'ctrl+shift+p', 'direct.pdf')),
  async print(scene) {
    await scene.app.press('ctrl+p');
    await scene.app.waitForFocus('Print snip');
    return savedPdf(scene, await saveAs(scene, 'ctrl+s', 'previewed.pdf'));
  },
};

test('every action of the table finishes a snip', async ({ open }) => {
  test.setTimeout(180_000);
  const scene = await open({ debugger: false });
  const { app, desktop, wallpaper } = scene;
  for (const [index, action] of ACTION_IDS.entries()) {
    await test.step(action, async () => {
      await app.startSnip();
      await app.select(AREA);
      const picture = await WAYS[action](scene);
      if (picture) expectPartOf(picture, wallpaper, AREA);
      await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(index + 1);
    });
  }
});

test('a double click, a scrolling capture and a waiting script finish theirs', async ({ open }) => {
  const scene = await open({ debugger: false });
  const { app, desktop, wallpaper } = scene;
  await app.startSnip();
  await app.select(AREA);
  await desktop.xdotool('mousemove', 200, 200, 'click', '--repeat', 2, '--delay', 20, 1);
  await app.waitForOverlayToClose();
  expectPartOf(await app.clipboardPicture(), wallpaper, AREA);

  const script = blitsnip(desktop, 'gui', '--region', '300x200+100+100', '-g');
  await app.waitForOverlay();
  const path = await saveAs(scene, 'ctrl+shift+s', 'scripted.png');
  expect(await script).toMatchObject({ code: 0, stderr: `Saved as ${path}\n` });

  await app.startSnip();
  await app.select(AREA);
  await app.press('l');
  await expect.poll(() => app.visibleWindows('Blitsnip scrolling capture'), POLL).toHaveLength(1);
  await app.press('Escape');
  await app.waitForFocus('Blitsnip editor');
  expectPartOf(await app.save(), wallpaper, AREA);
});

test(
  'the dialogs of the home window and the history act as soon as they are answered',
  FULL,
  async ({ open }) => {
    const scene = await open({ debugger: false, firstStart: true });
    const { app, desktop, wallpaper } = scene;
    const picture = join(desktop.home, 'picture.png');
    await writePng(wallpaper, picture);
    await app.waitForFocus('Blitsnip');
    await app.press('ctrl+o');
    await answerDialog(app, 'Open a picture', picture);
    await app.waitForFocus('picture.png - Blitsnip editor');
    await app.save();
    await app.closeWindow('picture.png - Blitsnip editor');

    await app.waitForFocus('Blitsnip');
    await app.press('ctrl+h');
    await app.waitForFocus('Blitsnip history');
    const again = await saved(await saveAs(scene, 'ctrl+s', 'again.png'));
    expectPartOf(again, wallpaper, { x: 0, y: 0, width: 1280, height: 720 });
  },
);
