import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compose, crop } from '../core/pixels/bitmap.ts';
import { expectAccessible } from './support/app/axe.ts';
import {
  copyFromEditor,
  dropFile,
  editFile,
  editorAfter,
  offerPicture,
  painted,
} from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import {
  countDifferences,
  magicked,
  noise,
  pixelAt,
  readPicture,
  solid,
  writePng,
} from './support/pictures/pictures.ts';
import { windowBounds } from './support/programs/programs.ts';
import { openWindow } from './support/app/windows.ts';

const EDITOR = 'Blitsnip editor';
const AREA = { x: 200, y: 150, width: 240, height: 160 };
const SIZE = { width: 240, height: 160 };

async function pictureFile(desktop, name, bitmap) {
  await writePng(bitmap, join(desktop.home, name));
  return join(desktop.home, name);
}

async function snipIntoEditor(app, area = AREA) {
  await app.startSnip();
  await app.select(area);
  return editorAfter(app, EDITOR, () => app.press('ctrl+e'));
}

const expectSize = ({ page }, width, height) =>
  expect(page.getByTestId('size')).toHaveText(`${width} × ${height}`);
const expectSame = (picture, expected) => expect(countDifferences(picture, expected)).toBe(0);
const at = (x, y, bitmap) => ({ origin: { x, y }, bitmap });
const laidOut = (width, height, ...pieces) => compose(pieces, { x: 0, y: 0, width, height });

/** The newest entry, once it holds a picture of this width. */
async function newestEntry(desktop, width) {
  const newest = () => historyFiles(desktop).map(readEntry).at(-1);
  await expect.poll(() => newest()?.header.width).toBe(width);
  return newest();
}

async function reopenNewest(app, editor) {
  await app.closeWindow(editor.title);
  await openWindow(app, 'history');
  return editorAfter(app, EDITOR, () => app.press('Return'));
}

/** The key opens the panel on its first preset. */
const choosePreset = (app, index) => app.press('shift+f', ...Array(index).fill('Tab'), 'space', 'Escape');

test('a redacted snip is cut, turned, joined with a paste and framed, and undo takes it all back', async ({
  open,
}) => {
  const { app, desktop, wallpaper } = await open();
  const editor = await snipIntoEditor(app);
  await app.press('b', 'space');
  const redacted = await copyFromEditor(app);
  expect(countDifferences(redacted, crop(wallpaper, AREA))).toBe(121 * 61);

  await app.press('shift+x');
  await app.drag({ x: 640, y: 390 }, { x: 642, y: 419 });
  await expectSize(editor, 240, 130);
  const cut = await copyFromEditor(app);
  const seam = [...Array(130).keys()].findLast(
    (rows) =>
      countDifferences(
        crop(cut, { ...SIZE, x: 0, y: 0, height: rows }),
        crop(redacted, { ...SIZE, x: 0, y: 0, height: rows }),
      ) === 0,
  );
  expectSame(cut, await magicked(redacted, `-chop 0x30+0+${seam}`));

  const added = noise({ width: 60, height: 260 }, 2);
  await offerPicture(app, await pictureFile(desktop, 'added.png', added));
  await app.press('ctrl+r', 'ctrl+shift+v');
  await expectSize(editor, 190, 260);
  await choosePreset(app, 1);
  await expectSize(editor, 238, 308);
  const joined = laidOut(190, 260, at(0, 0, await magicked(cut, '-rotate 90')), at(130, 0, added));
  expectSame(
    await copyFromEditor(app),
    await magicked(joined, '-background white -flatten -bordercolor white -border 24'),
  );
  expectSame(await readPicture((await newestEntry(desktop, 238)).source), await magicked(cut, '-rotate 90'));

  await app.press('ctrl+z', 'ctrl+z', 'ctrl+z', 'ctrl+z');
  await expectSize(editor, 240, 160);
  expectSame(await copyFromEditor(app), redacted);
});

test(
  'a frame shows as it is exported, is white where JPEG cannot be clear, and is changed again from the history',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const original = noise(SIZE, 3);
    const editor = await editFile(app, await pictureFile(desktop, 'a.png', original));
    await app.clickButton(editor.page, 'Frame');
    await app.clickButton(editor.page, 'Violet');
    await expectSize(editor, 352, 272);
    await expectAccessible(editor.page);
    const framed = await copyFromEditor(app);
    const middle = { x: 10, y: 0, width: 220, height: 160 };
    expectPartOf(crop(framed, { ...middle, x: 66, y: 56 }), original, middle);
    await expect(async () => {
      const shown = await desktop.screenshot({
        ...(await editor.onScreen({ x: 0, y: 0 })),
        width: 352,
        height: 272,
      });
      expectPartOf(crop(shown, { ...middle, x: 66, y: 56 }), original, middle);
      // The two smooth the curve of a corner differently.
      const far = framed.data.filter(
        (value, index) => index % 4 < 3 && Math.abs(value - shown.data[index]) > 4,
      );
      expect(far.length).toBeLessThan(4 * 3 * 25);
    }).toPass();

    await app.clickButton(editor.page, 'Shadow');
    await expectSize(editor, 320, 240);
    const floating = await copyFromEditor(app);
    expect([pixelAt(floating, 0, 0)[3], pixelAt(floating, 160, 202)[3] > 40]).toEqual([0, true]);
    await app.saveAs(join(desktop.home, 'out.jpg'));
    await expect(async () =>
      expect(pixelAt(await readPicture(join(desktop.home, 'out.jpg')), 0, 0)).toEqual([255, 255, 255, 255]),
    ).toPass();
    const entry = await newestEntry(desktop, 320);
    expectSame(await readPicture(entry.thumbnail), await readPicture(entry.picture));

    const again = await reopenNewest(app, editor);
    await expectSize(again, 320, 240);
    await app.press('shift+f');
    await again.page.getByRole('textbox', { name: 'Padding' }).focus();
    await desktop.xdotool('type', '5000');
    await app.press('Return');
    await expect(again.page.getByRole('alert')).toHaveText('Type a whole number from 0 to 1000.');
    await app.press('ctrl+a', '7', 'Return');
    await expectSize(again, 254, 174);
    await app.clickButton(again.page, 'Margin');
    await app.clickButton(again.page, 'Colour');
    await desktop.xdotool('type', '#102030');
    await app.press('Return');
    await expect(again.page.getByRole('dialog')).toHaveCount(0);
    expectSame(await copyFromEditor(app), await magicked(original, '-bordercolor #102030 -border 24'));
    await app.clickButton(again.page, 'None');
    expectSame(await copyFromEditor(app), original);
  },
);

test('a framed pin leaves the snip where it was, and a PDF holds the frame', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  const editor = await snipIntoEditor(app);
  await choosePreset(app, 1);
  await app.saveAs(join(desktop.home, 'out.pdf'), 'ctrl+shift+p');
  await expect(async () =>
    expect(String(await desktop.run('pdfimages', ['-list', join(desktop.home, 'out.pdf')]))).toMatch(
      /image\s+288\s+208/,
    ),
  ).toPass();
  await app.waitForFocus(editor.title);
  await app.press('ctrl+t');
  await app.waitForFocus('Blitsnip pin');
  const expected = await magicked(crop(wallpaper, AREA), '-bordercolor white -border 24');
  await expect(async () =>
    expectSame(await desktop.screenshot({ x: 176, y: 126, width: 288, height: 208 }), expected),
  ).toPass();
});

test(
  'one key scales a snip of a monitor at 200% back to 1x, and the history can still give the full size',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({ scale: 2, width: 1920, height: 1200 });
    const small = noise({ width: 960, height: 600 }, 4);
    const doubled = await magicked(small, '-sample 200%');
    await desktop.setWallpaper(doubled);
    const editor = await snipIntoEditor(app);
    await app.press('1');
    await expectSize(editor, 120, 80);
    await expect(editor.page.getByTestId('zoom')).toHaveText('100%');
    expectPartOf(await copyFromEditor(app), small, { x: 100, y: 75, width: 120, height: 80 });
    expect((await newestEntry(desktop, 120)).header.screenScale).toBe(2);

    const again = await reopenNewest(app, editor);
    await expectSize(again, 120, 80);
    await app.press('shift+s');
    await expect(
      again.page.getByRole('button', { name: /^Back to 1× from a monitor at 200%/ }),
    ).toHaveAttribute('aria-pressed', 'true');
    await expectAccessible(again.page);
    await app.press('Tab', '2', '4', '0', 'Return');
    await expectSize(again, 240, 160);
    expectPartOf(await copyFromEditor(app), doubled, AREA);
  },
);

test('marks turn and flip with the picture, and a strip is cut by keys alone', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const editor = await editFile(app, await pictureFile(desktop, 'a.png', noise(SIZE, 5)));
  await app.press('r', 'space', 'ctrl+Left', 'ctrl+Up', 'ctrl+Up', 'b', 'space', 'ctrl+Down', 'Escape');
  let expected = await copyFromEditor(app);
  for (const [keys, options] of [
    [['ctrl+r'], '-rotate 90'],
    [['shift+h'], '-flop'],
    [['ctrl+shift+r'], '-rotate 270'],
    [['shift+v'], '-flip'],
  ]) {
    await app.press(...keys);
    expected = await magicked(expected, options);
    expectSame(await copyFromEditor(app), expected);
    await painted(editor.page);
    const place = {
      ...(await editor.onScreen({ x: 0, y: 0 })),
      width: expected.width,
      height: expected.height,
    };
    await expect(async () => expectSame(await desktop.screenshot(place), expected)).toPass();
  }

  await app.press('shift+x', 'space', 'shift+Tab', 'space', 'Tab', '0', 'Tab', '2', '4', '0', 'Return');
  await expect(editor.page.getByRole('alert')).toContainText('nothing would be left');
  await app.press('space', '1', '0', '0', 'Tab', '2', '5');
  await expect(editor.page.locator('.cut-band')).toHaveText('25 px');
  await expectAccessible(editor.page);
  await app.press('Return');
  await expectSize(editor, 215, 160);
  expectSame(await copyFromEditor(app), await magicked(expected, '-chop 25x0+100+0'));

  await app.press('t', 'space', 'k', 'e', 'y', 'Escape', 'b', 'space', 'ctrl+r');
  await expect(editor.page.getByRole('alert')).toContainText('would have come into view, so it was removed');
});

test(
  'a picture that is dropped at an edge or dragged past one grows the canvas, and no cropped pixel returns',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper } = await open();
    const editor = await snipIntoEditor(app);
    const { page } = editor;
    const [own, added] = [crop(wallpaper, AREA), noise({ width: 80, height: 40 }, 6)];
    const path = await pictureFile(desktop, 'added.png', added);
    await offerPicture(app, path);
    await app.press('ctrl+v');
    await expect(page.locator('.selected-frame')).toBeVisible();
    const frame = await windowBounds(desktop, (await app.visibleWindows(EDITOR))[0]);
    const box = await page.locator('.selected-frame').boundingBox();
    const held = { x: frame.x + box.x + 40, y: frame.y + box.y + 20 };
    await app.drag(held, { x: held.x + 170, y: held.y });
    await expectSize(editor, 330, 160);
    expectSame(await copyFromEditor(app), laidOut(330, 160, at(0, 0, own), at(250, 60, added)));
    await app.press('ctrl+a');
    await expectSize(editor, 330, 160);
    await app.press('Delete');
    await expectSize(editor, 240, 160);

    const drop = (path) => dropFile(page, path, { x: 60, y: 300 });
    writeFileSync(join(desktop.home, 'notes.png'), 'no picture');
    await drop(join(desktop.home, 'notes.png'));
    await expect(page.getByRole('alert')).toContainText('notes.png could not be opened.');
    await drop(path);
    await expectSize(editor, 320, 160);
    expectSame(await copyFromEditor(app), laidOut(320, 160, at(0, 0, added), at(80, 0, own)));

    await newestEntry(desktop, 320);
    const again = await reopenNewest(app, editor);
    await app.press('j');
    await app.clickButton(again.page, 'Put below');
    await expectSize(again, 240, 200);
    expectSame(await copyFromEditor(app), laidOut(240, 200, at(0, 0, own), at(0, 160, added)));
  },
);

test(
  'history entries join side by side or stacked, in the order ticked and as they were finished',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const pictures = [];
    for (const [index, keys] of [['b', 'space'], ['r', 'space'], ['v']].entries()) {
      await app.startSnip();
      await app.select({ ...AREA, width: 200 + 10 * index, height: 100 + 20 * index });
      await app.press(...keys);
      pictures.unshift(await app.save());
    }
    const [newest, second, oldest] = pictures;
    await newestEntry(desktop, 220);
    const history = await openWindow(app, 'history');
    await app.press('End', 'space', 'Home', 'space');
    await expect(history.locator('.card-tick')).toHaveText(['2', '', '1']);
    await expectAccessible(history);
    const beside = await editorAfter(app, EDITOR, () => app.press('ctrl+j'));
    await expect(beside.page.getByText('Unsaved')).toBeVisible();
    expectSame(await copyFromEditor(app), laidOut(420, 140, at(0, 0, oldest), at(200, 0, newest)));
    await newestEntry(desktop, 420);
    await app.closeWindow(EDITOR);

    await app.waitForFocus('Blitsnip history');
    await expect(history.getByRole('option')).toHaveCount(4);
    await app.press('Home', 'Right', 'shift+Right', 'shift+Right');
    await editorAfter(app, EDITOR, () => history.getByRole('button', { name: 'Join stacked' }).click());
    expectSame(
      await copyFromEditor(app),
      laidOut(220, 360, at(0, 0, newest), at(0, 140, second), at(0, 260, oldest)),
    );
  },
);

test('joined entries get a gap and labels, and keep their marks editable', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const pictures = [];
  for (const [index, keys] of [
    ['b', 'space'],
    ['r', 'space'],
  ].entries()) {
    await app.startSnip();
    await app.select({ ...AREA, width: 300 + 10 * index, height: 200 });
    await app.press(...keys);
    pictures.push(await app.save());
  }
  await newestEntry(desktop, 310);
  await openWindow(app, 'history');
  await app.press('End', 'space', 'Home', 'space');
  const editor = await editorAfter(app, EDITOR, () => app.press('ctrl+j'));
  const { page } = editor;
  await app.press('shift+g');
  await expect(page.getByRole('textbox', { name: 'Gap' })).toBeFocused();
  await desktop.xdotool('type', '16\tOld\tNew <b>');
  await expectSize(editor, 626, 249);
  await expectAccessible(page);
  await app.press('Return');
  const labelled = await copyFromEditor(app);
  const body = { x: 0, y: 49, width: 626, height: 200 };
  expectSame(crop(labelled, body), laidOut(626, 200, at(0, 0, pictures[0]), at(316, 0, pictures[1])));
  // On the plate of each label, and between the two.
  expect([5, 200, 321].map((x) => pixelAt(labelled, x, 24)[3])).toEqual([255, 0, 255]);
  await app.press('ctrl+z');
  await expectSize(editor, 610, 200);

  await app.press('shift+g');
  await app.clickButton(page, 'Before and after');
  await expect(page.getByRole('textbox', { name: 'Label 2' })).toHaveValue('After');
  await expectSize(editor, 634, 249);
  await app.press('Escape', 'ctrl+z');
  // The second entry's rectangle is on top.
  await app.press('j', 'Delete');
  const edited = await copyFromEditor(app);
  expectSame(crop(edited, { x: 0, y: 0, width: 300, height: 200 }), pictures[0]);
  expect(
    countDifferences(crop(edited, { x: 300, y: 0, width: 310, height: 200 }), pictures[1]),
  ).toBeGreaterThan(0);
});

test(
  'text is read and secrets are hidden in the picture as it has been turned, cut and joined',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open();
    const lettered = (words) =>
      magicked(
        solid({ width: 420, height: 90 }, [255, 255, 255]),
        `-font DejaVu-Sans -pointsize 22 -annotate +20+70 ${words}`,
      );
    const [kept, added] = [await lettered('maria@example.org'), await lettered('Welcome')];
    const editor = await editFile(
      app,
      await pictureFile(desktop, 'a.png', await magicked(kept, '-rotate 270')),
    );
    await offerPicture(app, await pictureFile(desktop, 'b.png', added));
    await app.press('ctrl+r', 'shift+x', 'space', '0', 'Tab', '3', '0', 'Return', 'ctrl+alt+v');
    await expectSize(editor, 420, 150);
    await choosePreset(app, 1);
    await app.press('x');
    await expect
      .poll(() => app.clipboard('UTF8_STRING').then(String, () => ''))
      .toMatch(/^maria@example\.org\s+Welcome\s*$/);
    await app.press('h');
    await expect(editor.page.getByText('Added 1 box')).toBeVisible();
    const line = crop(await copyFromEditor(app), { x: 24, y: 24, width: 420, height: 60 });
    expect([pixelAt(line, 100, 34), new Set(line.data).size]).toEqual([[0, 0, 0, 255], 2]);
  },
);
