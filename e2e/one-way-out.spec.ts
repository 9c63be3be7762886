// Every mode, with every way of hiding at once, against every action.
import { setTimeout as sleep } from 'node:timers/promises';
import { ACTION_IDS, actionsIn } from '../core/tables/actions.ts';
import { MODE_IDS } from '../core/tables/modes.ts';
import { POLL } from './support/app/app.ts';
import { copiedText } from './support/app/card.ts';
import { editorAfter } from './support/app/editor.ts';
import { GUIDE_WINDOW, stepsOnDisk, waitForGuideBar } from './support/app/guide.ts';
import { KEEP, OUTPUTS, sentPictures, storedBy } from './support/app/outputs.ts';
import { REVIEW, stopRecording, waitForBorder } from './support/app/recording.ts';
import {
  coverSecrets,
  expectNoSecret,
  KEPT_WORD,
  SECRETS,
  showSecrets,
  SLOW,
  TITLE,
  WINDOW,
} from './support/app/secrets-scene.ts';
import { writeSettings } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';

const EDITOR = 'Blitsnip editor';
const SETTINGS = {
  nameTemplate: '{title} {counter}',
  ownActions: [KEEP],
  afterCapture: ['annotate', 'send:Keep'],
  hotkeys: { text: ['Ctrl+Alt+T'] },
  recordCountdown: 0,
  recordCursor: false,
  recordFps: 15,
  card: false,
};
const LOOP = [
  [130, 20],
  [880, 20],
  [880, 540],
  [20, 540],
  [20, 130],
].map(([x, y]) => ({ x, y }));

const OUTLINES = {
  ellipse: (app) => app.select(WINDOW).then(() => app.press('o')),
  async loop(app) {
    const position = (await app.page('overlay')).getByTestId('position');
    await app.press('f');
    // Moves that come in a burst reach the page as one.
    for (const [index, { x, y }] of LOOP.entries()) {
      await app.desktop.xdotool('mousemove', x, y, ...(index === 0 ? ['mousedown', 1] : []));
      await expect(position).toHaveText(`${x}, ${y}`);
    }
    await app.desktop.xdotool('mouseup', 1);
  },
};

async function region(app, outline) {
  await app.startSnip();
  await OUTLINES[outline](app);
}

const byHotkey = (keys) => (app) => app.startSnip(keys).then(() => app.press('o'));
const toEditor = (app) => editorAfter(app, EDITOR, () => app.press('ctrl+e'));

/** `select` leaves the overlay with an outline. `take` leads on to the window that has the actions. */
const MODES = {
  region: { select: region, take: toEditor, outlines: ['ellipse', 'loop'] },
  allScreens: { select: byHotkey('shift+Print'), take: toEditor },
  activeWindow: { select: byHotkey('alt+Print'), take: toEditor },
  lastRegion: {
    async select(app) {
      await app.startSnip();
      await app.select(WINDOW);
      await toEditor(app);
      await app.press('ctrl+w');
      await app.clickButton(await app.page('editor'), 'Discard');
      await app.waitForFocus(TITLE);
      await byHotkey('ctrl+Print')(app);
    },
    take: toEditor,
  },
  scrolling: {
    select: region,
    async take(app) {
      await app.press('l');
      await expect.poll(() => app.visibleWindows('Blitsnip scrolling capture'), POLL).toHaveLength(1);
      await editorAfter(app, EDITOR, () => app.press('Escape'));
    },
  },
  record: {
    select: region,
    outlines: ['ellipse', 'loop'],
    async take(app) {
      await app.press('shift+r');
      await waitForBorder(app.desktop);
      await sleep(300);
      await stopRecording(app);
    },
  },
  guide: {
    select: region,
    async take(app) {
      await app.press('shift+g');
      await waitForGuideBar(app.desktop);
      await app.press('Print');
      await expect.poll(() => stepsOnDisk(app.desktop), POLL).toHaveLength(1);
      await app.clickButton(await app.page('guide-bar'), 'Stop');
      await (await app.page('guide')).getByRole('radio', { name: 'HTML' }).click(SLOW);
    },
  },
};

const WINDOWS = { record: ['review', REVIEW, 'mp4'], guide: ['guide', GUIDE_WINDOW, 'html'] };

function expectAllHidden(pictures, name) {
  expect(pictures.length, name).toBeGreaterThan(0);
  for (const picture of pictures) expectNoSecret(picture, name);
}

const scene = {
  prepare(desktop) {
    writeSettings(desktop, SETTINGS);
    return showSecrets(desktop);
  },
};

test('the table has every mode and every action', () => {
  expect([...Object.keys(MODES), 'text'].sort()).toEqual([...MODE_IDS].sort());
  expect([...Object.keys(OUTPUTS), 'edit'].sort()).toEqual([...ACTION_IDS].sort());
});

for (const [mode, { select, take, outlines = ['ellipse'] }] of Object.entries(MODES)) {
  for (const outline of outlines) {
    test(`${mode} (${outline}): no action and no store gets what was hidden`, async ({ open }) => {
      const { app } = await open(scene);
      await select(app, outline);
      await coverSecrets(app);
      await take(app);
      const [kind, title, extension] = WINDOWS[mode] ?? ['editor', EDITOR, 'png'];
      const page = await app.page(kind);
      await app.clickButton(page, mode === 'record' ? 'Send to' : 'More');
      await app.press('End', 'Return');
      expectAllHidden(await sentPictures(app), 'an own action');
      const offered = actionsIn(kind).map(({ id }) => id);
      for (const action of Object.keys(OUTPUTS).filter((id) => offered.includes(id))) {
        await app.waitForFocus(title);
        await expect(page.locator('dialog')).toHaveCount(0);
        await expect(page.getByRole('button', { name: 'Save', exact: true })).toBeEnabled();
        expectAllHidden(await OUTPUTS[action](app, extension), action);
      }
      const { pictures, words } = await storedBy(app);
      expectAllHidden(pictures, 'the stores');
      expect(words + app.savedFiles().join()).not.toContain(TITLE);
    });
  }
}

test("the overlay's own list of actions gets nothing hidden, and has the title where nothing is", async ({
  open,
}) => {
  const { app, desktop } = await open(scene);
  writeSettings(desktop, { ...SETTINGS, afterCapture: ['annotate', 'copy', 'save', 'send:Keep'] });
  await region(app, 'ellipse');
  await coverSecrets(app);
  const saved = await app.save('Return');
  expectAllHidden([
    saved,
    await app.clipboardPicture(),
    ...(await sentPictures(app)),
    ...(await storedBy(app)).pictures,
  ]);
  expect(app.savedFiles().join()).not.toContain(TITLE);

  await region(app, 'ellipse');
  await app.save();
  expect(app.savedFiles().join()).toContain(TITLE);
});

test('text: no word that was hidden is copied', async ({ open }) => {
  const { app } = await open(scene);
  const hiddenAmong = async (ways) => {
    await expect.poll(() => copiedText(app), SLOW).toContain(KEPT_WORD);
    const text = await copiedText(app);
    await app.electron.evaluate(({ clipboard }) => clipboard.clear());
    return ways.filter((way) => !text.includes(SECRETS[way].text));
  };
  await app.startSnip('ctrl+alt+t');
  await app.press('o');
  await app.select(WINDOW);
  expect(await hiddenAmong(Object.keys(SECRETS))).toEqual(['outline', 'crop']);

  await region(app, 'ellipse');
  await coverSecrets(app);
  await app.press('x');
  expect(await hiddenAmong(Object.keys(SECRETS))).toEqual(Object.keys(SECRETS));
});
