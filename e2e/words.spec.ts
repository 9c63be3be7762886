// Text that can be clicked, selected and found.
import { join } from 'node:path';
import { decodeImage } from '../app/files/decode.ts';
import { compose, crop } from '../core/pixels/bitmap.ts';
import { POLL } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { copiedText, copySnip } from './support/app/card.ts';
import { editFile } from './support/app/editor.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { SLOW } from './support/app/secrets-scene.ts';
import { openWindow } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';
import { drawText } from './support/pictures/lettering.ts';
import { pixelAt, solid, writePng } from './support/pictures/pictures.ts';

const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };
const AREA = { x: 100, y: 100, width: 700, height: 420 };
const LINES = [
  ['Project Larkwell starts today', 120, 120],
  ['Nobody knows of Larkwell yet', 120, 160],
  ...[
    ['Team', 'Budget', 'City'],
    ['North', '4200', 'Leeds'],
    ['South', '1850', 'Bristol'],
    ['West', '7310', 'Exeter'],
  ].flatMap((cells, row) => cells.map((cell, column) => [cell, 120 + 200 * column, 300 + 44 * row])),
];
/** A point on the line that starts at this height. */
const on = (x, top) => ({ x, y: top + 21 });

async function page() {
  const pieces = await Promise.all(
    LINES.map(async ([text, x, y]) => ({ origin: { x, y }, bitmap: await drawText(text) })),
  );
  return compose([{ origin: SCREEN, bitmap: solid(SCREEN, [255, 255, 255]) }, ...pieces], SCREEN);
}

const scene = { prepare: async (desktop) => desktop.setWallpaper(await page()) };

async function select(app) {
  await app.startSnip();
  await app.select(AREA);
  return app.page('overlay');
}

async function textLeft(app) {
  await app.electron.evaluate(({ clipboard }) => clipboard.clear());
  await app.press('x');
  await expect.poll(() => copiedText(app), SLOW).not.toBe('');
  return (await copiedText(app)).split(/\s+/);
}

test('with the redact tool, a click takes the word, a stroke whole words, and a heading offers its column', async ({
  open,
}) => {
  const { app } = await open(scene);
  const overlay = await select(app);
  await app.press('b');
  await app.click(on(350, 300));
  await expect(overlay.locator('.column-offer')).toContainText('3 cells', SLOW);
  await expectAccessible(overlay);
  await app.press('shift+Return');
  await app.click(on(150, 120));
  await app.drag(on(215, 160), on(255, 161));
  expect((await textLeft(app)).join(' ')).toBe(
    'Larkwell starts today Nobody Larkwell yet Team Budget City North Leeds South Bristol West Exeter',
  );
});

test('a stroke that is drawn before the text is read grows to its words, within one undo step', async ({
  open,
}) => {
  const { app, desktop } = await open(scene);
  await select(app);
  await app.press('b');
  await app.drag(on(215, 160), on(225, 162));
  const isBlack = async () => pixelAt(await desktop.screenshot(), 235, 173).join() === '0,0,0,255';
  await expect.poll(isBlack, SLOW).toBe(true);
  await app.press('ctrl+z');
  expect(await textLeft(app)).toContain('knows');
});

test('Ctrl+F hides or highlights every match as one undo step', async ({ open }) => {
  const { app, desktop } = await open(scene);
  const path = join(desktop.home, 'page.png');
  await writePng(crop(await page(), AREA), path);
  const editor = await editFile(app, path);
  async function find(keys) {
    await app.press('ctrl+f');
    await desktop.xdotool('type', 'LARKWELL');
    await expect(editor.page.getByRole('dialog').getByRole('status')).toHaveText('2 matches', SLOW);
    await expect(editor.page.locator('.lit-words')).toHaveCount(2);
    await expectAccessible(editor.page);
    await app.press(keys);
  }
  await find('Return');
  expect((await textLeft(app)).slice(0, 7)).toEqual([
    'Project',
    'starts',
    'today',
    'Nobody',
    'knows',
    'of',
    'yet',
  ]);
  await app.press('ctrl+z');
  await find('shift+Return');
  await app.save();
  await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(1);
  expect(
    JSON.parse(readEntry(historyFiles(desktop)[0]).document).annotations.map(({ kind }) => kind),
  ).toEqual(['highlighter', 'highlighter']);
});

test('a drag selects and copies text, but none that has been hidden since it was read, and in a pin too', async ({
  open,
}) => {
  const { app } = await open(scene);
  const overlay = await select(app);
  await app.press('shift+t');
  await expect(overlay.getByTestId('announcement')).toContainText('Select text', SLOW);
  await app.drag(on(215, 120), on(150, 160));
  await expect.poll(() => copiedText(app), POLL).toBe('Larkwell starts today\nNobody');
  await app.press('b');
  await app.click(on(215, 120));
  await app.press('shift+t');
  await app.drag(on(150, 120), on(340, 120));
  await expect.poll(() => copiedText(app), POLL).toBe('Project starts today');

  await app.press('ctrl+t');
  await app.waitForFocus('Blitsnip pin');
  await app.press('shift+t');
  const pin = await app.page('pin');
  await expect(pin.locator('.pin-text')).toBeVisible(SLOW);
  await app.drag(on(150, 344), on(550, 344));
  await expect.poll(() => copiedText(app), POLL).toBe('North\t4200\tLeeds');
  await app.press('Escape');
  await expect(pin.locator('.pin-text')).toBeHidden();

  // T is one of the pin's own keys too.
  await app.press('ctrl+f');
  await expect(pin.getByRole('search').getByRole('textbox')).toBeFocused();
  await app.desktop.xdotool('type', 'th');
  await expect(pin.getByRole('search')).toContainText('2 matches');
  await expect(pin.locator('.lit-words')).toHaveCount(2);
  await expectAccessible(pin);
  await app.press('Escape');
  await expect(pin.getByRole('search')).toBeHidden();
  expect(await app.visibleWindows('Blitsnip pin')).toHaveLength(1);
});

test('Ctrl+F hides or highlights on a pin, and what is hidden stays so in its copy and on disk', async ({
  open,
}) => {
  const { app, desktop } = await open(scene);
  await select(app);
  await app.press('ctrl+t');
  await app.waitForFocus('Blitsnip pin');
  const pin = await app.page('pin');
  const [onWord, onOther] = [on(215, 120), on(125, 344)].map(({ x, y }) => ({
    x: x - AREA.x,
    y: y - AREA.y,
    width: 20,
    height: 4,
  }));
  const shadesIn = (picture, area) => new Set(new Uint32Array(crop(picture, area).data.slice().buffer)).size;
  const stored = async () => shadesIn(await decodeImage(readEntry(historyFiles(desktop)[0]).picture), onWord);
  async function find(word, count) {
    await app.press('ctrl+f');
    await expect(pin.getByRole('search').getByRole('textbox')).toBeFocused(SLOW);
    await desktop.xdotool('type', word);
    await expect(pin.getByRole('search')).toContainText(count);
  }
  async function saved(key) {
    await app.press(key);
    await expect(pin.getByRole('search')).toBeHidden();
    return app.save();
  }
  await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(1);
  const plain = await app.save();

  await find('larkwell', '2 matches');
  const hidden = await saved('Return');
  expect(shadesIn(hidden, onWord)).toBe(1);
  await expect.poll(stored, POLL).toBe(1);
  await find('larkwell', 'No match');
  await app.press('Escape');

  await find('north', '1 match');
  const highlighted = await saved('shift+Return');
  expect(crop(highlighted, onOther)).not.toEqual(crop(plain, onOther));
  expect(shadesIn(highlighted, onWord)).toBe(1);

  expect(Buffer.compare((await saved('ctrl+z')).data, hidden.data)).toBe(0);
  expect(Buffer.compare((await saved('ctrl+z')).data, plain.data)).toBe(0);
  await expect.poll(stored, POLL).toBeGreaterThan(1);
});

test("with no match, the history offers to search the pictures' text", async ({ open }) => {
  const { app, desktop } = await open(scene);
  await copySnip(app, AREA);
  await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(1);
  const history = await openWindow(app, 'history');
  await app.waitForFocus('Blitsnip history');
  await app.press('ctrl+f');
  await desktop.xdotool('type', 'larkwell');
  await app.clickButton(history, 'Search the text in the pictures');
  await expect(history.getByText('Reading the pictures: 0 of 1')).toBeVisible();
  await expect(history.getByRole('option')).toHaveCount(1, SLOW);
});
