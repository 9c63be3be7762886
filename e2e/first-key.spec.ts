// Each key is pressed the moment that its window has the focus, and only once.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeImage } from '../app/files/encode.ts';
import { POLL } from './support/app/app.ts';
import { startCommand } from './support/app/command.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { fillHistory } from './support/app/history.ts';
import { countDifferences, noise, readPicture } from './support/pictures/pictures.ts';

const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };

const gone = (app, title) => expect.poll(() => app.visibleWindows(title), POLL).toEqual([]);

test('the editor acts on its first key, however large the picture', async ({ open }) => {
  const { app, desktop } = await open({ debugger: false });
  for (const [index, [width, height]] of [
    [1920, 1080],
    [3840, 2160],
  ].entries()) {
    const path = join(desktop.home, `${width}.bmp`);
    writeFileSync(path, await encodeImage(noise({ width, height }, 3), 'bmp'));
    startCommand(desktop, 'open', path);
    await app.pressOnFocus(`${width}.bmp - Blitsnip editor`, 'ctrl+s');
    await expect.poll(() => app.savedFiles(), POLL).toHaveLength(index + 1);
  }
});

test('so does every other window', async ({ open }) => {
  const kept = noise({ width: 60, height: 40 }, 5);
  const { app, wallpaper } = await open({
    debugger: false,
    firstStart: true,
    prepare: (desktop) => fillHistory(desktop, 3, kept),
  });
  await app.pressOnFocus('Blitsnip', 'ctrl+h');
  await app.pressOnFocus('Blitsnip history', 'ctrl+t');
  await app.pressOnFocus('Blitsnip pin', 'F1');
  await app.pressOnFocus('Pin shortcuts', 'Escape');
  await app.pressOnFocus('Blitsnip pin', 'ctrl+c');
  await app.waitForToast();
  expect(countDifferences(await app.clipboardPicture(), kept)).toBe(0);
  await app.closeWindow('Blitsnip pin');
  await app.pressOnFocus('Blitsnip history', 'ctrl+p');
  await app.pressOnFocus('Print snip', 'Escape');
  await app.pressOnFocus('Blitsnip history', 'ctrl+comma');
  await app.pressOnFocus('Blitsnip settings', 'Escape');
  await gone(app, 'Blitsnip settings');
  await app.closeWindow('Blitsnip history');

  await app.press('shift+Print');
  await app.pressOnFocus('Blitsnip overlay', 'ctrl+s');
  await expect.poll(() => app.savedFiles(), POLL).toHaveLength(1);
  expectPartOf(await readPicture(app.savedFiles()[0]), wallpaper, SCREEN);
});
