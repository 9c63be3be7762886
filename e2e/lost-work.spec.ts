// Work outlasts a renderer process, and the app.
import { once } from 'node:events';
import { existsSync, readdirSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crop } from '../core/pixels/bitmap.ts';
import { inflate, translate } from '../core/pixels/geometry.ts';
import { launchApp, POLL, userDataOf } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { copyFromEditor, editFile, editorAfter } from './support/app/editor.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { AREA, hasRed, LAMP, onScreen, prepared, SECRET } from './support/app/recording-scene.ts';
import {
  draftsFolderOf,
  draftsOf,
  flashesIn,
  openLamp,
  painted,
  REVIEW,
  saveRecording,
  startRecording,
} from './support/app/recording.ts';
import { withSettings } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';
import { countDifferences, readPicture, solid, writePng } from './support/pictures/pictures.ts';
import { waitFor } from './support/system/wait.ts';

const EDITOR = 'Blitsnip editor';
const PIN = 'Blitsnip pin';
const GREY = [90, 90, 90];
const PICTURE = painted(AREA, GREY, [SECRET, [255, 0, 0]]);
const REDACTED = painted(AREA, GREY, [inflate(SECRET, 2), [0, 0, 0]]);

function entriesIn(desktop, name) {
  const folder = join(userDataOf(desktop), name);
  const names = existsSync(folder) ? readdirSync(folder).filter((each) => each.endsWith('.snip')) : [];
  return names.map((each) => readEntry(join(folder, each)));
}

const storedMarks = (desktop) =>
  entriesIn(desktop, 'unfinished').flatMap(({ document }) => JSON.parse(document).annotations);

async function end(app, signal) {
  const exited = once(app.electron.process(), 'exit');
  app.electron.process().kill(signal);
  await exited;
}

async function afterRestart(desktop, use) {
  const app = await launchApp(desktop);
  await use(app).finally(() => app.close());
}

async function answerOffer(app, words, answer) {
  const toast = await app.page('toast');
  await expect(toast.getByRole('alert')).toContainText(words);
  await app.waitForToast();
  await app.clickButton(toast, answer);
}

async function redact(app, editor) {
  await app.press('b');
  await app.select({ ...inflate(SECRET, 2), ...(await editor.onScreen(inflate(SECRET, 2))) });
}

const OPENINGS = {
  async 'the marks on a file'(app) {
    const path = join(app.desktop.home, 'picture.png');
    await writePng(PICTURE, path);
    return editFile(app, path);
  },
  async 'a scrolling capture'(app) {
    await app.startSnip('ctrl+shift+Print');
    await app.select(AREA);
    await expect.poll(() => app.visibleWindows('Blitsnip scrolling capture'), POLL).toHaveLength(1);
    return editorAfter(app, EDITOR, () => app.press('Escape'));
  },
};

for (const [signal, [name, opening]] of [
  ['SIGTERM', Object.entries(OPENINGS)[0]],
  ['SIGKILL', Object.entries(OPENINGS)[1]],
]) {
  test(`${name}: back after the renderer process dies, and offered after ${signal}`, async ({ open }) => {
    const { app, desktop } = await open(prepared());
    const editor = await opening(app);
    await redact(app, editor);
    await expect.poll(() => storedMarks(desktop), POLL).toHaveLength(1);
    expect(hasRed(await readPicture(entriesIn(desktop, 'unfinished')[0].source))).toBe(false);

    process.kill((await app.processesOf('editor'))[0], 'SIGKILL');
    await waitFor('the editor has gone', () => editor.page.isClosed() || undefined);
    const back = await editorAfter(app, editor.title, () => undefined);
    await expect(back.page.getByText('Unsaved')).toBeVisible();
    await app.press('r');
    await app.drag(await back.onScreen({ x: 20, y: 20 }), await back.onScreen({ x: 60, y: 60 }));
    await expect.poll(() => storedMarks(desktop), POLL).toHaveLength(2);

    await end(app, signal);
    await afterRestart(desktop, async (again) => {
      await editorAfter(again, EDITOR, () => answerOffer(again, 'A snip was not saved', 'Open'));
      expect(countDifferences(await copyFromEditor(again), REDACTED)).toBe(45 * 45 - 37 * 37);
      await expect.poll(() => entriesIn(desktop, 'unfinished'), POLL).toEqual([]);
    });
  });
}

test('discarded work leaves nothing on disk', async ({ open }) => {
  const { app, desktop } = await open(prepared());
  const editor = await OPENINGS['the marks on a file'](app);
  await redact(app, editor);
  await expect.poll(() => storedMarks(desktop), POLL).toHaveLength(1);
  await app.press('ctrl+w');
  await app.clickButton(editor.page, 'Discard');
  await expect.poll(() => entriesIn(desktop, 'unfinished'), POLL).toEqual([]);
});

test('with the history off, neither work nor pins go to disk, and an editor still comes back', async ({
  open,
}) => {
  const { app, desktop } = await open({ prepare: withSettings({ history: false }) });
  const editor = await OPENINGS['the marks on a file'](app);
  await redact(app, editor);
  await app.press('ctrl+t');
  await app.waitForFocus(PIN);
  process.kill((await app.processesOf('editor'))[0], 'SIGKILL');
  await waitFor('the editor has gone', () => editor.page.isClosed() || undefined);
  await editorAfter(app, editor.title, () => undefined);
  expect(countDifferences(await copyFromEditor(app), REDACTED)).toBe(0);
  await end(app, 'SIGTERM');
  expect([entriesIn(desktop, 'unfinished'), entriesIn(desktop, 'pins'), historyFiles(desktop)]).toEqual([
    [],
    [],
    [],
  ]);
});

test('a pin comes back where it was left, until it is closed', async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  await app.startSnip();
  await app.select(AREA);
  await app.press('ctrl+t');
  await app.waitForFocus(PIN);
  await app.press('ctrl+Right', 'ctrl+Right', 'Down');
  const place = translate(AREA, 20, 1);
  const expectShown = () =>
    expect
      .poll(async () => countDifferences(await desktop.screenshot(place), crop(wallpaper, AREA)), POLL)
      .toBe(0);
  await desktop.setWallpaper(solid(AREA, GREY));
  await expectShown();
  expect((await blitsnip(desktop, 'quit')).code).toBe(0);
  await expect.poll(() => app.visibleWindows(PIN), POLL).toEqual([]);

  await afterRestart(desktop, (again) => expectShown().then(() => end(again, 'SIGKILL')));
  await afterRestart(desktop, async (again) => {
    await expectShown();
    await again.click(translate(place, 50, 50));
    await again.waitForFocus(PIN);
    await again.press('Escape');
    await expect.poll(() => entriesIn(desktop, 'pins'), POLL).toEqual([]);
  });
});

test('a killed recording whose exact track had lagged plays to its end with a box', async ({ open }) => {
  const { app, desktop } = await open(prepared());
  const lamp = openLamp(desktop, onScreen(LAMP));
  await startRecording(app, AREA);
  const sizeOf = (name) =>
    statSync(join(draftsFolderOf(desktop), draftsOf(desktop)[0], name), { throwIfNoEntry: false })?.size;
  const early = await waitFor(
    'the first frame is stored',
    () => (sizeOf('journal') && sizeOf('exact')) || undefined,
  );
  await sleep(300);
  lamp(true);
  await sleep(2000);
  await end(app, 'SIGKILL');
  expect(sizeOf('exact')).toBeGreaterThan(early);
  truncateSync(join(draftsFolderOf(desktop), draftsOf(desktop)[0], 'exact'), early);

  await afterRestart(desktop, async (again) => {
    await answerOffer(again, 'A recording was not saved', 'Open');
    await again.waitForFocus(REVIEW);
    await again.press('shift+b');
    expect(await flashesIn(await saveRecording(again), LAMP)).toHaveLength(1);
  });
});
