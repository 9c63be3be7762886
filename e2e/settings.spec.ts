import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHotkey } from '../core/settings/hotkey.ts';
import { openX11KeyGrabber } from '../native/x11/input/keys.ts';
import { userDataOf } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { readPicture } from './support/pictures/pictures.ts';
import { openHome, openWindow, settingsFileOf, writeSettings } from './support/app/windows.ts';

const AREA = { x: 200, y: 150, width: 333, height: 222 };

const stored = (desktop) =>
  existsSync(settingsFileOf(desktop)) && JSON.parse(readFileSync(settingsFileOf(desktop), 'utf8'));

test('a hotkey is set by pressing it, works at once, and conflicts are named', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const rival = openX11KeyGrabber(desktop.env.DISPLAY);
  try {
    rival.grab(parseHotkey('Ctrl+Alt+K'), () => undefined);
    const page = await openWindow(app, 'settings');
    await app.press('Down', 'Tab', 'Tab', 'Return');
    const row = page.getByRole('group', { name: 'Region', exact: true });
    await expect(row.getByRole('status')).toContainText('Press the keys');
    const refusals = [
      ['shift+Print', 'Shift+PrintScreen already starts “All screens”.'],
      ['ctrl+alt+k', 'Another program owns Ctrl+Alt+K.'],
      ['k', 'K is needed for typing.'],
      ['ctrl+c', 'Most programs need Ctrl+C'],
    ];
    for (const [keys, reason] of refusals) {
      await app.press(keys);
      await expect(row.getByRole('alert')).toContainText(reason);
    }
    await expectAccessible(page);
    await app.press('super+Print');
    await expect
      .poll(() => stored(desktop).hotkeys)
      .toEqual({ region: ['Super+PrintScreen', 'Super+Shift+X'] });
    await expect(row.getByRole('status')).toHaveCount(0);
    // Requests keep their order, so after this reply the recording has ended.
    await page.evaluate(() => window.blitsnip.request('page:ready'));
    expect(rival.grab(parseHotkey('PrintScreen'), () => undefined)).toBe(true);
    await app.startSnip('super+Print');
  } finally {
    rival.close();
  }
});

test('folder, name, format and start at login apply at once', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  await expectAccessible(await openHome(app));
  const page = await openWindow(app, 'settings');
  await expectAccessible(page);
  const autostart = join(desktop.home, '.config/autostart/blitsnip.desktop');
  await page.getByRole('switch', { name: 'Start at login' }).click();
  await expect(page.getByRole('switch', { name: 'Start at login' })).toBeChecked();
  expect(readFileSync(autostart, 'utf8')).toMatch(/^Exec=".*electron" .* "--background"$/m);
  await page.getByRole('switch', { name: 'Start at login' }).click();
  await expect.poll(() => existsSync(autostart)).toBe(false);
  await page.getByRole('switch', { name: 'Copy after saving' }).click();
  await page.getByRole('radio', { name: 'Dark' }).click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(30, 30, 38)');

  await app.press('ctrl+shift+Tab');
  await expect(page.getByRole('switch', { name: 'Keep a history' })).toBeChecked();
  await expectAccessible(page);
  await app.press('ctrl+shift+Tab', 'ctrl+shift+Tab');
  const template = page.getByRole('textbox', { name: 'File name' });
  await template.fill('{dat}');
  await expect(page.getByRole('alert')).toContainText('There is no field {dat}');
  await template.fill('../{size}/a:{counter}');
  await page.getByRole('radio', { name: 'PNG' }).click();
  await expect(page.getByLabel('Example name')).toHaveText('1280x720/a_0001.png');
  await expectAccessible(page);
  await page.getByRole('textbox', { name: 'Folder' }).fill('~/Снимки');
  await app.press('Escape');
  await expect.poll(() => app.visibleWindows('Blitsnip settings')).toEqual([]);

  for (const name of ['a_0001.png', 'a_0002.png']) {
    await app.startSnip();
    await app.select(AREA);
    await app.press('ctrl+s');
    await app.waitForOverlayToClose();
    expectPartOf(
      await readPicture(readFileSync(join(desktop.home, 'Снимки/333x222', name)), 'png'),
      wallpaper,
      AREA,
    );
  }
  expectPartOf(await app.clipboardPicture(), wallpaper, AREA);
});

test('a broken file is kept aside, and an edit by hand applies but for its bad value', async ({ open }) => {
  const broken = '{ "format": "png" "cursor": true }';
  const { app, desktop } = await open({ prepare: (desktop) => writeSettings(desktop, broken) });
  await expect((await app.page('toast')).getByRole('alert')).toContainText('settings.broken.json');
  expect(readFileSync(join(userDataOf(desktop), 'settings.broken.json'), 'utf8')).toBe(broken);

  const edited =
    '\ufeff{ // mine\r\n"jpegQuality": 400,\r\n"format": "JPG",\r\n"nameTemplate": "{counter}"\r\n}\r\n';
  writeSettings(desktop, Buffer.from(edited, 'utf16le'));
  await expect(async () => {
    const message = (await app.page('toast')).getByRole('alert');
    await expect(message).toContainText('“jpegQuality” cannot be 400', { timeout: 200 });
  }).toPass({ intervals: [50] });
  await app.startSnip();
  await app.select(AREA);
  await app.save();
  expect(readdirSync(app.folder)).toEqual(['0001.jpg']);
  await expect
    .poll(() => readFileSync(settingsFileOf(desktop), 'utf16le'))
    .toBe(edited.replace('\r\n}', ',\r\n"version": 1,\r\n"counter": 2\r\n}'));
});

test('Save As offers the BMP depths, before writing or after', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const path = join(desktop.home, 'shot.bmp');
  const bits = () => existsSync(path) && readFileSync(path).readUInt16LE(28);
  await app.startSnip();
  await app.select(AREA);
  await app.saveAs(path);
  await expect.poll(bits).toBe(24);
  await expect.poll(() => app.visibleWindows('Blitsnip message')).toHaveLength(1);
  await app.clickButton(await app.page('toast'), 'Depth…');
  await app.waitForFocus('BMP depth');
  await expectAccessible(await app.page('depth'));
  await app.press('Down', 'Return');
  await expect.poll(bits).toBe(16);

  await app.startSnip();
  await app.select(AREA);
  await app.saveAs(join(desktop.home, 'few'), 'ctrl+shift+b');
  await app.waitForFocus('BMP depth');
  await app.press(...Array(5).fill('Down'), 'Return');
  await expect.poll(() => existsSync(join(desktop.home, 'few.bmp'))).toBe(true);
  expect(String(await desktop.run('identify', ['-format', '%k %wx%h', join(desktop.home, 'few.bmp')]))).toBe(
    '16 333x222',
  );
});
