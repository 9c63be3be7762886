import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compose, crop } from '../core/pixels/bitmap.ts';
import { offerPicture } from './support/app/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { countDifferences, noise, writePng } from './support/pictures/pictures.ts';

const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };
const AREA = { x: 0, y: 0, width: 1000, height: 500 };
const BOXES = {
  Solid: { x: 101, y: 103, width: 177, height: 41 },
  Pixelated: { x: 231, y: 233, width: 93, height: 57 },
  Blurred: { x: 701, y: 201, width: 131, height: 73 },
};
const PASTED = { x: 400, y: 200, width: 200, height: 100 };
const IN_PASTED = { x: 421, y: 221, width: 61, height: 33 };

/** `whole`, which lies at `area`, with other noise in each of `boxes`. */
const withSecrets = (whole, area, boxes, seed) =>
  compose(
    [{ origin: area, bitmap: whole }, ...boxes.map((box) => ({ origin: box, bitmap: noise(box, seed) }))],
    area,
  );

test('two different secrets give the same file, in every look and whatever lies over them', async ({
  open,
}) => {
  const { app, desktop, wallpaper } = await open();
  const overlay = await app.page('overlay');
  const files = [];
  for (const seed of [11, 12]) {
    const croppedAway = { x: 1000, y: 0, width: 280, height: 720 };
    await desktop.setWallpaper(withSecrets(wallpaper, SCREEN, [...Object.values(BOXES), croppedAway], seed));
    const pasted = join(desktop.home, `${seed}.png`);
    await writePng(withSecrets(noise(PASTED, 5), PASTED, [IN_PASTED], seed), pasted);
    await offerPicture(app, pasted);

    await app.startSnip();
    await app.select(AREA);
    await app.press('ctrl+v');
    await expect(overlay.getByTestId('announcement')).toContainText('Pasted image at 400, 200');
    await app.press('b');
    for (const [look, box] of Object.entries(BOXES)) {
      await app.clickButton(overlay, look);
      await app.select(box);
    }
    await app.select(IN_PASTED);
    // The pasted picture comes to the front, and every kind of effect goes over the boxes.
    await app.press('j', 'ctrl+Home', 'i');
    await app.drag({ x: 150, y: 60 }, { x: 450, y: 260 });
    await app.press('m');
    await app.drag({ x: 60, y: 240 }, { x: 900, y: 240 });
    await app.press('e');
    await app.drag({ x: 30, y: 30 }, { x: 760, y: 400 });

    await app.press('g');
    await desktop.xdotool('mousemove', 110, 110);
    await expect(overlay.getByTestId('position')).toHaveText('110, 110');
    await expect(overlay.getByTestId('colour')).toHaveText('#000000');

    const before = app.savedFiles();
    const picture = await app.save();
    files.push(readFileSync(app.savedFiles().find((path) => !before.includes(path))));
    const beside = { x: 90, y: 144, width: 50, height: 20 };
    expect(countDifferences(crop(picture, beside), crop(wallpaper, beside))).toBe(0);
    expect(
      new Set(new Uint32Array(crop(picture, { ...BOXES.Blurred, width: 50, height: 20 }).data.buffer)).size,
    ).toBeGreaterThan(30);
  }
  expect(files[0].equals(files[1])).toBe(true);
});
