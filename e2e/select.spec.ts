import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { compose } from '../core/pixels/bitmap.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { noise, pixelAt, solid } from './support/pictures/pictures.ts';

const AREA = { x: 101, y: 83, width: 403, height: 251 };
const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };

test('a drag is saved as a 24-bit BMP, and copied three ways, to the pixel', async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  await app.startSnip('Print');
  await app.select(AREA);
  await expect((await app.page('overlay')).getByLabel('Selection size')).toHaveText('403 × 251');
  expectPartOf(await app.save(), wallpaper, AREA);
  const [file] = app.savedFiles();
  expect(basename(file)).toMatch(/^Blitsnip_\d{4}-\d\d-\d\d_\d\d-\d\d-\d\d\.bmp$/);
  expect(readFileSync(file).readUInt16LE(28)).toBe(24);
  await expect((await app.page('toast')).getByRole('status')).toContainText(basename(file));

  const ways = [
    () => app.press('Return'),
    () => app.press('ctrl+c'),
    () => desktop.xdotool('mousemove', 300, 200, 'click', '--repeat', 2, '--delay', 40, 1),
  ];
  for (const [index, copy] of ways.entries()) {
    const area = { ...AREA, x: AREA.x + index };
    await app.startSnip('super+shift+x');
    await app.select(area);
    await copy();
    await app.waitForOverlayToClose();
    expectPartOf(await app.clipboardPicture(), wallpaper, area);
  }
});

for (const scale of [1, 1.25, 1.5, 2]) {
  test(
    `at ${scale * 100}% the screen and the file hold physical pixels`,
    scale === 1.5 ? {} : FULL,
    async ({ open }) => {
      const { app, desktop, wallpaper } = await open({ scale });
      await app.startSnip();
      await app.select(AREA);
      const inside = { x: AREA.x + 20, y: AREA.y + 20, width: 360, height: 210 };
      await expect(async () => expectPartOf(await desktop.screenshot(inside), wallpaper, inside)).toPass();
      expectPartOf(await app.save(), wallpaper, AREA);

      await app.startSnip();
      await app.drag({ x: 1279, y: 719 }, { x: 0, y: 0 });
      expectPartOf(await app.save(), wallpaper, SCREEN);
    },
  );
}

test('handles resize the selection, and a drag inside moves it', async ({ open }) => {
  const { app, wallpaper } = await open();
  await app.startSnip();
  const size = (await app.page('overlay')).getByLabel('Selection size');
  await app.select({ x: 300, y: 200, width: 201, height: 201 });
  let [left, top, right, bottom] = [300, 200, 500, 400];
  for (const [column, row] of [
    [-1, -1],
    [0, -1],
    [1, -1],
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, 0],
  ]) {
    const x = Math.round([left, (left + right) / 2, right][column + 1]);
    const y = Math.round([top, (top + bottom) / 2, bottom][row + 1]);
    await app.drag({ x, y }, { x: x + 11, y: y + 7 });
    left += column < 0 ? 11 : 0;
    right += column > 0 ? 11 : 0;
    top += row < 0 ? 7 : 0;
    bottom += row > 0 ? 7 : 0;
    await expect(size).toHaveText(`${right - left + 1} × ${bottom - top + 1}`);
  }
  await app.drag({ x: 400, y: 300 }, { x: 350, y: 20 });
  expectPartOf(await app.save(), wallpaper, { x: left - 50, y: 0, width: 201, height: 201 });
});

test('the keyboard alone selects, nudges and resizes by physical pixels', async ({ open }) => {
  const { app, desktop, wallpaper } = await open({ scale: 1.5 });
  await desktop.xdotool('mousemove', 300, 150);
  await app.startSnip();
  await app.press('Right', 'ctrl+Down', 'space', 'Left', 'Left', 'Up', 'shift+Right', 'ctrl+shift+Up');
  expectPartOf(await app.save(), wallpaper, { x: 299, y: 159, width: 321, height: 190 });

  await app.startSnip();
  await app.press('ctrl+a');
  expectPartOf(await app.save(), wallpaper, SCREEN);
});

test('the magnifier shows position and colour, and K copies the colour', async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  await app.startSnip();
  await desktop.xdotool('mousemove', 400, 300);
  const overlay = await app.page('overlay');
  const [red, green, blue] = pixelAt(wallpaper, 400, 300);
  const colour = `#${Buffer.from([red, green, blue]).toString('hex').toUpperCase()}`;
  await expect(overlay.getByTestId('position')).toHaveText('400, 300');
  await expect(overlay.getByTestId('colour')).toHaveText(colour);
  const lens = (await overlay.locator('.magnifier-lens').boundingBox())!;
  await expect
    .poll(async () => pixelAt(await desktop.screenshot(), lens.x + 67 + 9, lens.y + 67 - 18))
    .toEqual(pixelAt(wallpaper, 401, 298));
  await app.press('k');
  await expect(overlay.getByText(`Copied ${colour}`)).toBeVisible();
  expect(String(await app.clipboard('UTF8_STRING'))).toBe(colour);
});

test('the last region repeats, and the all-screens key leaves it alone', FULL, async ({ open }) => {
  const { app, wallpaper } = await open();
  await app.startSnip();
  await app.select(AREA);
  await app.save();
  await app.startSnip('shift+Print');
  expectPartOf(await app.save(), wallpaper, SCREEN);
  for (let round = 0; round < 3; round++) {
    await app.startSnip('ctrl+Print');
    expectPartOf(await app.save(), wallpaper, AREA);
  }
});

const LEFT = { x: 0, y: 0, width: 1024, height: 768 };
const RIGHT = { x: 1024, y: 0, width: 1280, height: 720, primary: true };

for (const scale of [1, 1.5]) {
  test(
    `unequal monitors with the primary on the right line up at ${scale * 100}%`,
    scale === 1 ? FULL : {},
    async ({ open }) => {
      const { app, desktop, wallpaper } = await open({ monitors: [LEFT, RIGHT], scale });
      const seam = { x: 801, y: 203, width: 611, height: 301 };
      await app.startSnip();
      await app.select(seam);
      const inside = { x: 830, y: 230, width: 550, height: 250 };
      await expect(async () => expectPartOf(await desktop.screenshot(inside), wallpaper, inside)).toPass();
      expectPartOf(await app.save(), wallpaper, seam);

      await app.startSnip();
      await app.drag({ x: 1411, y: 503 }, seam);
      expectPartOf(await app.save(), wallpaper, seam);

      await desktop.xdotool('mousemove', 1500, 300);
      await app.startSnip();
      await app.press('ctrl+a');
      expectPartOf(await app.save(), wallpaper, RIGHT);

      await app.startSnip('shift+Print');
      const all = { x: 0, y: 0, width: 2304, height: 768 };
      const gap = { origin: { x: 1024, y: 720 }, bitmap: solid({ width: 1280, height: 48 }, [0, 0, 0]) };
      expectPartOf(await app.save(), compose([{ origin: all, bitmap: wallpaper }, gap], all), all);
    },
  );
}

test('the next snip follows a monitor that was added, moved or removed', FULL, async ({ open }) => {
  const { app, desktop } = await open({ monitors: [{ ...LEFT, primary: true }] });
  await app.startSnip();
  await app.press('Escape');
  await app.waitForOverlayToClose();
  const layouts = [
    { monitors: [LEFT, RIGHT], area: { x: 900, y: 100, width: 700, height: 300 } },
    {
      monitors: [
        { ...LEFT, y: 720 },
        { ...RIGHT, x: 0 },
      ],
      area: { x: 100, y: 500, width: 700, height: 600 },
    },
    { monitors: [{ ...RIGHT, x: 0 }], area: { x: 700, y: 100, width: 560, height: 300 } },
  ];
  for (const [seed, { monitors, area }] of layouts.entries()) {
    await desktop.setMonitors(monitors);
    const wallpaper = noise({ width: 2304, height: 1488 }, seed + 2);
    await desktop.setWallpaper(wallpaper);
    await app.startSnip();
    await expect.poll(() => app.visibleWindows('Blitsnip overlay')).toHaveLength(monitors.length);
    await app.select(area);
    expectPartOf(await app.save(), wallpaper, area);
  }
});
