import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { bottom, centre, inflate, right, translate } from '../core/pixels/geometry.ts';
import { blitsnip } from './support/app/command.ts';
import { copyFromEditor, editFile } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { pixelAt, readPicture, writePng } from './support/pictures/pictures.ts';
import { drawWidgets } from './support/pictures/widgets.ts';

const sizeOf = ({ width, height }) => `${width} × ${height}`;

async function openWidgets(open, scale = 1) {
  const { picture, boxes } = await drawWidgets(scale);
  const { width, height } = picture;
  const scene = await open({ scale, width, height, prepare: (desktop) => desktop.setWallpaper(picture) });
  const { app, desktop } = scene;
  const withCtrl = async (action) => {
    await desktop.xdotool('keydown', 'ctrl');
    await action();
    await desktop.xdotool('keyup', 'ctrl');
  };
  const hover = ({ x, y }) => desktop.xdotool('mousemove', x, y);
  async function start() {
    await app.startSnip();
    const page = await app.page('overlay');
    await expect(page.locator('.frozen-picture')).toBeVisible();
    return { page, size: page.getByLabel('Selection size') };
  }
  return { ...scene, picture, boxes, withCtrl, hover, start };
}

/** `snip` is that part of the picture, but for corners of about this radius, which are clear. */
function expectRounded(snip, picture, box, radius) {
  expect(sizeOf(snip)).toBe(sizeOf(box));
  const wanted = crop(picture, box);
  let clear = 0;
  for (let at = 0; at < snip.data.length; at += 4) {
    if (snip.data[at + 3] === 0) clear++;
    else if (snip.data[at] !== wanted.data[at]) throw new Error(`Pixel ${at / 4} differs.`);
  }
  expect(pixelAt(snip, box.width - 1, box.height - 1)[3]).toBe(0);
  expect(Math.abs(Math.sqrt(clear / (4 - Math.PI)) - radius)).toBeLessThan(1.5);
}

for (const scale of [1, 1.5]) {
  test(
    `Ctrl highlights elements, the wheel and the keys step, and a click selects, at ${scale * 100}%`,
    scale === 1 ? {} : FULL,
    async ({ open }) => {
      const { app, desktop, picture, boxes, withCtrl, hover, start } = await openWidgets(open, scale);
      const { page, size } = await start();
      await hover(centre(boxes.button));
      await expect(page.locator('.hint')).toContainText('element');
      await withCtrl(async () => {
        await expect(size).toHaveText(sizeOf(boxes.button));
        await desktop.xdotool('click', 4);
        await hover(translate(centre(boxes.button), 2, 1));
        await expect(size).toHaveText(sizeOf(boxes.card));
        await desktop.xdotool('click', 5);
        await expect(size).toHaveText(sizeOf(boxes.button));
      });
      await expect(page.getByTestId('hovered-element')).toHaveCount(0);
      await withCtrl(() => app.click(centre(boxes.heading)));
      await app.press('Return');
      await app.waitForOverlayToClose();
      expectRounded(await app.clipboardPicture(), picture, boxes.card, 12 * scale);

      await start();
      await hover(centre(boxes.pill));
      await withCtrl(() => app.press('Prior', 'Next', 'Return'));
      await expect(size).toHaveText(sizeOf(boxes.pill));
      // The corners belong to that size alone.
      await app.press('shift+Right');
      expectPartOf(await app.save(), picture, { ...boxes.pill, width: boxes.pill.width + 1 });

      await start();
      await app.press('ctrl+c');
      await app.waitForOverlayToClose();
      expect(sizeOf(await app.clipboardPicture())).toBe(sizeOf(picture));
    },
  );
}

test('edges and the ruler snap only with Ctrl, and Shift+C shrinks to the content', async ({ open }) => {
  const { app, picture, boxes, withCtrl, hover, start } = await openWidgets(open);
  const { field, card, button, pill } = boxes;
  const { page, size } = await start();
  await app.select(inflate(field, 4));
  await expect(size).toHaveText(sizeOf(inflate(field, 4)));
  await app.press('shift+c');
  expectPartOf(await app.save(), picture, field);

  await start();
  await withCtrl(() => app.select(inflate(field, 4)));
  await expect(size).toHaveText(sizeOf(field));
  await withCtrl(() =>
    app.drag({ x: right(field) - 1, y: bottom(field) - 1 }, { x: right(card) + 3, y: bottom(card) - 4 }),
  );
  await expect(size).toHaveText(sizeOf({ width: right(card) - field.x, height: bottom(card) - field.y }));

  await app.press('u');
  const { y } = centre(button);
  await hover({ x: right(button) + 10, y });
  await expect(page.getByTestId('distance-left')).toHaveText('10');
  await expect(page.getByTestId('distance-right')).toHaveText(String(pill.x - right(button) - 10));
  await expect(page.getByTestId('position')).toHaveText(`${right(button) + 10}, ${y}`);
  await withCtrl(() => app.drag({ x: button.x + 3, y }, { x: right(button) + 4, y }));
  const snapped = await app.save();
  await start();
  await app.select({ ...field, width: snapped.width, height: snapped.height });
  await app.press('u');
  await app.drag({ x: button.x, y }, { x: right(button), y });
  expectPartOf(await app.save(), snapped, { x: 0, y: 0, width: snapped.width, height: snapped.height });
});

test('the editor snaps its crop and shrinks it, and capture takes --trim', FULL, async ({ open }) => {
  const { app, desktop, picture, boxes, withCtrl } = await openWidgets(open);
  const { list } = boxes;
  const loose = inflate(list, 20);
  const path = join(desktop.home, 'list.png');
  await blitsnip(
    desktop,
    'capture',
    '--region',
    `${loose.width}x${loose.height}+${loose.x}+${loose.y}`,
    '--trim',
    '-o',
    path,
  );
  expectPartOf(await readPicture(path), picture, list);

  await writePng(crop(picture, loose), path);
  const editor = await editFile(app, path);
  await app.press('shift+c');
  expectPartOf(await copyFromEditor(app), picture, list);
  await app.press('ctrl+z', 's');
  const corners = [
    await editor.onScreen({ x: 16, y: 23 }),
    await editor.onScreen({ x: list.width + 23, y: list.height + 17 }),
  ];
  await withCtrl(() => app.drag(...corners));
  expectPartOf(await copyFromEditor(app), picture, list);
});
