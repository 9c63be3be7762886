import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { centre } from '../core/pixels/geometry.ts';
import { expectAccessible } from './support/app/axe.ts';
import { copyFromEditor, editorAfter } from './support/app/editor.ts';
import { fillHistory, historyFiles, readEntry } from './support/app/history.ts';
import { openWindow, settingsFileOf, writeSettings } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { openFileManager } from './support/hands/drops.ts';
import { countDifferences, noise, readPicture } from './support/pictures/pictures.ts';
import { windowBounds } from './support/programs/programs.ts';

const TITLE = 'Blitsnip history';
/** An entry of it takes about 1.1 MB. */
const LARGE = noise({ width: 450, height: 400 }, 2);
const SMALL = noise({ width: 16, height: 12 }, 2);

async function placeOf(app, locator) {
  const frame = await windowBounds(app.desktop, (await app.visibleWindows(TITLE))[0]);
  const { x, y } = centre(await locator.boundingBox());
  return { x: Math.round(frame.x + x), y: Math.round(frame.y + y) };
}

test('a name and a star outlast an edit, are searched, and the star the size limit', async ({ open }) => {
  const { app, desktop } = await open({ prepare: (desktop) => fillHistory(desktop, 4, LARGE) });
  const [oldest, , , newest] = historyFiles(desktop);
  const history = await openWindow(app, 'history');
  const cards = history.getByRole('option');
  await app.press('End', 'shift+F10');
  await expect(history.getByRole('menuitem', { name: 'Edit' })).toBeFocused();
  await app.press('Down', 'Down', 'Down', 'Down', 'Down', 'Return');
  await expect(history.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await desktop.xdotool('type', ' <i>Invoice</i> ');
  await app.press('Return');
  await expect(cards.last().locator('.card-title')).toHaveText('<i>Invoice</i>');
  await app.press('ctrl+d');
  await expect(cards.last().getByRole('img', { name: 'Starred' })).toBeVisible();
  await expectAccessible(history);

  const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('Return'));
  await app.press('a');
  await app.drag(await editor.onScreen({ x: 20, y: 20 }), await editor.onScreen({ x: 90, y: 90 }));
  await copyFromEditor(app);
  await expect.poll(() => String(readEntry(oldest).document)).toContain('arrow');
  expect(readEntry(oldest).header).toMatchObject({ name: '<i>Invoice</i>', starred: true });

  writeFileSync(settingsFileOf(desktop), '{ "historyLimitMb": 3 }');
  await expect.poll(() => historyFiles(desktop)).toEqual([oldest, newest]);
  for (const word of ['invoice', 'starred']) {
    await history.getByRole('searchbox').fill(word);
    await expect(cards).toHaveText([/Invoice/]);
  }
});

test(
  'ticks are what was clicked, survive a right click, and are saved, copied and dragged',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({
      async prepare(desktop) {
        // All get one name.
        writeSettings(desktop, { nameTemplate: 'snip', format: 'png' });
        await fillHistory(desktop, 4, SMALL);
      },
    });
    const manager = await openFileManager(app, { x: 700, y: 0, width: 570, height: 690 });
    const history = await openWindow(app, 'history');
    const [window] = await app.visibleWindows(TITLE);
    await desktop.xdotool('windowsize', window, 680, 640, 'windowmove', window, 0, 0);
    await expect.poll(() => history.evaluate(() => innerWidth)).toBe(680);
    const [cards, ticks] = [history.getByRole('option'), history.locator('.card-tick')];
    for (const index of [2, 1]) {
      const { x, y } = await placeOf(app, cards.nth(index));
      await desktop.xdotool('mousemove', x, y, 'keydown', 'ctrl', 'click', 1, 'keyup', 'ctrl');
    }
    await expect(ticks).toHaveText(['', '2', '1', '']);
    await app.click(await placeOf(app, cards.nth(3)), 3);
    await expect(history.getByRole('menu')).toBeVisible();
    await expect(ticks).toHaveText(['', '2', '1', '']);
    await expectAccessible(history);
    await app.press('Escape');
    await expect(history.getByRole('menu')).toHaveCount(0);
    await expect(ticks).toHaveText(['', '2', '1', '']);
    await app.press('shift+F10');

    async function expectFiles(folder, names) {
      await expect.poll(() => readdirSync(folder).sort()).toEqual(names);
      for (const name of names)
        await expect(async () =>
          expect(countDifferences(await readPicture(join(folder, name)), SMALL)).toBe(0),
        ).toPass();
    }
    const folder = join(desktop.home, 'Chosen');
    mkdirSync(folder);
    await app.click(await placeOf(app, history.getByRole('menuitem', { name: 'Save the ticked' })));
    await app.waitForFocus('Save in a folder');
    await app.press('ctrl+l');
    await app.enterPath('Save in a folder', folder);
    await app.confirmDialog('Save in a folder');
    await expectFiles(folder, ['snip (2).png', 'snip.png']);

    await app.waitForFocus(TITLE);
    await manager.drop(await placeOf(app, cards.nth(1)));
    await expectFiles(manager.folder, ['snip (2).png', 'snip.png']);
    await expect(ticks).toHaveText(['', '2', '1', '']);

    await desktop.xdotool('windowactivate', '--sync', window);
    await app.press('ctrl+c');
    await expect
      .poll(() => app.clipboard('text/uri-list').then(String, () => ''))
      .toMatch(/^file:.*\/snip\.png\r\nfile:.*\/snip%20\(2\)\.png\r\n$/);
    await app.click(await placeOf(app, cards.nth(1)));
    await expect(ticks).toHaveText(['', '', '', '']);
  },
);
