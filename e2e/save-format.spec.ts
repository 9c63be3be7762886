import { readdirSync, readFileSync, readlinkSync, statSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { POLL } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { cardBounds } from './support/app/card.ts';
import { startTour } from './support/app/tour.ts';
import { settingsFileOf, withSettings } from './support/app/windows.ts';
import { startPortals } from './support/desktops/session.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { gradient } from './support/pictures/gradient.ts';
import { readPicture } from './support/pictures/pictures.ts';

const AREA = { x: 200, y: 150, width: 500, height: 400 };
const DIALOG = 'Save snip';
const PORTAL = '/usr/libexec/xdg-desktop-portal-gtk';
const NAMED = withSettings({ nameTemplate: 'shot' });

/** Opens Save As for a new snip, types over the name, and goes down the list of types: BMP, PNG, JPEG, WebP. */
async function chooseType({ app }, steps, name) {
  await app.startSnip();
  await app.select(AREA);
  await app.press('ctrl+shift+s');
  await app.waitForFocus(DIALOG);
  if (name) await app.enterPath(DIALOG, name);
  await sleep(500);
  await app.press('shift+Tab', 'shift+Tab', 'shift+Tab', ...Array(steps).fill('Down'));
  // As long as a hand takes to reach the next key.
  await sleep(200);
}

/** From the list of types, past Cancel. */
const SAVE_BUTTON = ['Tab', 'Tab', 'space'];

async function expectSaved({ app, desktop, wallpaper }, name, format, keys = SAVE_BUTTON) {
  await app.press(...keys);
  const path = join(app.folder, name);
  await expect.poll(() => readdirSync(app.folder), POLL).toContain(name);
  await app.waitForOverlayToClose();
  expect(String(await desktop.run('identify', ['-format', '%m', '-'], { input: readFileSync(path) }))).toBe(
    format,
  );
  if (format !== 'JPEG') expectPartOf(await readPicture(path), wallpaper, AREA);
}

test("Save As writes the type chosen in GTK's list, unless another extension is typed", async ({ open }) => {
  const scene = await open({ debugger: false, prepare: NAMED });
  await chooseType(scene, 1);
  await expectSaved(scene, 'shot.png', 'PNG');
  await chooseType(scene, 3, 'bare');
  await expectSaved(scene, 'bare.webp', 'WEBP');
  await chooseType(scene, 1, 'typed.jpg');
  await expectSaved(scene, 'typed.jpg', 'JPEG');
  expect(readdirSync(scene.app.folder)).toHaveLength(3);
});

test(
  'GTK asks before the chosen type replaces a file, and .bmp can be typed after it',
  FULL,
  async ({ open }) => {
    const scene = await open({ debugger: false, prepare: NAMED });
    const { app } = scene;
    await chooseType(scene, 1);
    await app.press('alt+n');
    await app.enterPath(DIALOG, 'after.bmp');
    await expectSaved(scene, 'after.bmp', 'BMP3', ['Return']);

    const old = join(app.folder, 'shot.png');
    writeFileSync(old, 'old');
    await chooseType(scene, 1);
    await app.press(...SAVE_BUTTON);
    await sleep(1000);
    expect(readFileSync(old, 'utf8')).toBe('old');
    await app.press('alt+r');
    await expect.poll(() => statSync(old).size, POLL).toBeGreaterThan(3);
    expectPartOf(await readPicture(old), scene.wallpaper, AREA);
  },
);

test(
  "Save As writes the type chosen in the portal's dialog, and replaces no file unasked",
  FULL,
  async ({ open }) => {
    const scene = await open({ prepare: NAMED });
    const { app, desktop } = scene;
    await startPortals(desktop, { gtk: PORTAL }, { XDG_CURRENT_DESKTOP: 'gnome' });
    // Electron 33 passes over a portal of Debian 12's version.
    await app.electron.evaluate(
      () => void Object.defineProperty(process.versions, 'electron', { value: '45.0.0' }),
    );
    await chooseType(scene, 1);
    expect(readlinkSync(`/proc/${await desktop.xdotool('getactivewindow', 'getwindowpid')}/exe`)).toBe(
      PORTAL,
    );
    await expectSaved(scene, 'shot.png', 'PNG');
    await chooseType(scene, 1);
    await expectSaved(scene, 'shot (2).png', 'PNG');
    await chooseType(scene, 1, 'typed.jpg');
    await expectSaved(scene, 'typed.jpg', 'JPEG');
    await chooseType(scene, 0);
    await app.press('Escape');
    await app.waitForOverlay();
    expectPartOf(await app.save(), scene.wallpaper, AREA);
  },
);

/** With a wallpaper that PNG can shrink, and nothing remembered. */
async function saveFirstBmp(open) {
  const wallpaper = gradient({ width: 1280, height: 720 }, 1);
  async function prepare(desktop) {
    withSettings({ afterCapture: ['save', 'copy'] })(desktop);
    writeFileSync(join(settingsFileOf(desktop), '../state.json'), '{"welcomed":true}');
    await desktop.setWallpaper(wallpaper);
  }
  const scene = await open({ prepare });
  async function save(keys) {
    await scene.app.startSnip();
    await scene.app.select(AREA);
    expectPartOf(await scene.app.save(keys), wallpaper, AREA);
    await cardBounds(scene.app);
    return scene.app.page('toast');
  }
  return { ...scene, save };
}

test('the card of the first BMP gives both sizes, and one click makes PNG the format', async ({ open }) => {
  const { app, desktop, save } = await saveFirstBmp(open);
  // Enter saves and then copies, and the one card stands for both.
  const card = await save('Return');
  await expectAccessible(card);
  const [bmp, png] = await card.getByRole('definition').allInnerTexts();
  expect([bmp, statSync(app.savedFiles()[0]).size]).toEqual(['600 kB', 600_054]);
  await app.clickButton(card, 'Use PNG from now on');
  await expect.poll(() => JSON.parse(readFileSync(settingsFileOf(desktop), 'utf8')).format, POLL).toBe('png');

  await expect((await save()).getByRole('definition')).toHaveCount(0);
  const next = app.savedFiles().find((path) => extname(path) === '.png');
  expect(String(await desktop.run('identify', ['-format', '%m', next]))).toBe('PNG');
  expect(png).toMatch(/ kB$/);
  expect(Math.abs(Number.parseFloat(png) * 1000 - statSync(next).size)).toBeLessThanOrEqual(500);
});

test('the offer of PNG fits in every language, and is made once', FULL, async ({ open }) => {
  const { app, save } = await saveFirstBmp(open);
  const look = await startTour(app);
  const card = await save();
  await card.mouse.move(40, 30);
  await expect(card.getByRole('definition')).toHaveCount(2);
  await look('card-png', card, { usersOwn: ['Blitsnip_'] });
  const later = await save();
  await expect(later.getByRole('status')).toBeVisible();
  await expect(later.getByRole('definition')).toHaveCount(0);
  expect(app.savedFiles().map((path) => extname(path))).toEqual(['.bmp', '.bmp']);
});
