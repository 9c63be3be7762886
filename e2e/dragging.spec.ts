import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { editFile, painted } from './support/app/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { solid, writePng } from './support/pictures/pictures.ts';

const WATCHED = { x: 330, y: 250, width: 620, height: 300 };
const PAPER = [200, 220, 240];

/** Pixels that differ by more than antialiasing would. */
function countUnlike({ data: a }, { data: b }) {
  let count = 0;
  for (let at = 0; at < a.length; at += 4)
    count += [0, 1, 2].some((part) => Math.abs(a[at + part] - b[at + part]) > 70);
  return count;
}

/** The drag takes a detour, which must leave no trace. */
async function expectDragToShowItsResult({ app, desktop }, key, [from, to], unlike = 20) {
  const look = async () => crop(await desktop.screenshot(), WATCHED);
  const before = await look();
  await app.press(key);
  await desktop.xdotool('mousemove', ...from, 'mousedown', 1, 'mousemove', 900, 260);
  await expect.poll(async () => countUnlike(await look(), before)).toBeGreaterThan(50);
  const detour = await look();
  await desktop.xdotool('mousemove', ...to);
  await expect.poll(async () => countUnlike(await look(), detour)).toBeGreaterThan(50);
  let during = await look();
  await expect.poll(async () => countUnlike(during, (during = await look()))).toBe(0);
  await desktop.xdotool('mouseup', 1);
  // Undone and done again, it has been painted as the export will be.
  await app.press('ctrl+z');
  await expect.poll(async () => countUnlike(await look(), before)).toBe(0);
  await app.press('ctrl+shift+z');
  await expect.poll(async () => countUnlike(await look(), during)).toBeLessThan(unlike);
}

async function dragEach(scene) {
  await expectDragToShowItsResult(scene, 'e', [
    [360, 300],
    [600, 500],
  ]);
  await expectDragToShowItsResult(scene, 'a', [
    [350, 520],
    [800, 400],
  ]);
  await expectDragToShowItsResult(scene, 'e', [
    [650, 320],
    [850, 520],
  ]);
  // Zoomed out, the preview's edge lies on whole pixels of the screen, and the painted one between them.
  const edge = 2 * (250 + 100);
  await expectDragToShowItsResult(
    scene,
    'b',
    [
      [500, 380],
      [750, 480],
    ],
    edge,
  );
}

test(
  'in the overlay, a spotlight, an arrow or a redaction looks during its drag as it does after',
  FULL,
  async ({ open }) => {
    const scene = await open();
    await scene.desktop.setWallpaper(solid({ width: 1280, height: 720 }, PAPER));
    await scene.app.startSnip('shift+Print');
    await dragEach(scene);
  },
);

test('so they do in an editor that is zoomed far out', FULL, async ({ open }) => {
  const scene = await open();
  const path = join(scene.desktop.home, 'large.png');
  await writePng(solid({ width: 2400, height: 1200 }, PAPER), path);
  await painted((await editFile(scene.app, path)).page);
  await dragEach(scene);
});
