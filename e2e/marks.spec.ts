import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { expectAccessible } from './support/app/axe.ts';
import { largestDifference } from './support/pictures/bmp-variants.ts';
import { blitsnip } from './support/app/command.ts';
import { copyFromEditor, editFile, editorAfter, offerPicture } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { gradient } from './support/pictures/gradient.ts';
import { historyFiles } from './support/app/history.ts';
import { madeBy, magick, PROFILES } from './support/pictures/other-writers.ts';
import { countDifferences, pixelAt, readPicture, solid, writePng } from './support/pictures/pictures.ts';
import { openWindow } from './support/app/windows.ts';

// From the corner of the screen, so that a point is the same on the screen and in the file.
const AREA = { x: 0, y: 0, width: 900, height: 500 };
const RED = [255, 59, 48, 255];
const PAPER = [240, 240, 240];
const at = (x, y) => ({ x, y });
const box = (x, y, width, height) => ({ x, y, width, height });
const isRed = (picture, x, y) => String(pixelAt(picture, x, y)) === String(RED);

/** The box around all that is not paper in `area`. */
function inkIn(picture, area) {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      if (pixelAt(picture, x, y)[1] > 200) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
    }
  }
  return { left, top, right, bottom };
}

async function snip(open, wallpaper = solid({ width: 1280, height: 720 }, PAPER), area = AREA) {
  const scene = await open({ prepare: (desktop) => desktop.setWallpaper(wallpaper) });
  await scene.app.startSnip();
  await scene.app.select(area);
  const overlay = await scene.app.page('overlay');
  const draw = async (key, ...points) => {
    await scene.app.press(key);
    await scene.app.drag(...points);
  };
  /** Gives the field's own number of lines, which the caret follows. */
  const write = async (point, text, key = 't') => {
    await scene.app.press(key);
    await scene.app.click(point);
    const field = overlay.getByLabel('Annotation text');
    await expect(field).toBeFocused();
    await overlay.keyboard.insertText(text);
    const [needed, given] = await field.evaluate((area) => [area.scrollHeight, area.clientHeight]);
    expect(Math.abs(needed - given), 'the field wraps as the painter does').toBeLessThan(4);
    await scene.app.press('Escape');
    await expect(field).toBeHidden();
  };
  return { ...scene, overlay, draw, write };
}

/** Saves, and checks that the file is what the screen showed. */
async function saveAsShown({ app, desktop }, isComplete) {
  let shown;
  await expect.poll(async () => isComplete((shown = await desktop.screenshot()))).toBe(true);
  const picture = await app.save();
  const inner = box(8, 40, AREA.width - 16, AREA.height - 48);
  expectPartOf(crop(shown, inner), picture, inner);
  return picture;
}

test('a lens shows no secret that is hidden after it is drawn; erased, curved and dashed marks reach the file', async ({
  open,
}) => {
  const wallpaper = solid({ width: 1280, height: 720 }, PAPER);
  // Three bars: one to redact, one to erase and one to keep.
  for (let y = 110; y < 130; y++)
    for (const x of [110, 140, 170])
      for (let dx = 0; dx < 10; dx++) wallpaper.data.set([0, 0, 255], (y * 1280 + x + dx) * 4);
  const scene = await snip(open, wallpaper);
  const { app, overlay, draw } = scene;
  await draw('z', at(100, 100), at(199, 139));
  await draw('b', at(107, 107), at(122, 132));
  await draw('shift+b', at(137, 107), at(152, 132));
  await app.press('a');
  await app.clickButton(overlay, 'Curved');
  await app.drag(at(100, 350), at(500, 350));
  await app.clickButton(overlay, 'Curved');
  await app.clickButton(overlay, 'Dashed');
  await draw('d', at(100, 450), at(500, 450));
  const picture = await saveAsShown(scene, (screen) => isRed(screen, 499, 450));

  // The lens is 32 pixels and its rim to the right of its subject.
  const inLens = (x, y) => pixelAt(picture, 236 + 2 * (x - 100), 80 + 2 * (y - 100)).slice(0, 3);
  expect([inLens(115, 120), inLens(145, 120), inLens(170, 110), inLens(169, 110)]).toEqual([
    [0, 0, 0],
    PAPER,
    [0, 0, 255],
    PAPER,
  ]);
  expect(
    countDifferences(crop(picture, box(130, 104, 30, 32)), solid({ width: 30, height: 32 }, PAPER)),
  ).toBe(0);
  expect([isRed(picture, 300, 270), isRed(picture, 300, 350), isRed(picture, 492, 344)]).toEqual([
    true,
    false,
    true,
  ]);
  const line = Array.from({ length: 400 }, (_, x) => (isRed(picture, 100 + x, 450) ? '#' : ' ')).join('');
  expect(line).toMatch(/^(#{10,18} {8,13}){14,16}#{10,}$/);
});

test('a long note near the edge wraps, and Hebrew and Arabic run from the right', FULL, async ({ open }) => {
  const scene = await snip(open);
  await scene.write(at(400, 100), 'שלום Blitsnip עולם.');
  await scene.write(at(400, 200), 'مرحبا Blitsnip بالعالم.');
  await scene.write(
    at(880, 480),
    'A long sentence begun near the edge of the selection goes on, and ends with a block █',
  );
  const picture = await saveAsShown(scene, (screen) => inkIn(screen, box(500, 440, 380, 50)).right > 0);

  for (const y of [100, 200]) {
    const { left, right } = inkIn(picture, box(0, y - 30, 900, 60));
    expect(right).toBeGreaterThan(390);
    expect(right).toBeLessThan(403);
    const stop = inkIn(picture, box(left, y - 30, 4, 60));
    expect(stop.bottom - stop.top, 'the full stop is at the left end').toBeLessThan(7);
  }
  const note = inkIn(picture, box(450, 0, 450, 500));
  expect(note.bottom - note.top).toBeGreaterThan(100);
  expect([note.right < 895, note.bottom < 499]).toEqual([true, true]);
  const lastLine = inkIn(picture, box(450, note.bottom - 20, 450, 21));
  expect(crop(picture, box(lastLine.right - 10, note.bottom - 20, 8, 18)).data).toEqual(
    solid({ width: 8, height: 18 }, RED).data,
  );
});

test(
  'a lens shows nothing of a pasted picture that is redacted, boxed over or cropped away',
  FULL,
  async ({ open }) => {
    const { app, desktop, overlay, draw } = await snip(open);
    const path = join(desktop.home, 'blue.png');
    await writePng(solid({ width: 120, height: 40 }, [0, 0, 255]), path);
    await offerPicture(app, path);
    // The picture lands at 390, 230.
    await draw('z', at(510, 270), at(389, 229));
    await app.press('ctrl+v');
    await expect(overlay.getByTestId('announcement')).toContainText('Pasted image at 390, 230');
    await app.press('Escape');
    await draw('v', at(700, 220), at(700, 100));
    await draw('b', at(390, 230), at(419, 269));
    await app.press('r');
    await app.clickButton(overlay, 'Filled');
    await app.drag(at(420, 230), at(449, 269));
    await app.drag(at(450, 499), at(450, 259));
    const picture = await app.save();
    expect(picture.height).toBe(260);
    const inLens = (x, y) => pixelAt(picture, 547 + 2 * (x - 389), 88 + 2 * (y - 229));
    expect([inLens(400, 245), inLens(435, 245), inLens(480, 245), inLens(480, 265)]).toEqual([
      [0, 0, 0, 255],
      RED,
      [0, 0, 255, 255],
      [255, 255, 255, 255],
    ]);
  },
);

test(
  'a note that is too long for its selection gets smaller, and all of it is in the file',
  FULL,
  async ({ open }) => {
    const { app, write } = await snip(open, undefined, box(300, 200, 200, 90));
    await write(
      at(480, 260),
      'Many words, far more than this small selection has the room for at the size asked.',
    );
    const ink = inkIn(await app.save(), box(0, 0, 200, 90));
    expect([ink.left > 0, ink.top > 0, ink.right < 199, ink.bottom < 89, ink.bottom - ink.top > 45]).toEqual(
      Array(5).fill(true),
    );
  },
);

test('the new marks look the same from the history, and their grips still work', FULL, async ({ open }) => {
  const { app, desktop, overlay, draw, write } = await snip(open, gradient({ width: 1280, height: 720 }, 1));
  await draw('z', at(860, 60), at(800, 100));
  await app.clickButton(overlay, 'Round lens');
  await app.clickButton(overlay, 'Enlarge 3 times');
  await expectAccessible(overlay);
  await draw('z', at(100, 100), at(149, 139));
  await draw('shift+b', at(120, 90), at(135, 200));
  await draw('d', at(100, 400), at(300, 400));
  await write(
    at(700, 300),
    'שלום עולם, this wraps at the edge and goes on for a while longer than one line can hold',
    'y',
  );
  const first = await app.save();
  await expect.poll(() => historyFiles(desktop)).toHaveLength(1);

  await expect((await openWindow(app, 'history')).getByRole('option')).toBeVisible();
  const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('Return'));
  expect(countDifferences(await copyFromEditor(app), first)).toBe(0);
  const drag = async (from, to) => app.drag(await editor.onScreen(from), await editor.onScreen(to));
  await app.press('ctrl+1', 'v');
  await app.click(await editor.onScreen(at(150, 400)));
  await drag(at(200, 400), at(200, 450));
  await drag(at(230, 120), at(430, 120));
  const second = await copyFromEditor(app);
  expect([isRed(second, 200, 450), isRed(second, 200, 400)]).toEqual([true, false]);
  expect(countDifferences(crop(second, box(430, 100, 60, 40)), crop(first, box(230, 100, 60, 40)))).toBe(0);
});

test(
  'GIF, TIFF, ICO and AVIF open in the editor, in the colours that their profiles give',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const sample = gradient({ width: 200, height: 120 }, 1);
    const png = await magick(sample, 'png:-');
    for (const [name, line, other] of [
      [
        'wide.tif',
        `convert in.png -profile ${PROFILES.adobe} tiff:-`,
        `convert file -profile ${PROFILES.srgb} -strip png32:-`,
      ],
      ['icon.ico', 'convert in.png ico:-', 'cat in.png'],
      ['photo.avif', 'avifenc -s 10 -l in.png a.avif >log; cat a.avif', 'cat in.png'],
      ['still.gif', 'convert in.png gif:-', 'convert file png32:-'],
      ['pages.tif', 'convert in.png -negate in.png tiff:-', 'convert "file[0]" png32:-'],
    ]) {
      const file = await madeBy(line, { 'in.png': png });
      writeFileSync(join(desktop.home, name), file);
      const editor = await editFile(app, join(desktop.home, name));
      if (name === 'pages.tif')
        await expect((await app.page('toast')).getByRole('alert')).toContainText(/first of.* 2 pages/);
      const expected = await readPicture(await madeBy(other, { 'in.png': png, file }));
      expect(largestDifference(await copyFromEditor(app), expected), name).toBeLessThanOrEqual(2);
      await Promise.all([editor.page.waitForEvent('close'), app.press('ctrl+w')]);
    }
  },
);

test('a pasted picture keeps the look that its profile gives it', FULL, async ({ open }) => {
  const { app, desktop, overlay } = await snip(open);
  const file = await magick(gradient({ width: 120, height: 40 }, 1), `-profile ${PROFILES.adobe} png:-`);
  writeFileSync(join(desktop.home, 'wide.png'), file);
  await offerPicture(app, join(desktop.home, 'wide.png'));
  await app.press('ctrl+v');
  await expect(overlay.getByTestId('announcement')).toContainText('Pasted image at 390, 230');
  const look = await readPicture(
    await madeBy(`convert file -profile ${PROFILES.srgb} -strip png32:-`, { file }),
  );
  expect(largestDifference(crop(await app.save(), box(390, 230, 120, 40)), look)).toBeLessThanOrEqual(3);
});

test('capture turns, scales and pads the screen', FULL, async ({ open }) => {
  const { desktop, wallpaper } = await open();
  const [path, part] = [join(desktop.home, 'shot.png'), join(desktop.home, 'part.png')];
  const flags = '--region 200x100+30+40 --rotate 90 --scale 50% --pad 8 --background 336699'.split(' ');
  await blitsnip(desktop, 'capture', ...flags, '-o', path);
  await writePng(crop(wallpaper, box(30, 40, 200, 100)), part);
  const expected = await madeBy(
    `convert ${part} -rotate 90 -scale 50% -bordercolor '#336699' -border 8 png32:-`,
    {},
  );
  expect(largestDifference(await readPicture(path), await readPicture(expected))).toBeLessThanOrEqual(1);
});
