import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compose, createBitmap, crop } from '../core/pixels/bitmap.ts';
import { userDataOf } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { copyFromEditor, editFile, offerPicture, painted } from './support/app/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { fillHistory, historyFiles } from './support/app/history.ts';
import { drawCode, drawText } from './support/pictures/lettering.ts';
import { countDifferences, writePng } from './support/pictures/pictures.ts';
import { openPanel } from './support/programs/programs.ts';
import { chooseFromTray } from './support/hands/tray.ts';
import { openWindow } from './support/app/windows.ts';

const SLOW = { timeout: 30_000 };
const AREA = { x: 100, y: 100, width: 700, height: 400 };
const LINK = 'https://example.org/ticket?id=7';

function page(size, ...pieces) {
  const paper = createBitmap(size, 'rgba');
  paper.data.fill(255);
  const origin = { x: 0, y: 0 };
  const placed = pieces.map(([x, y, bitmap]) => ({ origin: { x, y }, bitmap }));
  return compose([{ origin, bitmap: paper }, ...placed], { ...origin, ...size });
}

const copied = (app) => app.clipboard('UTF8_STRING').then(String, () => '');
const headers = (desktop) =>
  historyFiles(desktop).map((path) => JSON.parse(readFileSync(path, 'utf8').split('\n')[0]));
const setSettings = (desktop, settings) =>
  writeFileSync(join(userDataOf(desktop), 'settings.json'), JSON.stringify(settings));

test('the overlay hides secrets, and reads only what is left in the selection', async ({ open }) => {
  const { app, desktop } = await open();
  const screen = page(
    { width: 1280, height: 720 },
    [120, 120, await drawText('Quarterly report')],
    [120, 200, await drawText('maria.lopez@example.com')],
    [120, 600, await drawText('Outside words')],
    [600, 150, await drawCode('QRCODE', LINK, '--scale=2')],
  );
  await desktop.setWallpaper(screen);
  const overlay = await app.page('overlay');
  await app.startSnip();
  await app.select(AREA);

  // One command, so that it all arrives while the engine loads: every way to export, then Esc.
  const doubleClick = ['mousemove', 200, 400, 'click', '--repeat', 2, '--delay', 10, 1];
  await desktop.xdotool('key', 'h', 'Return', ...doubleClick, 'key', 'Return', 'ctrl+s', 'Escape');
  await expect(overlay.getByRole('alert')).toContainText('has hidden nothing');
  expect(app.savedFiles()).toEqual([]);

  await app.press('q');
  await expect(overlay.getByRole('dialog', { name: 'Codes' })).toContainText(LINK, SLOW);
  await expectAccessible(overlay);
  await app.clickButton(overlay, 'Copy content');
  await expect.poll(() => copied(app)).toBe(LINK);
  await app.press('Escape');
  await expect(overlay.getByRole('dialog')).toHaveCount(0);

  await app.press('h');
  await expect(overlay.locator('.secrets-report')).toContainText('E-mail address × 1', SLOW);
  await expect(overlay.locator('.secrets-report')).toContainText('can miss things');
  await expectAccessible(overlay);
  await app.press('x');
  let text;
  await expect.poll(async () => (text = await copied(app)), SLOW).toContain('Quarterly report');
  expect(text).not.toMatch(/maria|Outside/);
  await expect(overlay.getByRole('dialog')).toHaveCount(0);

  const picture = await app.save();
  const address = crop(picture, { x: 35, y: 116, width: 180, height: 10 });
  expect(new Set(new Uint32Array(address.data.buffer)).size).toBe(1);
  const heading = { x: 20, y: 20, width: 200, height: 50 };
  expect(countDifferences(crop(picture, heading), crop(screen, { ...heading, x: 120, y: 120 }))).toBe(0);
});

test('a secret is hidden whole, though a box covers half of it or the selection leaves out its label', async ({
  open,
}) => {
  const { app, desktop } = await open();
  const [key, password] = await Promise.all(
    ['sk_live_51Hq8ZkLm3Xv9TbR', 'Password: walnut-tree'].map((text) => drawText(text)),
  );
  await desktop.setWallpaper(page({ width: 1280, height: 720 }, [200, 200, key], [20, 300, password]));
  const overlay = await app.page('overlay');
  await app.startSnip();
  await app.select(AREA);
  await app.press('b');
  await app.select({ x: 190, y: 150, width: Math.round(0.7 * key.width), height: 50 + (key.height >> 1) });

  await app.press('h');
  await expect(overlay.locator('.secrets-report')).toContainText('Added 2 boxes', SLOW);
  await app.press('h');
  await expect(overlay.locator('.secrets-report')).toContainText('No secrets', SLOW);

  const picture = await app.save();
  // Letters have grey edges, and boxes have none.
  const [keyRow, valueRow] = [
    { x: 90, y: 90, width: 500, height: 70 },
    { x: 70, y: 190, width: 400, height: 70 },
  ];
  for (const row of [keyRow, valueRow])
    expect(new Set(new Uint32Array(crop(picture, row).data.buffer)).size).toBe(2);
});

test('the editor covers a pasted secret and an own pattern as one undo step', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  setSettings(desktop, { secretPatterns: ['EMP-\\d{6}'], theme: 'dark' });
  const [file, pasted] = [join(desktop.home, 'staff.png'), join(desktop.home, 'pasted.png')];
  await writePng(page({ width: 600, height: 300 }, [10, 10, await drawText('Badge EMP-482913')]), file);
  await writePng(await drawText('Server 192.168.14.27'), pasted);
  const editor = await editFile(app, file);
  await offerPicture(app, pasted);
  await app.press('ctrl+v');
  await expect(editor.page.getByTestId('announcement')).toContainText('Pasted image');
  const before = await copyFromEditor(app);

  await app.press('h');
  const report = editor.page.locator('.secrets-report');
  await expect(report).toContainText(/Your pattern × 1.*IP address × 1/, SLOW);
  expect(countDifferences(await copyFromEditor(app), before)).toBeGreaterThan(2000);
  await app.press('ctrl+z');
  await expect(report).toHaveCount(0);
  expect(countDifferences(await copyFromEditor(app), before)).toBe(0);
});

test(
  'the tray copies text, and the history is indexed only while that is switched on',
  FULL,
  async ({ open }) => {
    const words = await drawText('Walrus invoice');
    const { app, desktop } = await open({
      async prepare(desktop) {
        await openPanel(desktop);
        await fillHistory(desktop, 1, words);
      },
    });
    setSettings(desktop, { historyText: true });
    await desktop.setWallpaper(page({ width: 1280, height: 720 }, [120, 120, words]));
    await expect.poll(() => headers(desktop)[0].texts.recognised, SLOW).toBe('Walrus invoice');

    await chooseFromTray(app, 'Copy text');
    await app.waitForOverlay();
    await app.select(AREA);
    await expect.poll(() => copied(app), SLOW).toBe('Walrus invoice');

    setSettings(desktop, { historyText: false });
    await expect.poll(() => headers(desktop).map(({ texts }) => texts)).toEqual([{ annotations: 'Café0.' }]);
  },
);

test(
  'a redaction takes the old text and the title out of the history and the name',
  FULL,
  async ({ open }) => {
    const words = page({ width: 400, height: 200 }, [
      10,
      10,
      await drawText('Walrus invoice\nmaria@example.com'),
    ]);
    const { app, desktop } = await open({ prepare: (desktop) => fillHistory(desktop, 1, words) });
    setSettings(desktop, { historyText: true, nameTemplate: 'Snip {title}' });
    await expect.poll(() => headers(desktop)[0].texts.recognised, SLOW).toContain('maria');
    const history = await openWindow(app, 'history');
    await app.press('ctrl+f');
    await desktop.xdotool('type', 'walrus');
    await history.getByRole('option').dblclick();
    const editor = await app.page('editor');
    await painted(editor);
    await app.waitForFocus('Blitsnip editor');
    await app.press('h');
    await expect(editor.locator('.secrets-report')).toContainText('Added 1 box', SLOW);
    await app.press('ctrl+s');
    await expect.poll(() => headers(desktop)[0].texts.recognised, SLOW).toBe('Walrus invoice');
    expect(JSON.stringify(headers(desktop))).not.toMatch(/maria|Window/);
    expect(app.savedFiles().map((path) => basename(path))).toEqual([expect.not.stringContaining('Window')]);
  },
);

test('text is copied in every language that is ticked, and the folder adds ticks', async ({ open }) => {
  const { app, desktop } = await open();
  const text = 'Größe und Maße\nОткрыть папку\n通知の設定を変更しました\n请选择保存文件的位置';
  const drawn = await drawText(text, 'black', 'white', { font: 'Noto-Sans-CJK-JP', size: 18 });
  await desktop.setWallpaper(page({ width: 1280, height: 720 }, [120, 120, drawn]));
  const copyText = async () => {
    await app.startSnip();
    await app.select(AREA);
    await app.press('x');
  };
  await copyText();
  await expect.poll(() => copied(app), SLOW).toBe(text);
  await app.press('Escape');

  writeFileSync(join(desktop.home, 'pol.traineddata'), '');
  setSettings(desktop, { languageFolder: desktop.home });
  const settings = await openWindow(app, 'settings');
  await settings.getByRole('tab', { name: 'Text and secrets' }).click();
  const ticks = settings.getByRole('group', { name: 'Languages' });
  await expect(ticks.getByRole('checkbox', { name: 'Polish' })).not.toBeChecked();
  await expect(ticks.getByRole('checkbox', { checked: true })).toHaveCount(8);
  await ticks.getByRole('checkbox', { name: 'Russian' }).click();
  await expect(ticks.getByRole('checkbox', { name: 'Russian' })).not.toBeChecked();
  await expectAccessible(settings);
  await settings.close();
  await copyText();
  await expect.poll(() => copied(app), SLOW).toBe(text.replace('Открыть папку\n', ''));
});

test('the settings name a bad pattern', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const settings = await openWindow(app, 'settings');
  await settings.getByRole('tab', { name: 'Text and secrets' }).click();
  await settings.getByRole('textbox', { name: 'Your own patterns' }).click();
  await desktop.xdotool('type', 'room (12');
  await expect(settings.getByRole('alert')).toContainText('The pattern room (12 is not');
  await expectAccessible(settings);
});

test('the toolbar keeps to one row on the screen at 200%', async ({ open }) => {
  const { app } = await open({ scale: 2 });
  const overlay = await app.page('overlay');
  await app.startSnip();
  await app.select({ x: 100, y: 60, width: 600, height: 200 });
  await expect(overlay.locator('.toolbar-row')).toBeInViewport({ ratio: 1 });
  expect((await overlay.locator('.toolbar-row').boundingBox()).height).toBeLessThan(56);
});

test('a screen full of text is copied as a table', FULL, async ({ open }) => {
  const { app, desktop } = await open({ debugger: false });
  const cell = await drawText('Quarterly report for the board');
  await desktop.setWallpaper(page({ width: 320, height: 40 }, [0, 0, cell]));
  await app.startSnip();
  await app.select({ x: 0, y: 0, width: 1280, height: 720 });
  await app.press('x');
  const row = Array(4).fill('Quarterly report for the board').join('\t');
  await expect.poll(() => copied(app), SLOW).toBe(Array(18).fill(row).join('\n'));
});
