import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflate, translate } from '../core/pixels/geometry.ts';
import { POLL } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { partsOf } from './support/app/editable-file.ts';
import { copyFromEditor, dropFile, editFile, editorAfter } from './support/app/editor.ts';
import {
  countColours,
  EMAIL,
  GUIDE_WINDOW,
  guideDraftsOf,
  openTask,
  PATIENT,
  TOKEN,
  waitForGuideBar,
} from './support/app/guide.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { click, hasRed, placeOf } from './support/app/recording-scene.ts';
import { painted, REVIEW, saveRecording } from './support/app/recording.ts';
import { openWindow, writeSettings } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, readPicture, writePng } from './support/pictures/pictures.ts';
import { openPlainWindow } from './support/programs/plain-windows.ts';
import { decodeFrames, ffmpeg } from './support/pictures/video.ts';

const GREEN = [0, 255, 0];
const REDACTED = { x: 40, y: 40, width: 50, height: 30 };
const CROPPED = { x: 0, y: 0, width: 12, height: 200 };
const hasGreen = ({ data }) =>
  data.some((green, at) => at % 4 === 1 && green - Math.max(data[at - 1], data[at + 1]) > 30);
const kindsIn = (file) =>
  JSON.parse(String(partsOf(file)['document.json'])).annotations.map(({ kind }) => kind);

async function savedAs(app, dialog, path) {
  await app.press('ctrl+shift+s');
  await app.enterPath(dialog, path);
  await app.confirmDialog(dialog);
  await expect.poll(() => existsSync(path), { ...POLL, timeout: 30_000 }).toBe(true);
  return readFileSync(path);
}

test("a snip's file holds nothing hidden and no title, opens with its marks, and flattens", async ({
  open,
}) => {
  const area = { x: 100, y: 100, width: 400, height: 300 };
  const secret = translate(REDACTED, area.x, area.y);
  const wall = painted(
    { width: 1280, height: 720 },
    [90, 90, 90],
    [secret, GREEN],
    [{ ...area, x: 88, width: 12 }, GREEN],
  );
  const { app, desktop } = await open({ prepare: (each) => each.setWallpaper(wall) });
  await app.startSnip();
  await app.select(area);
  await app.press('b');
  await app.select(inflate(secret, 2));
  await app.press('r', 'space');
  const path = join(desktop.home, 'For you.blitsnip');
  const file = await savedAs(app, 'Save snip', path);

  const parts = partsOf(file);
  expect(Object.keys(parts)).toEqual(['facts.json', 'document.json', 'source.png', 'picture.png']);
  expect(JSON.parse(String(parts['facts.json']))).toEqual({ screenScale: 1 });
  const [source, picture] = await Promise.all(
    [parts['source.png'], parts['picture.png']].map((png) => readPicture(png, 'png')),
  );
  expect([source, picture].map((each) => [each.width, hasGreen(each), hasRed(each)])).toEqual([
    [400, false, false],
    [400, false, true],
  ]);
  expect(kindsIn(file)).toEqual(['redact', 'rectangle']);

  const flat = join(desktop.home, 'flat.bmp');
  expect(await blitsnip(desktop, 'convert', path, flat)).toMatchObject({ code: 0, stderr: '' });
  expect(countDifferences(await readPicture(flat), picture)).toBe(0);

  await editFile(app, path);
  expect(countDifferences(await copyFromEditor(app), picture)).toBe(0);
  await app.press('ctrl+shift+a', 'Delete');
  expect(countDifferences(await copyFromEditor(app), source)).toBe(0);
});

test(
  'a file from a window, a picture or the history names none of them, and opens by a drop',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({
      prepare: (each) => writeSettings(each, { nameTemplate: '{title}' }),
    });
    const original = join(desktop.home, 'Salaries.png');
    await writePng(painted({ width: 400, height: 300 }, [90, 90, 90]), original);
    const editor = await editFile(app, original);
    await app.press('a', 'space');
    const files = [await savedAs(app, 'Save snip', join(desktop.home, 'a.blitsnip'))];
    openPlainWindow(desktop.x, {
      x: 50,
      y: 50,
      width: 300,
      height: 200,
      properties: { _NET_WM_NAME: 'Salaries' },
    });
    await app.waitForFocus('Salaries');
    await app.startSnip('alt+Print');
    await app.press('r', 'space', 'ctrl+s');
    await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(2);
    expect(readEntry(historyFiles(desktop).sort().at(-1)).header.windowTitle).toBe('Salaries');
    await openWindow(app, 'history');
    const path = join(desktop.home, 'b.blitsnip');
    files.push(await savedAs(app, 'Save snip', path));
    expect(files.map(kindsIn)).toEqual([['arrow'], ['rectangle']]);
    for (const words of ['Salaries', desktop.home, new Date().toISOString().slice(0, 10)])
      expect(files.filter((file) => file.includes(words))).toEqual([]);

    // At the edge, where a plain picture would be joined.
    await editorAfter(app, 'b.blitsnip - Blitsnip editor', () =>
      dropFile(editor.page, path, { x: 20, y: 300 }),
    );
    writeFileSync(path, files[1].subarray(0, -9));
    const refused = await blitsnip(desktop, 'open', path);
    expect([refused.code, refused.stderr]).toEqual([
      1,
      expect.stringContaining('b.blitsnip could not be opened. The file is cut off.'),
    ]);
  },
);

for (const from of ['the review window', 'the history']) {
  test(
    `a recording's file from ${from} holds nothing cut, hidden, covered or cropped`,
    FULL,
    async ({ open }) => {
      const settings = { history: from === 'the history' };
      const { app, desktop } = await open({ prepare: (each) => writeSettings(each, settings) });
      const covered = { ...REDACTED, x: 200 };
      const boxes = [REDACTED, covered, CROPPED].map(
        ({ x, y, width, height }) => `x=${x}:y=${y}:w=${width}:h=${height}`,
      );
      const filters = [...boxes, "x=100:y=150:w=40:h=40:enable='lt(t,0.95)'"].map(
        (box) => `drawbox=c=0x00ff00:t=fill:${box}`,
      );
      const original = join(desktop.home, 'Salaries.mp4');
      await ffmpeg(
        '-f',
        'lavfi',
        '-i',
        `color=0x5a5a5a:s=320x200:r=10:d=3,${filters}`,
        '-metadata',
        'title=Salaries',
        original,
      );
      await blitsnip(desktop, 'open', original);
      await app.waitForFocus(REVIEW);
      const page = await app.page('review');
      const picture = await placeOf(app, page.locator('.picture'));
      const draw = (rect) => app.select(translate(rect, picture.x, picture.y));
      await app.press('b');
      await draw(inflate(REDACTED, 4));
      await app.press('Escape', 'r');
      await click(app, page.getByRole('button', { name: 'Filled' }));
      await draw(inflate(covered, 4));
      await app.press('Escape', 'a');
      await draw({ x: 120, y: 100, width: 60, height: 20 });
      await app.press('s');
      await app.drag(...[0, 20].map((x) => ({ x: picture.x + x, y: picture.y + 100 })));
      await app.press('Escape', 'Next', 'i');
      if (settings.history) {
        await saveRecording(app);
        await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(1);
        await expect(page.getByRole('status')).toContainText('Saved');
        await app.closeWindow(REVIEW);
        await openWindow(app, 'history');
      }
      const path = join(desktop.home, 'sent.blitsnip');
      const file = await savedAs(app, 'Save recording', path);
      expect([kindsIn(file), file.includes('Salaries'), file.includes(desktop.home)]).toEqual([
        ['rectangle', 'arrow'],
        false,
        false,
      ]);
      // Every picture that is stored, also one that a player would be told to skip.
      const [video, stream] = ['video.mp4', 'video.h264'].map((name) => join(desktop.home, name));
      writeFileSync(video, partsOf(file)['video.mp4']);
      await ffmpeg('-ignore_editlist', 1, '-i', video, '-c', 'copy', stream);
      const data = await ffmpeg('-i', stream, '-pix_fmt', 'rgba', '-f', 'rawvideo', '-');
      expect([data.length / (300 * 200 * 4), hasGreen({ data })]).toEqual([20, false]);
      if (!settings.history) {
        await expect(page.getByRole('status')).toContainText('sent.blitsnip');
        await app.closeWindow(REVIEW);
      }

      expect(await blitsnip(desktop, 'open', path)).toMatchObject({ code: 0, stderr: '' });
      await app.waitForFocus(REVIEW);
      const arrow = { x: 100, y: 95, width: 70, height: 30 };
      expect((await decodeFrames(await saveRecording(app), arrow)).filter(hasRed)).toHaveLength(20);
      await expect((await app.page('review')).getByRole('status')).toContainText('Saved');
      await app.press('ctrl+shift+a', 'Delete');
      expect((await decodeFrames(await saveRecording(app), arrow)).filter(hasRed)).toHaveLength(0);
    },
  );
}

test(
  "a guide's file holds no secret and no deleted step, and opens with its texts and marks",
  FULL,
  async ({ open }) => {
    const prepare = (each) => writeSettings(each, { hotkeys: { guide: ['Ctrl+Alt+G'] } });
    const { app, desktop } = await open({ width: 1440, height: 900, prepare });
    const task = await openTask(desktop);
    await app.startSnip('ctrl+alt+g');
    await app.select(task.viewport);
    await waitForGuideBar(desktop);
    for (const id of ['dismiss', 'token', 'save']) await task.click(id);
    await app.press('ctrl+alt+g');
    async function guidePage(steps) {
      await expect.poll(() => app.visibleWindows(GUIDE_WINDOW), PATIENT).toHaveLength(1);
      await app.waitForFocus(GUIDE_WINDOW);
      const page = await app.page('guide');
      await expect(page.locator('.step-list > li')).toHaveCount(steps);
      await expect(page.locator('.stage')).toBeVisible();
      return page;
    }
    async function close(page) {
      await expect(page.locator('dialog, .unsaved')).toHaveCount(0, PATIENT);
      await app.closeWindow(GUIDE_WINDOW);
    }
    const page = await guidePage(4);
    await app.press('ctrl+Delete');
    await page.getByLabel('Title').fill('Saving');
    await page.getByLabel('Note').fill('A <b>note</b>');
    await app.press('Escape');
    const path = join(desktop.home, 'how.blitsnip');
    const file = await savedAs(app, 'Save guide', path);
    for (const words of [TOKEN.slice(0, 12), EMAIL, 'Dismiss', 'Team settings', desktop.home])
      expect(file.includes(words), words).toBe(false);
    const pngs = Object.entries(partsOf(file)).filter(([name]) => name.endsWith('.png'));
    const counts = await Promise.all(
      pngs.map(async ([, png]) => countColours(await readPicture(png, 'png'))),
    );
    expect(counts).toEqual(Array(6).fill({ magenta: 0, yellow: 0, cyan: 0 }));
    await close(page);

    expect(await blitsnip(desktop, 'open', path)).toMatchObject({ code: 0, stderr: '' });
    const again = await guidePage(3);
    await expect(again.getByLabel('Title')).toHaveValue('Saving');
    await expect(again.getByLabel('Note')).toHaveValue('A <b>note</b>');
    expect(guideDraftsOf(desktop)).toEqual([]);
    await app.press('ctrl+shift+a', 'Delete');
    const second = partsOf(await savedAs(app, 'Save guide', join(desktop.home, 'second.blitsnip')));
    const marksIn = (parts, step) =>
      JSON.parse(String(parts[`${step}/document.json`])).annotations.map(({ kind }) => kind);
    expect(
      [partsOf(file), second].map((parts) => [1, 2].map((step) => marksIn(parts, step).includes('step'))),
    ).toEqual([
      [true, true],
      [false, true],
    ]);
    await close(again);
  },
);
