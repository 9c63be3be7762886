import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { centre, right } from '../core/pixels/geometry.ts';
import { POLL } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import {
  CARD,
  cardBounds,
  copiedText,
  copySnip,
  pressOnCard,
  thumbnailPlace,
  waitForNoCard,
} from './support/app/card.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { openChat, openFileManager } from './support/hands/drops.ts';
import { editorAfter } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { countDifferences, pixelAt, readPicture, solid } from './support/pictures/pictures.ts';
import { openTerminal, waitForWindow, windowBounds } from './support/programs/programs.ts';
import { levelsApart, regionOf, waitForBorder } from './support/app/recording.ts';
import { decodeFrames } from './support/pictures/video.ts';
import { startPicom } from './support/desktops/window-managers.ts';
import { writeSettings } from './support/app/windows.ts';

const AREA = { x: 40, y: 60, width: 360, height: 120 };
const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };
const CORNER = { x: 860, y: 520, width: 420, height: 200 };

test('the card copies a path and pins, takes no focus, and is not in the next snip', async ({ open }) => {
  const { app, desktop, wallpaper } = await open({ debugger: false });
  const terminal = await openTerminal(desktop, 'terminal', '20x3+500+300');
  await app.waitForFocus('terminal');
  await copySnip(app, AREA);
  await pressOnCard(app, 'copyPath');
  await expect.poll(() => copiedText(app), POLL).toMatch(/\.png$/);
  expect(app.savedFiles()).toEqual([await copiedText(app)]);
  expectPartOf(await readPicture(app.savedFiles()[0]), wallpaper, AREA);
  await app.press('h', 'i', 'Return');
  await expect.poll(terminal.typed, POLL).toBe('hi\n');

  await pressOnCard(app, 'pin');
  await app.waitForFocus('Blitsnip pin');
  expectPartOf(await app.save(), wallpaper, AREA);
  await app.waitForToast();
  await copySnip(app, CORNER);
  await cardBounds(app);
  await copySnip(app, CORNER);
  expectPartOf(await app.clipboardPicture(), wallpaper, CORNER);
});

test(
  'the card stays while hovered, copies, names its file and opens the marks for editing',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    await app.startSnip();
    await app.select(AREA);
    await app.press('r');
    await app.drag({ x: 80, y: 90 }, { x: 200, y: 150 });
    const saved = await app.save();
    const { x, y } = await thumbnailPlace(app);
    await desktop.xdotool('mousemove', x, y, 'mousemove', x + 2, y);
    await expectAccessible(await app.page('toast'));
    await sleep(7000);
    expect(await app.visibleWindows(CARD)).toHaveLength(1);

    await pressOnCard(app, 'copy');
    await expect((await app.page('toast')).getByRole('status')).toContainText('Copied to the clipboard');
    expect(countDifferences(await app.clipboardPicture(), saved)).toBe(0);
    await pressOnCard(app, 'copyPath');
    await expect.poll(() => copiedText(app), POLL).toMatch(/\.bmp$/);
    expect(app.savedFiles()).toEqual([await copiedText(app)]);

    await editorAfter(app, 'Blitsnip editor', () => pressOnCard(app, 'edit'));
    await waitForNoCard(app);
    await app.press('r');
    await app.press('ctrl+c');
    await app.waitForToast();
    await desktop.xdotool('mousemove', 5, 5);
    await waitForNoCard(app);
    expect(historyFiles(desktop)).toHaveLength(1);
    expect(JSON.parse(String(readEntry(historyFiles(desktop)[0]).document)).annotations).toHaveLength(1);
  },
);

test('Show in folder saves the snip, and has the file manager show it', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open({ debugger: false });
  await copySnip(app, AREA);
  await pressOnCard(app, 'showInFolder');
  await expect.poll(() => app.savedFiles(), POLL).toHaveLength(1);
  expectPartOf(await readPicture(app.savedFiles()[0]), wallpaper, AREA);
  await waitForWindow(desktop, { program: 'pcmanfm' });
  const savedAs = () => historyFiles(desktop).map((path) => readEntry(path).header.savedAs);
  await expect.poll(savedAs).toEqual(app.savedFiles());
});

test(
  'Chromium takes a PNG dragged from the card, a pin and the editor, and one copied as a file',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper } = await open({ width: 1920, height: 900 });
    const chat = await openChat(app, { x: 1400, y: 20, width: 510, height: 400 });
    const expectSnip = async ({ name, type, bytes }) => {
      expect([name, type]).toEqual([expect.stringMatching(/^Blitsnip_.*\.png$/), 'image/png']);
      expectPartOf(await readPicture(bytes), wallpaper, AREA);
    };
    try {
      await copySnip(app, AREA);
      await expectSnip(await chat.drop(await thumbnailPlace(app)));

      await pressOnCard(app, 'pin');
      await app.waitForFocus('Blitsnip pin');
      await desktop.xdotool('mousemove', 200, 150, 'mousemove', 205, 152);
      const handle = await (await app.page('pin')).locator('.pin-handle').boundingBox();
      const grip = { x: Math.round(AREA.x + handle.x + 14), y: Math.round(AREA.y + handle.y + 14) };
      await desktop.xdotool('mousemove', grip.x + 1, grip.y);
      await expect((await app.page('pin')).getByRole('toolbar')).toHaveCSS('opacity', '1');
      await expectSnip(await chat.drop(grip));

      await app.click({ x: 60, y: 160 });
      const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('ctrl+e'));
      const [id] = await app.visibleWindows(editor.title);
      await desktop.xdotool('windowmove', '--sync', id, 420, 200);
      const frame = await windowBounds(desktop, id);
      const { x, y } = centre(await editor.page.locator('.drag-handle').boundingBox());
      await expectSnip(await chat.drop({ x: Math.round(frame.x + x), y: Math.round(frame.y + y) }));

      // Finishing the same picture again must not pull the file from under the chat.
      await desktop.xdotool('windowactivate', '--sync', id);
      await app.press('ctrl+shift+c');
      await app.waitForToast();
      await expectSnip(await chat.send());
      await expectSnip(await chat.paste());

      const file = fileURLToPath(String(await app.clipboard('text/uri-list')).trim());
      await desktop.xdotool('windowactivate', '--sync', id);
      await app.press('b');
      await app.drag(await editor.onScreen({ x: 20, y: 20 }), await editor.onScreen({ x: 120, y: 80 }));
      await app.press('ctrl+c');
      await expect.poll(() => existsSync(dirname(file)), { message: 'the unredacted file goes' }).toBe(false);
    } finally {
      await chat.close();
    }
  },
);

test(
  'a GTK file manager takes a drop from the card and a pin, and a paste, in the chosen format',
  FULL,
  async ({ open }) => {
    const prepare = (desktop) => writeSettings(desktop, { format: 'bmp', nameTemplate: 'Снимок #{size}' });
    const { app, desktop, wallpaper } = await open({ debugger: false, prepare });
    const manager = await openFileManager(app, { x: 600, y: 30, width: 600, height: 400 });
    async function expectArrived(area) {
      const name = `Снимок #${area.width}x${area.height}.bmp`;
      await expect.poll(() => readdirSync(manager.folder), POLL).toContain(name);
      await expect(async () =>
        expectPartOf(await readPicture(join(manager.folder, name)), wallpaper, area),
      ).toPass();
    }
    async function pin(area) {
      await app.startSnip();
      await app.select(area);
      await app.press('ctrl+t');
      await app.waitForFocus('Blitsnip pin');
    }
    await copySnip(app, AREA);
    await manager.drop(await thumbnailPlace(app));
    await expectArrived(AREA);

    const small = { x: 100, y: 300, width: 60, height: 40 };
    await pin(small);
    await desktop.xdotool('keydown', 'ctrl');
    await manager.drop(centre(small));
    await desktop.xdotool('keyup', 'ctrl');
    await expectArrived(small);

    const other = { x: right(small) + 50, y: 300, width: 90, height: 50 };
    await pin(other);
    await app.press('ctrl+shift+c');
    await app.waitForToast();
    await manager.paste();
    await expectArrived(other);
  },
);

for (const [name, prepare] of [['without a compositor'], ['under picom', startPicom]]) {
  test(
    `${name}, the card is in no snip that follows at once, and in no recording`,
    FULL,
    async ({ open }) => {
      const { app, desktop, wallpaper } = await open({ debugger: false, prepare });
      // The card is opening, drawing or standing when the next one begins.
      for (const pause of [0, 0, 60, 120, 200, 300, 800]) {
        const { stdout } = await blitsnip(desktop, 'full', '-c', '--raw');
        expectPartOf(await readPicture(stdout), wallpaper, SCREEN);
        await sleep(pause);
      }

      for (const pause of [0, 800]) {
        await blitsnip(desktop, 'full', '-c');
        await app.waitForToast();
        await blitsnip(desktop, 'full', '-c');
        await sleep(pause);
        const { stdout } = await blitsnip(desktop, 'capture', '--format', 'png', '-o', '-');
        expectPartOf(await readPicture(stdout), wallpaper, SCREEN);
      }

      const ground = [200, 40, 40];
      await desktop.setWallpaper(solid({ width: 8, height: 8 }, ground));
      await blitsnip(desktop, 'full', '-c');
      await app.waitForToast();
      const path = join(desktop.home, 'corner.mp4');
      const recording = startCommand(desktop, 'record', '--region', regionOf(CORNER), '-o', path);
      await waitForBorder(desktop);
      expect((await blitsnip(desktop, 'full', '-c')).code).toBe(0);
      await sleep(1500);
      await blitsnip(desktop, 'record', '--stop');
      expect((await recording.ended).code).toBe(0);
      await app.waitForToast();
      const frames = await decodeFrames(path, { x: 300, y: 130, width: 2, height: 2 });
      expect(Math.max(...frames.map((frame) => levelsApart(pixelAt(frame, 0, 0), ground)))).toBeLessThan(6);
    },
  );
}
