import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../build/paths.ts';
import { crop } from '../core/pixels/bitmap.ts';
import { centre, inflate } from '../core/pixels/geometry.ts';
import { userDataOf } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { copyFromEditor, editorAfter } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { countDifferences, pixelAt, readPicture } from './support/pictures/pictures.ts';
import { levelsApart, painted, REVIEW, saveRecording } from './support/app/recording.ts';
import { click, hasRed } from './support/app/recording-scene.ts';
import { decodeFrames, probe } from './support/pictures/video.ts';
import { openWindow, settingsFileOf } from './support/app/windows.ts';

// Each folder holds what that release wrote. 0.1.0 has every setting changed, and every kind of annotation and
// outline. 0.2.0 has what it added: a framed and turned snip, a recording, and a draft with its edit.
const STORED = join(ROOT, 'e2e/stored');

/** Lettering is drawn with this machine's fonts, so the first snip is compared where it has none. */
const WITHOUT_LETTERING = [
  { x: 0, y: 0, width: 410, height: 160 },
  { x: 0, y: 295, width: 320, height: 65 },
];

/** The smoothing of a curved edge depends a little on where the painter's tiles cut it. */
function expectSameMarks(now, then) {
  expect(now.data.filter((value, at) => Math.abs(value - then.data[at]) > 48)).toHaveLength(0);
}

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const storedBy = (release) => ({
  prepare(desktop) {
    cpSync(join(STORED, release), userDataOf(desktop), { recursive: true });
    mkdirSync(join(desktop.home, 'tessdata'));
  },
});

for (const release of readdirSync(STORED)) {
  const stored = (...parts) => join(STORED, release, ...parts);

  test(`the settings and state of ${release} apply whole`, async ({ open }) => {
    const { app, desktop } = await open(storedBy(release));
    const { version, ...settings } = readJson(stored('settings.json'));
    const state = readJson(stored('state.json'));
    const page = await openWindow(app, 'settings');
    const view = await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('message', ({ data }) => data.name === 'settings:view' && resolve(data.payload));
          void window.blitsnip.request('settings:change', {});
        }),
    );
    expect(view.problems).toEqual([]);
    expect(view.settings).toMatchObject(settings);
    expect(view.hotkeys.keys).toMatchObject(settings.hotkeys);
    await page.close();

    const { width, height, x, y } = state.lastRegion;
    const { stdout } = await blitsnip(desktop, 'gui', '--last-region', '-s', '-g');
    expect(String(stdout)).toBe(`${width}x${height}+${x}+${y}\n`);
    await app.electron.close();
    expect(readJson(join(userDataOf(desktop), 'state.json'))).toMatchObject(state);
    expect(readJson(settingsFileOf(desktop))).toMatchObject(settings);
  });
}

test('every history entry of 0.1.0 opens in the editor with all its annotations', async ({ open }) => {
  const { app, desktop } = await open(storedBy('0.1.0'));
  const paths = historyFiles(desktop).reverse();
  const history = await openWindow(app, 'history');
  await expect(history.getByRole('option')).toHaveCount(paths.length);
  await expect(history.getByRole('option').first()).toContainText('Quarterly report');
  const kinds = new Set();
  for (const path of paths) {
    const before = readEntry(join(STORED, '0.1.0/history', basename(path)));
    const { version, ...document } = JSON.parse(String(before.document));
    await editorAfter(app, 'Blitsnip editor', () => app.press('Return'));
    await app.press('ctrl+c');
    // Reading its text writes the file anew too, so only the document tells that it has been kept again.
    await expect.poll(() => JSON.parse(String(readEntry(path).document)).version).toBeGreaterThan(version);

    const after = readEntry(path);
    expect(JSON.parse(String(after.document))).toMatchObject(document);
    for (const fact of ['takenAt', 'place', 'windowTitle', 'savedAs'])
      expect(after.header[fact], fact).toEqual(before.header[fact]);
    const [now, then] = [await app.clipboardPicture(), await readPicture(before.picture)];
    if (document.annotations.length === 0) expect(countDifferences(now, then)).toBe(0);
    else for (const part of WITHOUT_LETTERING) expectSameMarks(crop(now, part), crop(then, part));
    for (const { kind } of document.annotations) kinds.add(kind);

    await app.press('ctrl+w');
    await app.waitForFocus('Blitsnip history');
    await app.press('Right');
  }
  expect(kinds.size).toBe(14);
});

// What 0.2.0 snipped and recorded. The lamp is black or white.
const SCENE = { width: 240, height: 160 };
const LAMP = { x: 16, y: 16, width: 32, height: 32 };
const BLUE = [{ x: 16, y: 112, width: 32, height: 32 }, [0, 0, 255]];
const SECRET = { x: 144, y: 96, width: 64, height: 32 };
const BLACK = [0, 0, 0];
const REDACTED = [inflate(SECRET, 2), BLACK];
const scene = (...parts) => painted(SCENE, [90, 90, 90], BLUE, ...parts);

/** Video is exact only away from edges, and to a few levels. */
function expectVideoOf(frame, expected) {
  expect(frame).toMatchObject(SCENE);
  for (const { x, y } of [LAMP, BLUE[0], SECRET, { ...SCENE, x: 0, y: 0 }].map(centre))
    expect(levelsApart(pixelAt(frame, x, y), pixelAt(expected, x, y)), `${x},${y}`).toBeLessThan(10);
}

async function openHistoryOf020(open) {
  const { app } = await open(storedBy('0.2.0'));
  await expect((await openWindow(app, 'history')).getByRole('option')).toHaveCount(2);
  return app;
}

test('the framed and turned snip of 0.2.0 opens as it was, and each change can be taken off', async ({
  open,
}) => {
  const app = await openHistoryOf020(open);
  await editorAfter(app, 'Blitsnip editor', () => app.press('Right', 'Return'));
  const stored = readEntry(join(STORED, '0.2.0/history/20270101T121008565-0wjqeg.snip'));
  const [now, then] = [await copyFromEditor(app), await readPicture(stored.picture)];
  expect([now.width, now.height]).toEqual([208, 288]);
  expectSameMarks(now, then);

  // The arrow is the topmost annotation.
  await app.press('shift+j', 'Delete', 'ctrl+shift+r');
  const framed = await copyFromEditor(app);
  expect([framed.width, framed.height, pixelAt(framed, 0, 0)]).toEqual([288, 208, [255, 255, 255, 255]]);
  expectPartOf(scene(REDACTED), framed, { ...SCENE, x: 24, y: 24 });

  // The first preset is no frame.
  await app.press('shift+f', 'space', 'Escape');
  expect(countDifferences(await copyFromEditor(app), scene(REDACTED))).toBe(0);
});

test('the recording in the history of 0.2.0 opens whole', async ({ open }) => {
  const app = await openHistoryOf020(open);
  await app.press('Return');
  await app.waitForFocus(REVIEW);
  const saved = await saveRecording(app);
  expect(basename(saved)).toBe('Kept 0007.mp4');
  expect((await probe(saved)).duration).toBeCloseTo(1.5, 2);
  const frames = await decodeFrames(saved);
  const red = [SECRET, [255, 0, 0]];
  expectVideoOf(frames[0], scene(red, [LAMP, BLACK]));
  expectVideoOf(frames.at(-1), scene(red, [LAMP, [255, 255, 255]]));
});

test('the draft of 0.2.0 is offered, and opens with its trim, its box and its exact frames', async ({
  open,
}) => {
  const { app } = await open(storedBy('0.2.0'));
  const toast = await app.page('toast');
  await expect(toast.getByRole('alert')).toContainText('not saved');
  await app.waitForToast();
  await app.clickButton(toast, 'Open');
  await app.waitForFocus(REVIEW);
  // The lamp is on before the trim's start, and after its end.
  const expected = scene(REDACTED, [LAMP, BLACK]);
  const saved = await saveRecording(app);
  expect((await probe(saved)).duration).toBeCloseTo(1.1, 2);
  const frames = await decodeFrames(saved);
  for (const frame of frames) expectVideoOf(frame, expected);
  expect(frames.filter(hasRed)).toHaveLength(0);

  const page = await app.page('review');
  await expect(page.getByRole('status')).toContainText('Saved');
  await click(app, page.getByRole('radio', { name: 'GIF' }));
  const exact = await decodeFrames(await saveRecording(app));
  expect(exact.map((frame) => countDifferences(frame, expected))).toEqual([0]);
});
