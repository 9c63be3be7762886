import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogueOf, languageTags } from '../build/bundle/languages.ts';
import { electronCommand } from '../build/electron/command.ts';
import { ensureElectron } from '../build/electron/index.ts';
import { DIST } from '../build/paths.ts';
import de from '../core/language/languages/de.ts';
import en from '../core/language/languages/en.ts';
import ja from '../core/language/languages/ja.ts';
import { App, userDataOf } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { dropFile, editFile } from './support/app/editor.ts';
import { misfitsIn } from './support/app/fitting.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { fillHistory } from './support/app/history.ts';
import { noise, writePng } from './support/pictures/pictures.ts';
import { englishIn } from './support/app/tour.ts';
import { openHome, openWindow, writeSettings } from './support/app/windows.ts';

const PICTURE = noise({ width: 300, height: 200 }, 1);

/** The fonts that Chromium has really drawn an element's text with. */
async function fontsOf(page, selector) {
  const tools = await page.context().newCDPSession(page);
  const { root } = await tools.send('DOM.getDocument');
  await tools.send('CSS.enable');
  const { nodeId } = await tools.send('DOM.querySelector', { nodeId: root.nodeId, selector });
  const { fonts } = await tools.send('CSS.getPlatformFontsForNode', { nodeId });
  return fonts.map(({ familyName }) => familyName);
}

test("the app follows the system's language, until the setting names another", async ({ open }) => {
  const { app, desktop } = await open({ env: { LANG: 'de_DE.UTF-8' } });
  const home = await openHome(app);
  await expect(home.getByRole('heading')).toHaveText(de['home.title']);
  await expect(home.getByRole('button', { name: de['mode.scrolling'] })).toContainText('StrgUmschaltDruck');
  expect(await misfitsIn(home)).toEqual([]);
  writeSettings(desktop, { language: 'ja' });
  await expect(home.getByRole('heading')).toHaveText(ja['home.title']);
  expect(await englishIn(home)).toEqual([]);
});

test('LANGUAGE comes before LANG, and each script gets a font of its own', FULL, async ({ open }) => {
  const { app, desktop } = await open({ env: { LANG: 'de_DE.UTF-8', LANGUAGE: 'sv:ja' } });
  const home = await openHome(app);
  await expect(home.getByRole('heading')).toHaveText(ja['home.title']);
  expect(await fontsOf(home, 'h1')).toEqual(['Noto Sans CJK JP']);
  writeSettings(desktop, { language: 'zh-CN' });
  await expect.poll(() => fontsOf(home, 'h1')).toEqual(['Noto Sans CJK SC']);
});

test('the checks of the tour find what is cut off, overlaps or is English', FULL, async ({ open }) => {
  const { app } = await open({ env: { LANGUAGE: 'ja' } });
  const home = await openHome(app);
  for (const [selector, style, fault] of [
    ['h1', 'width: 60px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis', 'is cut off by h1'],
    ['h1', 'height: 8px; overflow: hidden', 'is cut off by h1'],
    ['footer .primary', 'width: 8px; padding: 0', 'sticks out of button'],
    ['h1', 'position: fixed; left: 480px; white-space: nowrap', 'is outside the window'],
    ['h1', 'width: 30px; overflow-wrap: anywhere', '“Blitsnip” is broken in two'],
    ['h1', 'margin-bottom: -30px', 'overlaps'],
  ]) {
    const restyle = (text) =>
      home.locator(selector).evaluate(({ style }, css) => (style.cssText = css), text);
    await expect.poll(() => misfitsIn(home)).toEqual([]);
    await restyle(style);
    expect(await misfitsIn(home)).toContainEqual(expect.stringContaining(fault));
    await restyle('');
  }
  await home.locator('h1').evaluate((heading, text) => (heading.textContent = text), en['home.title']);
  await home.locator('nav').evaluate((nav, text) => (nav.ariaLabel = text), en['home.more']);
  expect(await englishIn(home)).toEqual([en['home.title'], en['home.more']]);
});

test('the drop-down changes all that is open at once, and loses nothing', FULL, async ({ open }) => {
  const { app, desktop } = await open({ prepare: (desktop) => fillHistory(desktop, 1, PICTURE) });
  const file = join(desktop.home, 'foto.png');
  await writePng(PICTURE, file);
  const history = await openWindow(app, 'history');
  await expect(history.getByRole('option')).toContainText(/Jan 1, 2024, 12:00\sAM/);
  await expect(history.getByRole('status')).toHaveText(/^1 snip · \d+ kB of 2 GB$/);
  const { page: editor } = await editFile(app, file);
  await app.press('ctrl+r');
  await expect(editor.getByTestId('size')).toHaveText('200 × 300');
  const settings = await openWindow(app, 'settings');
  await app.startSnip();
  await app.select({ x: 10, y: 10, width: 50, height: 50 });
  await app.press('Return');
  await app.waitForToast();
  const toast = await app.page('toast');
  // Under the pointer it stays.
  await toast.mouse.move(40, 30);
  await expect(toast.getByRole('heading')).toHaveText(en['toast.copied']);
  await app.electron.evaluate(({ Tray }) => {
    const { setContextMenu } = Tray.prototype;
    Tray.prototype.setContextMenu = function (menu) {
      globalThis.trayLabels = menu.items.map(({ label }) => label);
      setContextMenu.call(this, menu);
    };
  });

  await app.waitForFocus(en['title.settings']);
  await settings.getByRole('combobox', { name: 'Language' }).focus();
  await app.press('d');
  await app.waitForFocus(de['title.settings']);
  await expect(settings.getByRole('combobox', { name: de['settings.language'] })).toBeFocused();
  await expect(toast.getByRole('heading')).toHaveText(de['toast.copied']);
  expect(await app.electron.evaluate(() => globalThis.trayLabels)).toEqual(
    expect.arrayContaining([de['mode.region'], 'Bereich in 3 Sekunden', de['common.quit']]),
  );
  for (const title of [de['title.history'], de['title.editorOf'].replace('{name}', 'foto.png')])
    expect(await app.visibleWindows(title)).toHaveLength(1);
  await expect(history.getByRole('option').last()).toContainText('1. Jan. 2024, 00:00');
  await expect(history.getByRole('status')).toHaveText(/^2 Ausschnitte · \d+\skB von 2\sGB$/);
  writeSettings(desktop, { language: 'de', historyLimitMb: 1500 });
  await expect(history.getByRole('status')).toContainText(/von 1,5\sGB$/);

  const undo = editor.getByRole('button', { name: de['common.undo'] });
  await expect(undo.locator('kbd')).toHaveText(['Strg', 'Z']);
  await undo.click();
  await expect(editor.getByTestId('size')).toHaveText('300 × 200');
});

test('an error is German in the app, and English for the command and the log', FULL, async ({ open }) => {
  const { app, desktop } = await open({ prepare: (desktop) => writeSettings(desktop, { language: 'de' }) });
  Object.assign(desktop.env, { LANG: 'de_DE.UTF-8', LANGUAGE: 'de' });
  const [whole, damaged] = ['whole.png', 'damaged.png'].map((name) => join(desktop.home, name));
  await writePng(PICTURE, whole);
  writeFileSync(damaged, readFileSync(whole).subarray(0, 2000));
  const cutOff = (catalogue) => catalogue['picture.cutOff'].split('{')[0];

  const opened = await blitsnip(desktop, 'open', damaged);
  expect(opened).toMatchObject({ code: 1, stderr: expect.stringContaining(cutOff(en)) });
  const json = await blitsnip(desktop, 'info', '--json', damaged);
  expect(`${json.stdout}${json.stderr}`).toContain(cutOff(en));

  await blitsnip(desktop, 'open', whole);
  await app.waitForFocus(de['title.editorOf'].replace('{name}', 'whole.png'));
  const editor = await app.page('editor');
  await dropFile(editor, damaged, { x: 20, y: 200 });
  await expect(editor.getByRole('alert')).toContainText(cutOff(de));

  await openHome(app);
  await app.press('ctrl+v');
  await expect((await app.page('toast')).getByRole('heading')).toHaveText(de['problem.nothingToEdit']);
  const log = () => readFileSync(join(userDataOf(desktop), 'blitsnip.log'), { encoding: 'utf8', flag: 'a+' });
  await expect.poll(log).toContain(en['problem.nothingToEdit']);
});

test('a language that there is none of is named, in the language of the system', FULL, async ({ open }) => {
  const { app } = await open({
    env: { LANGUAGE: 'de' },
    prepare: (desktop) => writeSettings(desktop, { language: 'sv' }),
  });
  const alert = (await app.page('toast')).getByRole('alert');
  await expect(alert).toContainText(de['interfaceLanguage.unknown'].replace('{tag}', 'sv'));
  await expect(alert).toContainText('ja (日本語)');
});

for (const [language, files] of [
  ['ja', ['index.json', 'ja.json']],
  ['system', ['index.json']],
])
  test(`with the language “${language}”, no other is read`, FULL, async () => {
    const desktop = await startDesktop();
    try {
      writeSettings(desktop, { language });
      const trace = join(desktop.home, 'trace');
      const command = [(await ensureElectron()).executable, ...electronCommand().args];
      desktop.spawn('strace', [
        '-D',
        '-f',
        '--seccomp-bpf',
        '-e',
        'trace=open,openat',
        '-o',
        trace,
        ...command,
      ]);
      const app = new App(desktop);
      await app.waitForFocus('Blitsnip');
      await app.press('ctrl+comma');
      await app.waitForFocus((language === 'ja' ? ja : en)['title.settings']);
      const [, ...opened] = readFileSync(trace, 'utf8').split(`${join(DIST, 'languages')}/`);
      // The settings list the languages by their names, which are in the index.
      expect([...new Set(opened.map((rest) => rest.split('"')[0]))]).toEqual(files);
    } finally {
      await desktop.stop();
    }
  });

test("no page's script holds a catalogue, and the main process has English alone", FULL, async () => {
  const pages = readdirSync(join(DIST, 'renderer')).filter((name) => name.endsWith('.js'));
  expect(pages).toContain('overlay.js');
  const unescaped = (text) =>
    text.replace(/\\(?:u(\w{4})|x(\w\w))/g, (_, long, short) =>
      String.fromCharCode(parseInt(long ?? short, 16)),
    );
  const samples = await Promise.all(
    languageTags().map(async (tag) => [tag, (await catalogueOf(tag))['home.pressKey']]),
  );
  function languagesIn(...path) {
    const script = unescaped(readFileSync(join(DIST, ...path), 'utf8'));
    return samples.filter(([, sample]) => script.includes(sample)).map(([tag]) => tag);
  }
  expect(pages.flatMap((name) => languagesIn('renderer', name))).toEqual([]);
  expect(languagesIn('main.cjs')).toEqual(['en']);
  expect(languagesIn('languages', 'ja.json')).toEqual(['ja']);
});
