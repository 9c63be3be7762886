import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { blitsnip } from './support/app/command.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { pixelAt, readPicture } from './support/pictures/pictures.ts';

const WHITE = [255, 255, 255, 255];
const CLEAR = [0, 0, 0, 0];

test('size and position can be typed', async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  const overlay = await app.page('overlay');
  await app.startSnip();
  await app.press('w');
  await expect(overlay.getByRole('textbox', { name: 'Width' })).toBeFocused();
  await desktop.xdotool('type', '640\t333\t17\t9999\n');
  await expect(overlay.getByRole('textbox', { name: 'Top edge' })).toHaveValue('387');
  expectPartOf(await app.save(), wallpaper, { x: 17, y: 387, width: 640, height: 333 });
});

test('a fixed ratio holds through a drag, a handle and the edge of the screen', FULL, async ({ open }) => {
  const { app, wallpaper } = await open();
  const overlay = await app.page('overlay');
  const size = overlay.getByLabel('Selection size');
  await app.startSnip();
  await app.press('shift+w');
  await app.drag({ x: 100, y: 100 }, { x: 299, y: 150 });
  await expect(size).toHaveText('200 × 200');
  await app.clickButton(overlay, 'Fixed ratio');
  await overlay.getByRole('menuitem', { name: '16:9' }).click();
  await expect(size).toHaveText('200 × 113');
  await app.drag({ x: 299, y: 212 }, { x: 419, y: 150 });
  await expect(size).toHaveText('320 × 180');
  await app.drag({ x: 1000, y: 540 }, { x: 500, y: 719 });
  expectPartOf(await app.save(), wallpaper, { x: 681, y: 540, width: 320, height: 180 });
});

test('outside an ellipse a BMP is white and the clipboard is clear', FULL, async ({ open }) => {
  const { app, wallpaper } = await open();
  const area = { x: 200, y: 150, width: 400, height: 200 };
  const middle = { x: 70, y: 35, width: 260, height: 130 };
  const snip = async (finish) => {
    await app.startSnip();
    await app.press('o');
    await app.select(area);
    const picture = await finish();
    expectPartOf(crop(picture, middle), crop(wallpaper, area), middle);
    expect(pixelAt(picture, 0, 100)).toEqual(pixelAt(wallpaper, 200, 250));
    return [pixelAt(picture, 0, 0), pixelAt(picture, 50, 20), pixelAt(picture, 399, 199)];
  };
  expect(await snip(() => app.save())).toEqual([WHITE, WHITE, WHITE]);
  const copy = async () => {
    await app.press('Return');
    await app.waitForOverlayToClose();
    return app.clipboardPicture();
  };
  expect(await snip(copy)).toEqual([CLEAR, CLEAR, CLEAR]);
});

test('a freeform selection keeps what was drawn around, and moves with its shape', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  const file = join(desktop.home, 'loop.png');
  const ended = blitsnip(desktop, 'gui', '-p', file);
  await app.waitForOverlay();
  await app.press('f');
  const overlay = await app.page('overlay');
  await desktop.xdotool('mousemove', 100, 100, 'mousedown', 1);
  // Chromium keeps only the last of several moves that arrive together.
  for (const [x, y] of [
    [500, 100],
    [500, 200],
    [200, 200],
    [200, 400],
    [100, 400],
  ]) {
    await desktop.xdotool('mousemove', x, y);
    await expect(overlay.getByTestId('position')).toHaveText(`${x}, ${y}`);
  }
  await desktop.xdotool('mouseup', 1);
  await app.press('ctrl+Right');
  await app.clickButton(overlay, 'Done');
  expect((await ended).code).toBe(0);
  const picture = await readPicture(file);
  expect([picture.width, picture.height]).toEqual([401, 301]);
  for (const arm of [
    { x: 1, y: 1, width: 399, height: 99 },
    { x: 1, y: 1, width: 99, height: 299 },
  ]) {
    expectPartOf(crop(picture, arm), wallpaper, { ...arm, x: arm.x + 110, y: arm.y + 100 });
  }
  expect(crop(picture, { x: 101, y: 101, width: 300, height: 200 }).data.some((byte) => byte !== 0)).toBe(
    false,
  );
});
