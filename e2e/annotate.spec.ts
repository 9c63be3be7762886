import { crop } from '../core/pixels/bitmap.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { countDifferences, pixelAt } from './support/pictures/pictures.ts';

const AREA = { x: 100, y: 100, width: 900, height: 450 };
const RED = [255, 59, 48, 255];
const BLUE = [10, 132, 255, 255];
const inSnip = (rect) => ({ ...rect, x: rect.x - AREA.x, y: rect.y - AREA.y });

for (const scale of [1, 1.5]) {
  test(`at ${scale * 100}% each tool draws, the file is what showed, and the rest is untouched`, async ({
    open,
  }) => {
    const { app, desktop, wallpaper } = await open({ scale });
    const overlay = await app.page('overlay');
    await app.startSnip();
    await app.select(AREA);
    await app.press('r');
    await app.drag({ x: 150, y: 150 }, { x: 300, y: 280 });
    await app.press('a');
    await app.drag({ x: 350, y: 200 }, { x: 550, y: 200 });
    await app.press('t');
    await app.click({ x: 600, y: 200 });
    await expect(overlay.getByLabel('Annotation text')).toBeFocused();
    await desktop.xdotool('type', 'rapt <b>\nline');
    await expect(overlay.getByLabel('Annotation text')).toHaveValue('rapt <b>\nline');
    await app.press('Escape', 'p');
    await app.clickButton(overlay, 'Blue');
    await app.clickButton(overlay, 'Heavy');
    await app.drag({ x: 150, y: 400 }, { x: 250, y: 400 }, { x: 350, y: 400 });
    await desktop.xdotool('mousemove', 20, 20);

    const inner = { x: 120, y: 120, width: 860, height: 350 };
    await expect.poll(async () => pixelAt(await desktop.screenshot(), 353, 400)).toEqual(BLUE);
    const shown = await desktop.screenshot(inner);
    const picture = await app.save();
    expectPartOf(shown, picture, inSnip(inner));

    const at = (x, y) => pixelAt(picture, x - AREA.x, y - AREA.y);
    expect([at(148, 148), at(302, 282), at(400, 200), at(535, 203)]).toEqual([RED, RED, RED, RED]);
    expect([at(250, 394), at(250, 406)]).toEqual([BLUE, BLUE]);
    const changedIn = (rect) => countDifferences(crop(picture, inSnip(rect)), crop(wallpaper, rect));
    const marks = {
      rectangle: changedIn({ x: 148, y: 148, width: 155, height: 135 }),
      arrow: changedIn({ x: 345, y: 185, width: 210, height: 30 }),
      firstLine: changedIn({ x: 595, y: 185, width: 160, height: 32 }),
      secondLine: changedIn({ x: 595, y: 217, width: 160, height: 32 }),
      pen: changedIn({ x: 140, y: 390, width: 220, height: 20 }),
    };
    expect(marks.rectangle).toBe(155 * 135 - 147 * 127);
    expect(Math.min(marks.firstLine, marks.secondLine)).toBeGreaterThan(100);
    expect(changedIn(AREA)).toBe(Object.values(marks).reduce((sum, count) => sum + count));
  });
}

test('undo and redo go one gesture at a time, and Esc drops a gesture', async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  await app.startSnip();
  await app.select(AREA);
  await app.press('r');
  for (const x of [200, 400, 600])
    await app.drag({ x, y: 200 }, { x: x + 50, y: 250 }, { x: x + 100, y: 300 });
  await app.press('ctrl+z', 'ctrl+z', 'ctrl+z', 'ctrl+z', 'ctrl+shift+z');
  await app.clickButton(await app.page('overlay'), 'Redo');
  await desktop.xdotool(
    'mousemove',
    800,
    200,
    'mousedown',
    1,
    'mousemove',
    900,
    300,
    'key',
    'Escape',
    'mouseup',
    1,
  );
  await app.press('Return');
  await app.waitForOverlayToClose();
  const picture = await app.clipboardPicture();
  expect([pixelAt(picture, 100, 100), pixelAt(picture, 300, 100)]).toEqual([RED, RED]);
  const rest = { x: 550, y: 100, width: 450, height: 450 };
  expectPartOf(crop(picture, inSnip(rest)), wallpaper, rest);
});
