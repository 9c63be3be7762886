import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { userDataOf } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { offerPicture } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, noise, pixelAt, solid, writePng } from './support/pictures/pictures.ts';

// From the corner of the screen, so that a point is the same on the screen and in the file.
const AREA = { x: 0, y: 0, width: 1200, height: 560 };
const RED = [255, 59, 48, 255];
const BLUE = [10, 132, 255, 255];
const at = (x, y) => ({ x, y });
const box = (x, y, width, height) => ({ x, y, width, height });

async function snip(open) {
  const scene = await open();
  await scene.app.startSnip();
  await scene.app.select(AREA);
  const overlay = await scene.app.page('overlay');
  const draw = async (key, ...points) => {
    await scene.app.press(key);
    await scene.app.drag(...points);
  };
  return {
    ...scene,
    overlay,
    draw,
    field: overlay.getByLabel('Annotation text'),
    said: overlay.getByTestId('announcement'),
  };
}

const changed = (picture, wallpaper, rect) => countDifferences(crop(picture, rect), crop(wallpaper, rect));

test(
  'ellipse, line, highlighter, callout, ruler, invert and spotlight reach the file as they showed',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper, overlay, draw, field } = await snip(open);
    await draw('c', at(100, 100), at(300, 200));
    await desktop.xdotool('keydown', 'shift');
    await app.drag(at(400, 100), at(500, 130));
    await desktop.xdotool('keyup', 'shift', 'key', 'd', 'keydown', 'shift');
    await app.drag(at(100, 260), at(400, 272));
    await desktop.xdotool('keyup', 'shift');
    await draw('m', at(100, 320), at(300, 320));
    // The X11 client merges moves that arrive together, so the turn has to show before the stroke goes on.
    await desktop.xdotool('key', 'p', 'mousemove', 100, 380, 'mousedown', 1, 'mousemove', 150, 440);
    await expect.poll(async () => pixelAt(await desktop.screenshot(), 150, 440)).toEqual(RED);
    await desktop.xdotool('mousemove', 200, 380, 'mouseup', 1);
    await draw('u', at(600, 100), at(900, 100));
    await draw('i', at(600, 200), at(700, 300));
    await draw('y', at(500, 480), at(600, 400));
    await expect(field).toBeFocused();
    await desktop.xdotool('type', 'here');
    await app.press('Escape');
    await draw('e', at(50, 50), at(999, 519));
    await expect(overlay.getByRole('button', { name: 'More tools' })).toHaveClass(/lit/);

    const inner = box(20, 40, 1160, 500);
    await expect
      .poll(async () => Math.max(...pixelAt(await desktop.screenshot(), 1000, 520).slice(0, 3)))
      .toBeLessThan(96);
    let shown;
    await expect(async () => {
      shown = await desktop.screenshot();
      expect(changed(shown, wallpaper, box(990, 510, 10, 10))).toBe(0);
    }).toPass();
    const picture = await app.save();
    expectPartOf(crop(shown, inner), picture, inner);

    const got = (x, y) => pixelAt(picture, x, y);
    const was = (x, y) => pixelAt(wallpaper, x, y).slice(0, 3);
    const expectNear = (x, y, expected) =>
      expected.forEach((value, channel) => expect(Math.abs(got(x, y)[channel] - value)).toBeLessThan(2.5));
    expect([
      got(200, 100),
      got(100, 150),
      got(450, 200),
      got(399, 260),
      got(620, 100),
      got(600, 94),
      got(592, 400),
    ]).toEqual(Array(7).fill(RED));
    expect(
      changed(picture, wallpaper, box(100, 100, 15, 15)) +
        changed(picture, wallpaper, box(150, 130, 100, 40)),
    ).toBe(0);
    expect(changed(picture, wallpaper, box(140, 415, 20, 20))).toBeGreaterThan(40);
    expect(changed(picture, wallpaper, box(145, 435, 10, 10)), 'the turn is rounded off').toBe(0);
    expectNear(
      200,
      327,
      was(200, 327).map((value, channel) => 0.6 * value + 0.4 * [255, 214, 10][channel]),
    );
    expect(got(700, 300).slice(0, 3)).toEqual(was(700, 300).map((value) => 255 - value));
    expect(changed(picture, wallpaper, box(590, 190, 120, 120))).toBe(101 * 101);
    expectNear(
      1100,
      300,
      was(1100, 300).map((value) => value * 0.375),
    );
  },
);

test(
  'an annotation is selected again, moved, resized, restyled, duplicated, reordered and deleted',
  FULL,
  async ({ open }) => {
    const { app, wallpaper, overlay, draw, said } = await snip(open);
    await draw('r', at(100, 100), at(199, 199));
    await draw('v', at(130, 100), at(180, 120), at(230, 150));
    await expect(said).toContainText('Rectangle at 200, 150, 100 by 100');
    await app.drag(at(299, 249), at(320, 260), at(349, 269));
    await expect(said).toContainText('Rectangle at 200, 150, 150 by 120');
    await app.press('ctrl+z');
    await expect(said).toContainText('Rectangle at 200, 150, 100 by 100');
    await app.clickButton(overlay, 'Filled');
    await app.press('ctrl+d');
    await expect(said).toContainText('Rectangle at 216, 166, 100 by 100');
    await app.clickButton(overlay, 'Blue');
    await app.clickButton(overlay, 'Send to back');
    await draw('a', at(600, 100), at(700, 100));
    await draw('v', at(700, 100), at(700, 100));
    await app.drag(at(700, 100), at(600, 300));
    await draw('d', at(800, 100), at(900, 200));
    await draw('v', at(850, 150), at(850, 150));
    await app.press('Delete');
    const picture = await app.save();
    expect([pixelAt(picture, 250, 200), pixelAt(picture, 310, 260), pixelAt(picture, 600, 250)]).toEqual([
      RED,
      BLUE,
      BLUE,
    ]);
    for (const vacated of [box(90, 90, 100, 120), box(630, 80, 300, 140)])
      expect(changed(picture, wallpaper, vacated)).toBe(0);
  },
);

test('steps renumber when one is deleted', FULL, async ({ open }) => {
  const { app, desktop, wallpaper, said } = await snip(open);
  await app.press('n');
  for (const x of [100, 200, 300]) await app.click(at(x, 100));
  const face = (picture, x) => crop(picture, box(x - 10, 90, 21, 21));
  await expect.poll(async () => pixelAt(await desktop.screenshot(), 287, 100)).toEqual(RED);
  const before = await desktop.screenshot();
  await app.press('j', 'j', 'Delete', 'shift+j');
  await expect(said).toContainText('Step 2 at 282, 82');
  const picture = await app.save();
  expect(countDifferences(face(before, 200), face(before, 300))).toBeGreaterThan(20);
  expect(countDifferences(face(picture, 300), face(before, 200))).toBe(0);
  expect(changed(picture, wallpaper, box(170, 70, 60, 60))).toBe(0);
});

test(
  'the keyboard alone draws, moves, resizes and retypes, and nothing has a serious axe finding',
  FULL,
  async ({ open }) => {
    const { app, desktop, overlay, field, said } = await snip(open);
    await app.press('r', 'space', 'ctrl+Left', 'Up', 'shift+Right', 'plus', 'plus');
    await expect(said).toContainText('Rectangle at 530, 249, 122 by 61');
    await expectAccessible(overlay);
    await app.press('t', 'space');
    await expect(field).toBeFocused();
    await desktop.xdotool('type', 'one');
    await app.press('Escape', 'shift+j', 'F2');
    await expect(field).toBeFocused();
    await desktop.xdotool('type', ' two');
    await app.press('Escape', 'shift+j');
    await expect(said).toContainText('Text “one two”');

    await app.press('question');
    await expect(overlay.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Highlighter');
    await expectAccessible(overlay);
    await app.press('Escape');
    await expect(overlay.getByRole('dialog')).toHaveCount(0);
    await app.press(...Array(12).fill('Tab'), 'Return');
    await expect(overlay.getByRole('menuitem', { name: 'Callout' })).toBeFocused();
    await expectAccessible(overlay);
    await app.press('Down', 'Return');
    await expect(said).toHaveText('Spotlight tool');
    const picture = await app.save();
    expect([pixelAt(picture, 527, 300), pixelAt(picture, 654, 300)]).toEqual([RED, RED]);
  },
);

test('composed Japanese and AltGr signs arrive as text, and fire no shortcut', async ({ open }) => {
  const { app, desktop, wallpaper, overlay, draw, field, said } = await snip(open);
  await desktop.run('setxkbmap', ['pl']);
  await draw('t', at(100, 100), at(100, 100));
  await expect(field).toBeFocused();
  const ime = await overlay.context().newCDPSession(overlay);
  await ime.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await expect(field).toHaveValue('にほん');
  // Esc during a composition belongs to the input method.
  await ime.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Escape',
    code: 'Escape',
    windowsVirtualKeyCode: 229,
  });
  await ime.send('Input.insertText', { text: '日本' });
  // Key codes: AltGr with S, then with C.
  await app.press('108+39', '108+54');
  await expect(field).toHaveValue('日本ść');
  await app.press('Escape', '108+54', '108+38');
  await expect(field).toHaveCount(0);
  await expect(said).toHaveText('Text tool');
  expect(app.savedFiles()).toEqual([]);
  expect(changed(await app.save(), wallpaper, box(100, 85, 48, 30))).toBeGreaterThan(300);
});

test(
  'picked and custom colours draw, a pasted image lands exactly, and styles are remembered',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper, overlay, draw, said } = await snip(open);
    await app.press('d', 'g');
    await app.click(at(900, 400));
    await expect(said).toHaveText('Line tool');
    await app.drag(at(100, 100), at(300, 100));
    await app.clickButton(overlay, 'Custom colour');
    await expect(overlay.getByLabel('Hex colour')).toBeFocused();
    await expectAccessible(overlay);
    await desktop.xdotool('type', '123abc\n');
    await expect(overlay.getByRole('dialog')).toHaveCount(0);

    await app.press('ctrl+v');
    await expect(overlay.getByRole('alert')).toHaveText('The clipboard holds no picture.');
    const pasted = noise({ width: 301, height: 90 }, 7);
    await writePng(pasted, join(desktop.home, 'pasted.png'));
    await offerPicture(app, join(desktop.home, 'pasted.png'));
    await app.press('ctrl+v');
    await expect(said).toContainText('Pasted image at 450, 235, 301 by 90');
    const picture = await app.save();
    expect(pixelAt(picture, 200, 100)).toEqual(pixelAt(wallpaper, 900, 400));
    expectPartOf(pasted, picture, box(450, 235, 301, 90));

    await app.startSnip();
    await app.select(AREA);
    await draw('r', at(100, 100), at(200, 200));
    expect(pixelAt(await app.save(), 100, 150)).toEqual([0x12, 0x3a, 0xbc, 255]);
    expect(JSON.parse(readFileSync(join(userDataOf(desktop), 'state.json'), 'utf8')).styles.colour).toBe(
      '#123abc',
    );
  },
);

test(
  'menus, text and the sheet work on a second monitor, and a redaction spans the seam',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({ monitors: [box(0, 0, 1024, 768), box(1024, 0, 1280, 720)] });
    await app.startSnip();
    await app.select(box(900, 100, 1000, 400));
    const second = app.electron.windows().find((page) => page.url() === 'about:blank');
    await app.clickButton(second, 'More tools');
    await expect(second.getByRole('menuitem', { name: 'Callout' })).toBeFocused();
    await app.press('Return');
    await app.drag(at(1300, 400), at(1500, 300));
    await expect(second.getByLabel('Annotation text')).toBeFocused();
    await desktop.xdotool('type', 'there');
    await app.press('Escape', 'question');
    await expect(second.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
    await app.press('Escape');
    await expect(second.getByRole('dialog')).toHaveCount(0);
    await app.press('b');
    const hidden = box(951, 151, 151, 51);
    await app.select(hidden);
    const black = solid(hidden, [0, 0, 0]);
    await expect.poll(async () => countDifferences(await desktop.screenshot(hidden), black)).toBe(0);
    const picture = await app.save();
    expectPartOf(black, picture, { ...hidden, x: 51, y: 51 });
    expect(pixelAt(picture, 592, 200)).toEqual(RED);
  },
);
