import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { ATOMS, changeProperty } from '../native/x11/protocol/properties.ts';
import { atom } from '../native/x11/protocol/queries.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, readPicture } from './support/pictures/pictures.ts';

const AREA = { x: 200, y: 150, width: 333, height: 222 };

test('Save As writes the name typed, in the format that it names', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  const folder = join(desktop.home, 'Снимки 截图');
  mkdirSync(folder);
  const files = [
    ['a.b.c.bmp', 'a.b.c.bmp', 'BMP3'],
    ['SHOT.BMP', 'SHOT.BMP', 'BMP3'],
    ['shot.png', 'shot.png', 'PNG'],
    ['shot.webp', 'shot.webp', 'WEBP'],
    ['shot.jpg', 'shot.jpg', 'JPEG'],
    ['v1.2', 'v1.2.bmp', 'BMP3'],
  ];
  for (const [typed, name, format] of files) {
    await app.startSnip();
    await app.select(AREA);
    await app.saveAs(join(folder, typed));
    const path = join(folder, name);
    await expect.poll(() => existsSync(path)).toBe(true);
    expect(
      String(await desktop.run('identify', ['-format', '%m %wx%h', '-'], { input: readFileSync(path) })),
    ).toBe(`${format} 333x222`);
    if (format !== 'JPEG') expectPartOf(await readPicture(path), wallpaper, AREA);
    await expect((await app.page('toast')).getByRole('status')).toContainText(name);
  }
});

test('a cancelled dialog, a failed save and a failed copy all leave the snip open', async ({ open }) => {
  const { app, wallpaper } = await open();
  const overlay = await app.page('overlay');
  await app.startSnip();
  await app.select(AREA);
  await app.press('ctrl+shift+s');
  await app.waitForFocus('Save snip');
  await app.press('Escape');
  await app.waitForOverlay();

  rmSync(app.folder, { recursive: true });
  writeFileSync(app.folder, 'a file where the folder should be');
  await app.press('ctrl+s');
  await expect(overlay.getByRole('alert')).toContainText(app.folder);

  await app.electron.evaluate(({ clipboard }) => {
    for (const name of ['write', 'writeImage']) clipboard[name] = () => undefined;
  });
  await app.press('Return');
  await expect(overlay.getByRole('alert')).toContainText('The clipboard did not take the picture');

  rmSync(app.folder);
  expectPartOf(await app.save(), wallpaper, AREA);
});

test('three snips from one second make three files', async ({ open }) => {
  const { app, wallpaper } = await open();
  await app.electron.evaluate(() => {
    Date.prototype.getHours = Date.prototype.getMinutes = Date.prototype.getSeconds = () => 7;
  });
  const areas = [1, 2, 5].map((width) => ({ ...AREA, width }));
  for (const area of areas) {
    await app.startSnip();
    await app.select(area);
    await app.save();
  }
  expect(app.savedFiles().map((path) => dirname(path))).toEqual([app.folder, app.folder, app.folder]);
  const pictures = await Promise.all(app.savedFiles().map((path) => readPicture(path)));
  pictures
    .sort((a, b) => a.width - b.width)
    .forEach((picture, index) => expectPartOf(picture, wallpaper, areas[index]));
});

function setMonitorProfile(desktop, file) {
  const [{ x }, profile] = [desktop, readFileSync(file)];
  x.tell(changeProperty(x.root, atom(x, '_ICC_PROFILE'), ATOMS.CARDINAL, profile));
  expect(profile.length).toBeGreaterThan(128);
}

test('on a monitor with a colour profile, capturing a capture changes no pixel', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open({
    prepare: (desktop) => setMonitorProfile(desktop, '/usr/share/color/icc/compatibleWithAdobeRGB1998.icc'),
  });
  await app.startSnip('shift+Print');
  await expect
    .poll(async () => countDifferences(await desktop.screenshot(AREA), crop(wallpaper, AREA)))
    .toBe(0);
  await desktop.setWallpaper(await app.save());
  await app.startSnip('shift+Print');
  expect(countDifferences(await app.save(), wallpaper)).toBe(0);
});
