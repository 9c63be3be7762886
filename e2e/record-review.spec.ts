import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { centre, inflate, translate } from '../core/pixels/geometry.ts';
import { POLL, userDataOf } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { blitsnip } from './support/app/command.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { copiedFile } from './support/app/outputs.ts';
import { countDifferences, pixelAt, readPicture } from './support/pictures/pictures.ts';
import {
  BORDER,
  flashesIn,
  levelsApart,
  openLamp,
  painted,
  REVIEW,
  saveRecording,
  startRecording,
  stopRecording,
} from './support/app/recording.ts';
import {
  AREA,
  click,
  GROUND,
  hasRed,
  LAMP,
  onScreen,
  placeOf,
  prepared,
  SECRET,
} from './support/app/recording-scene.ts';
import { decodeFrames, probe } from './support/pictures/video.ts';

async function redactSecret(app, page) {
  await app.press('b');
  const { x, y } = await placeOf(app, page.locator('.picture'));
  await app.select(translate(inflate(SECRET, 2), x, y));
  await expect(page.getByRole('group', { name: 'Redacted box 1' })).toBeVisible();
}

function videoInHistory(desktop) {
  const [entry] = historyFiles(desktop);
  const path = join(desktop.home, 'kept.mp4');
  writeFileSync(path, readFileSync(entry).subarray(-readEntry(entry).header.clip.bytes));
  return path;
}

const ownFilesOf = (desktop) =>
  ['history', 'recordings']
    .flatMap((name) => readdirSync(join(userDataOf(desktop), name), { recursive: true, withFileTypes: true }))
    .filter((file) => file.isFile())
    .map((file) => join(file.parentPath, file.name));

test('what is trimmed or redacted is in no output and in no file left behind', async ({ open }) => {
  const { app, desktop } = await open(prepared());
  const lamp = openLamp(desktop, onScreen(LAMP));
  lamp(true);
  await startRecording(app, AREA);
  await sleep(200);
  lamp(false);
  await sleep(1500);
  await stopRecording(app);
  expect(await app.visibleWindows(BORDER)).toEqual([]);
  const page = await app.page('review');
  await app.press('ctrl+c');
  const copied = await copiedFile(app);
  const whole = await probe(copied);
  expect(hasRed((await decodeFrames(copied, SECRET))[0])).toBe(true);
  expect(await flashesIn(copied, LAMP)).toEqual([0]);
  await expect(page.getByRole('status')).toContainText('Copied');

  await app.press('shift+Right', 'i', 'End', 'Left', 'Left', 'Left', 'o');
  await redactSecret(app, page);
  const saved = await saveRecording(app);
  await expect(page.getByRole('status')).toContainText(/Saved, [\d.]+ kB/);
  for (const path of [saved, videoInHistory(desktop)]) {
    expect((await probe(path)).duration).toBeCloseTo(whole.duration - 1.1, 2);
    expect(await flashesIn(path, LAMP)).toEqual([]);
    expect((await decodeFrames(path)).filter(hasRed)).toHaveLength(0);
  }
  const { thumbnail, picture } = readEntry(historyFiles(desktop)[0]);
  expect((await Promise.all([readPicture(thumbnail), readPicture(picture)])).map(hasRed)).toEqual([
    false,
    false,
  ]);
  expect(ownFilesOf(desktop)).toEqual(historyFiles(desktop));
  await app.closeWindow(REVIEW);
});

test(
  'the review window plays, scrubs, scales, snips a frame, drags out, and comes back from the history',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({ ...prepared(), width: 1600, height: 800 });
    await startRecording(app, AREA);
    await sleep(1500);
    await stopRecording(app);
    const page = await app.page('review');
    const valueOf = async (name) =>
      Number(await page.getByRole('slider', { name }).getAttribute('aria-valuenow'));
    await expectAccessible(page);
    const length = await valueOf('End');
    await app.press('space');
    await expect.poll(() => valueOf('Position'), POLL).toBeCloseTo(length - 1 / 30, 2);
    const timeline = await placeOf(app, page.locator('.timeline'));
    await app.click(centre(timeline));
    await expect.poll(() => valueOf('Position'), POLL).toBeCloseTo(length / 2, 1);
    const handle = centre(await placeOf(app, page.getByRole('slider', { name: 'End' })));
    await app.drag(handle, translate(handle, -timeline.width / 4, 0));
    await expect.poll(() => valueOf('End'), POLL).toBeCloseTo(0.75 * length, 1);
    await app.press('ctrl+z');
    await expect.poll(() => valueOf('End'), POLL).toBe(length);

    await redactSecret(app, page);
    await app.press('ctrl+e');
    await app.waitForFocus('Blitsnip editor');
    const redacted = painted(AREA, GROUND, [inflate(SECRET, 2), [0, 0, 0]]);
    expect(countDifferences(await app.save(), redacted)).toBe(0);
    await app.closeWindow('Blitsnip editor');

    await app.waitForFocus(REVIEW);
    await click(app, page.getByRole('radio', { name: 'GIF' }));
    expect(
      (await decodeFrames(await saveRecording(app))).map((frame) => countDifferences(frame, redacted)),
    ).toEqual([0]);
    await expect(page.getByRole('status')).toContainText('Saved');
    await click(app, page.getByRole('radio', { name: 'WebM' }));
    await page.getByRole('combobox', { name: 'Size' }).selectOption('50');
    const webm = await saveRecording(app);
    expect(await probe(webm)).toMatchObject({ width: 200, height: 150, codecs: ['vp9'] });
    expect((await decodeFrames(webm)).filter(hasRed)).toHaveLength(0);
    await expect(page.getByRole('status')).toContainText('Saved');

    const target = desktop.spawn('/usr/bin/python3', ['-c', DROP_TARGET]);
    let said = '';
    target.stdout.on('data', (chunk) => (said += chunk));
    await expect.poll(() => said, POLL).toContain('ready');
    const chip = centre(await placeOf(app, page.locator('.file')));
    await desktop.xdotool('mousemove', chip.x, chip.y, 'mousedown', 1, 'mousemove', chip.x - 30, chip.y);
    let step = 0;
    await expect
      .poll(() => desktop.xdotool('mousemove', 50 + (step++ % 9), 60).then(() => said), POLL)
      .toContain('over');
    await desktop.xdotool('mouseup', 1);
    await expect.poll(() => said, POLL).toContain('file:');
    expect(fileURLToPath(/file:.*/.exec(said)[0])).toBe(webm);
    await app.closeWindow(REVIEW);

    await blitsnip(desktop, 'launcher');
    await app.waitForFocus('Blitsnip');
    await app.press('ctrl+h');
    await app.waitForFocus('Blitsnip history');
    const history = await app.page('history');
    await app.press('ctrl+f');
    await desktop.xdotool('type', 'recording');
    await expect(history.getByRole('option')).toHaveText([/0:0\d.*400 × 300/]);
    await app.press('Return', 'ctrl+c');
    expect(await probe(await copiedFile(app))).toMatchObject({ width: 400, codecs: ['h264'] });
    await app.press('Return');
    await app.waitForFocus(REVIEW);
    await expect((await app.page('review')).getByRole('radio', { name: 'WebM' })).toBeChecked();
    const [again] = await decodeFrames(await saveRecording(app));
    expect([hasRed(again), levelsApart(pixelAt(again, 10, 10), GROUND) <= 5]).toEqual([false, true]);
  },
);

test('closed while it saves, the review window goes once the file is whole', FULL, async ({ open }) => {
  const { app, desktop } = await open(prepared());
  await startRecording(app, AREA);
  await sleep(1500);
  await stopRecording(app);
  await click(app, (await app.page('review')).getByRole('radio', { name: 'WebM' }));
  await desktop.xdotool('key', 'ctrl+s', 'ctrl+w');
  await expect.poll(() => app.visibleWindows(REVIEW), { ...POLL, timeout: 40_000 }).toEqual([]);
  expect(await probe(app.savedFiles()[0])).toMatchObject({ width: AREA.width, codecs: ['vp9'] });
});

const DROP_TARGET = `
import gi
gi.require_version('Gtk', '3.0')
from gi.repository import Gtk, Gdk
window = Gtk.Window(type=Gtk.WindowType.POPUP)
window.drag_dest_set(Gtk.DestDefaults.ALL, [], Gdk.DragAction.COPY)
window.drag_dest_add_uri_targets()
window.connect('drag-motion', lambda *_: print('over', flush=True))
window.connect('drag-data-received', lambda *args: print(args[4].get_uris()[0], flush=True))
window.connect('map-event', lambda *_: print('ready', flush=True))
window.move(0, 0)
window.show()
Gtk.main()`;
