import { join } from 'node:path';
import { encodeImage } from '../app/files/encode.ts';
import { crop } from '../core/pixels/bitmap.ts';
import { blitsnip } from './support/app/command.ts';
import { select, test as onWayland, waitForOverlay } from './support/desktops/wayland-scene.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { openFileManager } from './support/hands/drops.ts';
import { countDifferences, noise, readPicture, writePng } from './support/pictures/pictures.ts';

const AREA = { x: 200, y: 150, width: 360, height: 240 };

async function expectPinned(app, picture) {
  await blitsnip(app.desktop, 'launcher');
  await app.waitForFocus('Blitsnip');
  await app.press('ctrl+t');
  await app.waitForFocus('Blitsnip pin');
  const before = app.savedFiles();
  const added = () => app.savedFiles().find((path) => !before.includes(path));
  // GNOME drops a key that comes as the window opens.
  await expect(async () => {
    await app.press('ctrl+s');
    await expect.poll(added, { timeout: 4000 }).toBeDefined();
  }).toPass();
  expect(countDifferences(await readPicture(added()), picture)).toBe(0);
  await app.press('Escape');
}

const offers = (app, type) =>
  expect.poll(() => app.clipboard('TARGETS').then(String, () => '')).toContain(type);

test('a snip that was copied as a file, and a large BMP, are pinned from the clipboard', async ({ open }) => {
  const { app, desktop, wallpaper } = await open({ debugger: false });
  await app.startSnip();
  await app.select(AREA);
  await app.press('ctrl+shift+c');
  await offers(app, 'text/uri-list');
  await expectPinned(app, crop(wallpaper, AREA));

  const large = noise({ width: 900, height: 600 }, 5);
  desktop
    .spawn('xclip', ['-quiet', '-selection', 'clipboard', '-t', 'image/bmp'])
    .stdin.end(await encodeImage(large, 'bmp'));
  await offers(app, 'image/bmp');
  await expectPinned(app, large);
});

test('so is a picture that was copied in a file manager', FULL, async ({ open }) => {
  const { app } = await open({ debugger: false });
  const { folder } = await openFileManager(app, { x: 0, y: 0, width: 600, height: 400 });
  const picture = noise({ width: 90, height: 60 }, 5);
  await writePng(picture, join(folder, 'Снимок 1.png'));
  await expect(async () => {
    await app.click({ x: 500, y: 300 });
    await app.press('ctrl+a', 'ctrl+c');
    expect(String(await app.clipboard('text/uri-list'))).toContain('1.png');
  }).toPass();
  await expectPinned(app, picture);
});

for (const name of ['GNOME', 'Plasma'])
  onWayland(`${name}: a snip that was copied as a file is pinned`, FULL, async ({ open }) => {
    const { desktop, page, launch } = await open(name);
    const app = await launch({ debugger: false });
    const copying = blitsnip(desktop, 'gui');
    await waitForOverlay(app, page);
    await select(desktop, AREA);
    await app.press('ctrl+shift+c');
    expect((await copying).code).toBe(0);
    await expectPinned(app, crop(page, AREA));
  });
