// The review window's editing, on clips that FFmpeg made.
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { centre, translate } from '../core/pixels/geometry.ts';
import { POLL } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { blitsnip } from './support/app/command.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { click, hasRed, placeOf } from './support/app/recording-scene.ts';
import { flashesIn, levelsApart, REVIEW, saveRecording } from './support/app/recording.ts';
import { openFileManager } from './support/hands/drops.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { pixelAt } from './support/pictures/pictures.ts';
import { blinkingClip, CORNER, decodeFrames, decodeSound, ffmpeg, probe } from './support/pictures/video.ts';
import { beepsIn } from './support/sound/sound.ts';

async function opened(open, make, name = 'in.mp4') {
  const { app, desktop } = await open();
  const path = join(desktop.home, name);
  await make(path);
  expect((await blitsnip(desktop, 'open', path)).stderr).toBe('');
  await app.waitForFocus(REVIEW);
  const page = await app.page('review');
  async function save() {
    const saved = await saveRecording(app);
    await expect(page.getByRole('button', { name: 'Save', exact: true })).toBeEnabled();
    return saved;
  }
  return { app, desktop, page, save };
}

const grey = (seconds) => (path) =>
  ffmpeg('-f', 'lavfi', '-i', `color=0x5a5a5a:s=320x200:r=10:d=${seconds}`, path);
const redTimes = (frames) => frames.filter(hasRed).map(({ time }) => Number(time.toFixed(1)));
const rounded = (times) => times.map((time) => Math.round(time * 10) / 10);

test('by keys alone: a mark gets its time, a span is cut and another sped up, and each is undone', async ({
  open,
}) => {
  const { app, page, save } = await opened(open, (path) => blinkingClip(path, 5));
  await app.press('Next', 'shift+i', 'Next', 'Left', 'shift+o', 'x');
  await app.press('Next', 'shift+i', 'greater', 'greater', 'greater', 'Escape');
  await expect(page.getByRole('timer')).toContainText('/ 0:03.0');
  await app.press('Home', 'Next', 'Next', 'a', 'shift+space', ...Array(5).fill('period'), 'shift+o');
  await expect(page.getByRole('slider', { name: 'Until' })).toHaveAttribute('aria-valuenow', /^2\.2/);
  await expectAccessible(page);
  const path = await save();
  const marked = redTimes(await decodeFrames(path));
  expect([marked.length, marked[0]]).toEqual([6, 1]);
  const beeps = beepsIn(await decodeSound(path)).map(({ time }) => time);
  for (const times of [await flashesIn(path, CORNER), beeps]) {
    expect(times).toHaveLength(4);
    for (const [index, time] of [0.5, 1.5, 2.25, 2.75].entries())
      expect(Math.abs(times[index] - time)).toBeLessThan(0.04);
  }
  await app.press(...Array(6).fill('ctrl+z'));
  await expect(page.getByRole('timer')).toContainText('/ 0:05.0');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test(
  'the history has nothing that was cut, hidden or cropped, and its marks and frame can be taken off',
  FULL,
  async ({ open }) => {
    const greens = [
      'x=200:y=80:w=40:h=40',
      'x=0:y=0:w=16:h=200',
      "x=100:y=150:w=40:h=40:enable='between(t,1,1.95)'",
    ];
    const filters = greens.map((place) => `drawbox=c=0x00ff00:t=fill:${place}`).join();
    const { app, desktop, page, save } = await opened(open, (path) =>
      ffmpeg('-f', 'lavfi', '-i', `color=0x5a5a5a:s=320x200:r=10:d=4,${filters}`, path),
    );
    const picture = await placeOf(app, page.locator('.picture'));
    const at = (x, y) => translate({ x, y }, picture.x, picture.y);
    await app.press('b');
    await app.drag(at(194, 74), at(246, 126));
    await app.press('Next', 'shift+i', 'Next', 'Left', 'shift+o', 'x', 'a');
    await app.drag(at(60, 30), at(160, 60));
    await app.press('s');
    await app.drag(at(0, 100), at(40, 100));
    await app.press('shift+f', 'Tab', 'space', 'Escape');
    const finished = await decodeFrames(await save());
    expect(finished[0]).toMatchObject({ width: 280 + 48, height: 200 + 48 });
    expect(levelsApart(pixelAt(finished[0], 4, 4), [255, 255, 255])).toBeLessThan(6);

    const [entry] = historyFiles(desktop);
    const { clip, parts } = readEntry(entry).header;
    const unmarked = join(desktop.home, 'unmarked.mp4');
    writeFileSync(unmarked, readFileSync(entry).subarray(-clip.bytes - parts.source, -clip.bytes));
    const hasGreen = ({ data }) =>
      data.some((green, index) => index % 4 === 1 && green - data[index - 1] > 40);
    const source = await decodeFrames(unmarked);
    expect([source.length, redTimes(source), [...source, ...finished].some(hasGreen)]).toEqual([
      30,
      [],
      false,
    ]);
    await app.closeWindow(REVIEW);

    await blitsnip(desktop, 'launcher');
    await app.waitForFocus('Blitsnip');
    await app.press('ctrl+h');
    await app.waitForFocus('Blitsnip history');
    await expect((await app.page('history')).getByRole('option')).toHaveCount(1);
    await app.press('Return');
    await app.waitForFocus(REVIEW);
    const again = await app.page('review');
    expect(redTimes(await decodeFrames(await saveRecording(app)))).toEqual(redTimes(finished));
    await expect(again.getByRole('status')).toContainText('Saved');
    await app.press('j', 'Delete', 'shift+f', 'space', 'Escape');
    const bare = await decodeFrames(await saveRecording(app));
    expect([bare[0].width, bare.length, redTimes(bare), bare.some(hasGreen)]).toEqual([280, 30, [], false]);
  },
);

test('a mark’s bar and its ends are dragged, and a span is chosen with Shift', FULL, async ({ open }) => {
  const { app, desktop, page, save } = await opened(open, grey(10));
  await app.press('r', 'shift+space');
  const strip = await placeOf(app, page.locator('.timeline'));
  const second = strip.width / 10;
  const end = centre(await placeOf(app, page.getByRole('slider', { name: 'Until' })));
  await app.drag(end, translate(end, -Math.round(2 * second), 0));
  await expect(page.getByRole('slider', { name: 'Until' })).toHaveAttribute('aria-valuenow', '1');
  const bar = centre(await placeOf(app, page.getByRole('group', { name: 'Rectangle' }).locator('.bar')));
  await app.drag(bar, translate(bar, Math.round(5 * second), 0));
  await expect(page.getByRole('slider', { name: 'From' })).toHaveAttribute('aria-valuenow', '5');
  const at = (time) => ({ x: Math.round(strip.x + time * second), y: centre(strip).y });
  await desktop.xdotool('keydown', 'shift');
  await app.drag(at(1), at(2.9));
  await desktop.xdotool('keyup', 'shift');
  await app.clickButton(page, 'Cut the span out');
  const marked = redTimes(await decodeFrames(await save()));
  expect([marked[0], marked.at(-1)]).toEqual([3, 3.9]);
  await app.click(at(2));
  await app.clickButton(page, 'Put the cut back');
  await expect(page.getByRole('timer')).toContainText('/ 0:10.0');
});

test('pauses are shortened, but not where something moves or sounds', FULL, async ({ open }) => {
  const picture = "color=black:s=160x90:r=10:d=12,drawbox=c=white:t=fill:enable='between(t,4,4.15)'";
  const sound = "aevalsrc='between(t,8,8.2)*sin(2000*PI*t)/2':d=12";
  const { app, page, save } = await opened(open, (path) =>
    ffmpeg('-f', 'lavfi', '-i', picture, '-f', 'lavfi', '-i', sound, path),
  );
  await app.press('shift+s');
  await expect(page.getByText(/^Cut 0:08\.\d in which nothing/)).toBeVisible();
  const path = await save();
  expect(rounded(await flashesIn(path, CORNER))).toEqual([1]);
  expect(rounded(beepsIn(await decodeSound(path)).map(({ time }) => time))).toEqual([
    expect.closeTo(2.25, 0),
  ]);
});

test('the size shows before saving, and Fit under keeps a GIF below its limit', FULL, async ({ open }) => {
  const make = (path) => ffmpeg('-f', 'lavfi', '-i', 'testsrc2=s=320x200:r=20:d=2', path);
  const { app, desktop, page, save } = await opened(open, make, 'in.gif');
  const size = page.getByTestId('file-size');
  await expect(size).toHaveText(/^[\d.]+ kB$/, { timeout: 40_000 });
  const shown = parseFloat(await size.innerText());
  expect(statSync(await save()).size / 1000).toBeCloseTo(shown, -0.1);

  await click(app, page.getByRole('radio', { name: 'GIF' }));
  await page.getByRole('combobox', { name: 'Size' }).selectOption('fit');
  await click(app, page.getByRole('textbox', { name: 'MB' }));
  await app.press('ctrl+a');
  await desktop.xdotool('type', '0.1\n');
  await expect(page.getByRole('status')).toContainText(/kB.*\d+ × \d+, \d+ fps/, { timeout: 40_000 });
  const path = await save();
  expect(statSync(path).size).toBeLessThan(100_000);
  expect((await probe(path)).duration).toBeCloseTo(2, 1);
});

test(
  'a clip that is dragged from a file manager to the review window opens in another',
  FULL,
  async ({ open }) => {
    const { app, desktop, page } = await opened(open, grey(1));
    mkdirSync(join(desktop.home, 'Inbox'));
    await ffmpeg(
      '-i',
      join(desktop.home, 'in.mp4'),
      '-vf',
      'scale=160:100',
      join(desktop.home, 'Inbox/other.webm'),
    );
    const stage = await placeOf(app, page.locator('.stage'));
    const files = await openFileManager(app, { x: 0, y: 0, width: 420, height: 300 });
    await files.dragOut({ x: stage.x + stage.width - 40, y: stage.y + 60 });
    await expect.poll(() => app.visibleWindows(REVIEW), POLL).toHaveLength(2);
    await expect((await app.page('review')).getByRole('combobox', { name: 'Size' })).toContainText(
      '160 × 100',
    );
  },
);
