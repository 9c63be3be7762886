// Every window and state in every language: nothing is cut off, and Japanese shows no English.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compose, createBitmap } from '../core/pixels/bitmap.ts';
import { commandToAllow } from '../native/portal/permission.ts';
import { startCommand } from './support/app/command.ts';
import { editFile } from './support/app/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { GUIDE_WINDOW, stepsOnDisk, waitForGuideBar } from './support/app/guide.ts';
import { fillHistory, historyFolderOf } from './support/app/history.ts';
import { drawCode, drawText } from './support/pictures/lettering.ts';
import { noise, writePng } from './support/pictures/pictures.ts';
import { RECORD_KEY, REVIEW } from './support/app/recording.ts';
import { lookingThrough, lookingWith, shrink, startTour } from './support/app/tour.ts';
import { test as waylandTest } from './support/desktops/wayland-scene.ts';
import { openHome, openWindow, writeSettings } from './support/app/windows.ts';

const AREA = { x: 100, y: 100, width: 700, height: 380 };
const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };
const ACTION = { name: 'Imgur', program: 'false', arguments: ['{file}'] };
const LINK = 'https://example.org/7';
const SLOW = { timeout: 30_000 };

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** A white screen with a secret and a code in `AREA`. */
async function paper() {
  const bitmap = createBitmap(SCREEN, 'rgba');
  bitmap.data.fill(255);
  const parts = [
    { origin: { x: 120, y: 200 }, bitmap: await drawText('maria.lopez@example.com\n192.168.14.27') },
    { origin: { x: 600, y: 150 }, bitmap: await drawCode('QRCODE', LINK, '--scale=2') },
  ];
  return compose([{ origin: SCREEN, bitmap }, ...parts], SCREEN);
}

async function lookAtDialog(look, name, page, opening, stop) {
  await opening();
  await expect(page.getByRole('dialog')).toBeVisible(SLOW);
  await look(name, page, stop);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

const lookAtKeys = (look, name, page, stop) =>
  lookAtDialog(look, `${name}-keys`, page, () => page.keyboard.press('F1'), stop);

async function lookAtMenus(look, name, page, labels) {
  for (const label of labels)
    await lookAtDialog(look, `${name}-${label}`, page, () => button(page, label).click());
}

/** A tooltip is placed as the pointer comes. */
async function lookAtTooltip(look, name, page, label, stop) {
  const { x, y } = await button(page, label).boundingBox();
  async function prepare() {
    await page.mouse.move(x - 3, y - 3);
    await page.mouse.move(x + 9, y + 9);
  }
  await look(`${name}-tooltip`, page, { ...stop, prepare });
}

/** Under the pointer it stays. */
async function heldMessage(app) {
  await app.waitForToast();
  const toast = await app.page('toast');
  await toast.mouse.move(40, 30);
  return toast;
}

test('the home window and the settings', FULL, async ({ open }) => {
  const { app, desktop } = await open({
    async prepare(desktop) {
      const afterCapture = ['hideSecrets', 'annotate', 'copy', 'send:Imgur', 'send:Zulip'];
      writeSettings(desktop, { ownActions: [ACTION], afterCapture, bmpDepth: '4', recordFps: 'x' });
      await fillHistory(desktop, 1, noise({ width: 40, height: 30 }, 1));
    },
  });
  const settings = await openWindow(app, 'settings');
  const look = lookingThrough(settings);
  const tab = (name) => settings.locator(`#tab-${name}`).click();
  const stop = { usersOwn: [desktop.home, 'English', 'false {file}'] };
  // The fields of a file's name are typed as they are.
  const withFields = async () => ({
    usersOwn: [...stop.usersOwn, ...(await settings.locator('.name-fields button').allTextContents())],
  });
  await look('settings', settings, stop);
  await shrink(app, settings);
  for (const name of ['general', 'hotkeys', 'actions', 'saving', 'recording', 'reading', 'history']) {
    await tab(name);
    await look(`settings-${name}`, settings, await withFields());
  }
  await lookAtDialog(look, 'settings-clear', settings, () => button(settings, 'Delete all…').click());
  await lookAtKeys(look, 'settings', settings);
  await tab('actions');
  const remove = button(settings.getByRole('group', { name: ACTION.name }), 'Remove');
  await lookAtDialog(look, 'settings-remove', settings, () => remove.click(), stop);
  await button(settings, 'New action…').click();
  const save = () => button(settings, 'Save').click();
  await lookAtDialog(look, 'settings-form', settings, save, await withFields());
  await tab('hotkeys');
  await button(settings, 'Add a key').first().click();
  await expect(settings.getByRole('status')).toContainText('Press the keys');
  await app.press('a');
  await expect(settings.getByRole('alert')).toBeVisible();
  await look('settings-new-key', settings);
  await app.press('Escape');

  const home = await openHome(app);
  await look('home', home);
  await lookAtKeys(look, 'home', home);
});

test('the question before anything leaves unsearched', FULL, async ({ open }) => {
  const { app } = await open({
    prepare: (desktop) => writeSettings(desktop, { afterCapture: 'hideSecrets', languages: 'xyz' }),
  });
  const look = await startTour(app);
  const overlay = await app.page('overlay');
  await app.startSnip();
  await app.select(AREA);
  await expect(overlay.getByRole('alert')).toBeVisible(SLOW);
  await lookAtDialog(look, 'overlay-unsearched', overlay, () => app.press('Return'));
});

test('the overlay', FULL, async ({ open }) => {
  const { app, desktop } = await open({
    prepare: (desktop) => writeSettings(desktop, { ownActions: [ACTION] }),
  });
  const look = await startTour(app);
  await desktop.setWallpaper(await paper());
  const overlay = await app.page('overlay');
  await app.startSnip();
  await look('overlay-hint', overlay);
  await app.select(AREA);
  await app.waitForToolbar();
  await lookAtTooltip(look, 'overlay', overlay, 'Text, codes and secrets');
  await lookAtMenus(look, 'overlay', overlay, ['More tools', 'Text, codes and secrets', 'More']);
  await lookAtKeys(look, 'overlay', overlay);
  await lookAtDialog(look, 'overlay-codes', overlay, async () => {
    await app.press('q');
    await expect(overlay.getByRole('dialog', { name: 'Codes', exact: true })).toBeVisible(SLOW);
  });
  await lookAtDialog(look, 'overlay-find', overlay, async () => {
    await app.press('ctrl+f', '1');
    await expect(overlay.getByText(/\d match/)).toBeVisible(SLOW);
  });
  await app.press('h');
  await expect(overlay.locator('.secrets-report')).toBeVisible(SLOW);
  await app.press('r');
  await look('overlay-secrets', overlay);
  await lookAtMenus(look, 'overlay', overlay, ['Custom colour']);
  await lookAtDialog(look, 'overlay-discard', overlay, () => button(overlay, 'Cancel').click());
});

test('the editor, and what it leads to', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const look = await startTour(app);
  const file = join(desktop.home, 'foto.png');
  await writePng(await paper(), file);
  const { page: editor } = await editFile(app, file);
  await look('editor', editor);
  await app.press('shift+f');
  await button(editor, 'Sunset').click();
  await look('editor-frame', editor);
  await app.press('shift+f', 'shift+x');
  await look('editor-cut', editor);
  await lookAtKeys(look, 'editor', editor);

  await shrink(app, editor);
  await look('editor-small-cut', editor);
  await app.press('v');
  await look('editor-small', editor);
  await lookAtMenus(look, 'editor-small', editor, ['Scale', 'Rotate and flip', 'Add a picture', 'More']);
  await button(editor, 'Crop').click();
  await look('editor-small-crop', editor);
  await app.press('r', 'shift+s');
  await editor.getByRole('dialog').getByRole('button', { name: '50%', exact: true }).click();
  await look('editor-small-style', editor);
  await lookAtDialog(look, 'editor-small-closing', editor, () => app.press('ctrl+w'));
  const input = await editor.context().newCDPSession(editor);
  const drag = { x: 240, y: 200, data: { items: [], files: [file], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver'])
    await input.send('Input.dispatchDragEvent', { type, ...drag });
  await look('editor-small-drop', editor, {
    prepare: () => expect(editor.locator('.drop-zone.over')).toBeVisible(),
  });
  await input.send('Input.dispatchDragEvent', { type: 'dragCancel', ...drag });

  await app.press('ctrl+p');
  await app.waitForFocus('Print snip');
  const print = await app.page('print');
  await shrink(app, print);
  await look('print', print);
  await lookAtKeys(look, 'print', print);
  await app.closeWindow('Print snip');

  await app.waitForFocus('foto.png - Blitsnip editor');
  await app.saveAs(join(desktop.home, 'foto.bmp'), 'ctrl+shift+b');
  await app.waitForFocus('BMP depth');
  await look('depth', await app.page('depth'), { usersOwn: ['foto.bmp'] });
});

test('the history', FULL, async ({ open }) => {
  const { app } = await open({
    async prepare(desktop) {
      await fillHistory(desktop, 5, await paper());
      writeFileSync(join(historyFolderOf(desktop), '20230101T000000000-abcdef.snip'), 'x');
    },
  });
  const look = await startTour(app);
  const history = await openWindow(app, 'history');
  const stop = { usersOwn: ['<b>Window</b> no'] };
  await expect(history.getByRole('option')).toHaveCount(5);
  await look('history', history, stop);
  await shrink(app, history);
  await look('history-small', history, stop);
  await lookAtKeys(look, 'history', history, stop);
  for (const [name, key] of [
    ['history-menu', 'shift+F10'],
    ['history-name', 'F2'],
  ]) {
    await app.press(key);
    await expect(history.getByRole('dialog')).toBeVisible();
    await look(name, history, stop);
    await app.press('Escape');
  }
  await app.press('space', 'Right', 'space');
  await expect(history.getByText('2 snips are ticked')).toBeVisible();
  await look('history-ticked', history, stop);
  await history.getByRole('searchbox').fill('zzz');
  await look('history-no-match', history);
  await history.getByRole('searchbox').fill('');
  await app.press('Down', 'Escape', 'ctrl+shift+Delete');
  await expect(history.getByRole('dialog')).toBeVisible();
  await look('history-delete', history, stop);
  await button(history.getByRole('dialog'), 'Delete').click();
  await button(history, 'Delete it').click();
  await button(history.getByRole('dialog'), 'Delete').click();
  await expect(history.getByText('No snips yet')).toBeVisible();
  await look('history-empty', history);
});

test('the card, the countdown and the scrolling panel', FULL, async ({ open }) => {
  const { app, desktop } = await open({
    prepare: (desktop) => writeSettings(desktop, { ownActions: [ACTION], format: 'bmp' }),
  });
  const look = await startTour(app);
  await app.startSnip();
  await app.select(AREA);
  await app.save();
  const card = await heldMessage(app);
  const stop = { usersOwn: [desktop.home, 'Blitsnip_'] };
  await look('card', card, stop);
  await lookAtTooltip(look, 'card', card, 'Show in folder', stop);
  await button(card, 'Send to').click();
  await button(card, ACTION.name).click();
  await expect(async () =>
    expect(await (await app.page('toast')).innerText('h1')).toMatch(/failed/),
  ).toPass();
  const failed = await heldMessage(app);
  await look('card-failed', failed, stop);
  await Promise.all([failed.waitForEvent('close'), app.clickButton(failed, 'Dismiss')]);

  const delayed = startCommand(desktop, 'full', '-r', '-d', '60000');
  const countdown = await app.page('countdown');
  await expect(countdown.getByRole('timer')).toBeVisible();
  await look('countdown', countdown);
  await app.clickButton(countdown, 'Cancel');
  await delayed.ended;

  for (const [name, area] of [
    ['column', AREA],
    ['bar', { x: 10, y: 10, width: 1250, height: 500 }],
  ]) {
    await app.startSnip('ctrl+shift+Print');
    await app.select(area);
    const panel = await app.page('scrolling');
    await expect(panel.getByRole('status')).toContainText('Scroll at your own pace', SLOW);
    await desktop.setWallpaper(noise(SCREEN, area.x));
    await expect(panel.getByRole('status')).toContainText('uncertain join');
    await look(`scrolling-${name}`, panel);
    await Promise.all([panel.waitForEvent('close'), app.clickButton(panel, 'Discard')]);
  }
});

test('a pin, and copying text', FULL, async ({ open }) => {
  const { app } = await open();
  const look = await startTour(app);
  await app.startSnip();
  await app.select({ ...AREA, width: 345 });
  await app.press('ctrl+t');
  await app.waitForFocus('Blitsnip pin');
  const pin = await app.page('pin');
  await app.press('bracketleft');
  await pin.locator('.pin-tools button').first().focus();
  await pin.locator('.pin-tools').hover({ force: true });
  await look('pin', pin);
  await app.press('F1');
  await app.waitForFocus('Pin shortcuts');
  await look('pin-keys', await app.page('pin-keys'));
  await app.closeWindow('Pin shortcuts');
  await pin.keyboard.press('t');
  const tab = await app.page('pin-tab');
  await expect(tab.getByRole('button')).toBeVisible();
  await look('pin-tab', tab);

  await app.clickButton(await openHome(app), 'Copy text');
  await app.waitForOverlay();
  // It would be gone in a moment.
  await app.electron.evaluate(({ BrowserWindow: { prototype } }) => {
    const { destroy } = prototype;
    prototype.destroy = function () {
      if (this.getTitle() !== 'Blitsnip is reading') destroy.call(this);
    };
  });
  await app.select({ x: 900, y: 500, width: 60, height: 40 });
  await look('no-text', await heldMessage(app));
  await look('reading', await app.page('reading'));
});

test('recording and its review', FULL, async ({ open }) => {
  const { app, desktop } = await open({
    prepare: (desktop) => writeSettings(desktop, { recordCountdown: 10, recordFps: 15 }),
  });
  const look = await startTour(app);
  await desktop.setWallpaper(await paper());
  async function countDownFor(area) {
    await app.startSnip(RECORD_KEY);
    await app.select(area);
    const bar = await app.page('recording-bar');
    await expect(bar.getByRole('timer')).toBeVisible();
    return bar;
  }
  const hinting = await countDownFor(SCREEN);
  await look('bar-hint', hinting);
  await Promise.all([hinting.waitForEvent('close'), app.clickButton(hinting, 'Cancel')]);

  const bar = await countDownFor({ ...AREA, width: 320, height: 200 });
  await look('bar-countdown', bar);
  await button(bar, 'Microphone').click();
  await button(bar, 'Rings on clicks').hover();
  await look('bar-switch', bar);
  await button(bar, 'Start').click();
  await expect(bar.getByRole('status')).toHaveText('No microphone was found.');
  await look('bar-warning', bar);
  await button(bar, 'Discard').click();
  await look('bar-discard', bar);
  await button(bar, 'Keep').click();
  await button(bar, 'Stop').click();

  await app.waitForFocus(REVIEW);
  const lost = await app.electron.browserWindow(await app.page('review'));
  await lost.evaluate((window) => window.webContents.forcefullyCrashRenderer());
  await app.waitForToast();
  const offer = await app.page('toast');
  await look('toast-buttons', offer);
  await app.clickButton(offer, 'Open');

  await app.waitForFocus(REVIEW);
  const review = await app.page('review');
  await shrink(app, review);
  await app.press('b');
  await look('review', review);
  await lookAtKeys(look, 'review', review);
  await lookAtDialog(look, 'review-closing', review, () => app.press('ctrl+w'));
  await app.press('ctrl+s');
  await expect(review.getByText(/^Saved, /)).toBeVisible(SLOW);
  await look('review-saved', review, { usersOwn: [await review.locator('.file').getAttribute('title')] });
});

test('a guide and its window', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const look = await startTour(app);
  await desktop.setWallpaper(await paper());
  await app.startSnip();
  await app.select(SCREEN);
  await app.press('shift+g');
  await waitForGuideBar(desktop);
  const bar = await app.page('guide-bar');
  await app.click({ x: 500, y: 400 });
  await expect.poll(() => stepsOnDisk(desktop), SLOW).toMatchObject([{ caption: 'Click the marked place' }]);
  await look('guide-bar', bar);
  await app.clickButton(bar, 'Stop');

  await app.waitForFocus(GUIDE_WINDOW);
  const guide = await app.page('guide');
  await expect(guide.locator('.step-list img')).toHaveCount(2, SLOW);
  const stop = { usersOwn: ['Click the marked place', 'The result'] };
  await look('guide', guide, stop);
  await shrink(app, guide);
  await look('guide-small', guide, stop);
  await lookAtDialog(look, 'guide-add', guide, () => button(guide, 'Add step').click(), stop);
  await guide.locator('.viewport').focus();
  for (const [name, keys] of Object.entries({
    keys: 'F1',
    word: 'ctrl+shift+f',
    snips: 'ctrl+h',
    closing: 'ctrl+w',
  }))
    await lookAtDialog(look, `guide-${name}`, guide, () => app.press(keys), stop);
});

waylandTest('the note on consent, in GNOME', FULL, async ({ open }) => {
  const { desktop, launch } = await open('GNOME', { consented: false });
  const app = await launch();
  startCommand(desktop, 'gui');
  const consent = await app.page('consent');
  await expect(consent.getByRole('heading')).toBeVisible();
  // The note at its longest, which only an app in a scope of systemd's would show by itself.
  const view = { commandToAllow: commandToAllow('blitsnip') };
  const window = await app.electron.browserWindow(consent);
  await window.evaluate(({ webContents }, view) => webContents.send('event:consent:show', view), view);
  await expect(consent.locator('code')).toBeVisible();
  const look = lookingWith((language) => writeSettings(desktop, { language }));
  await look('consent', consent, { usersOwn: [view.commandToAllow] });
});
