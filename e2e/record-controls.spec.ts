import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crop } from '../core/pixels/bitmap.ts';
import { inflate } from '../core/pixels/geometry.ts';
import { POLL, userDataOf } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles } from './support/app/history.ts';
import { pixelAt } from './support/pictures/pictures.ts';
import { openPanel } from './support/programs/programs.ts';
import {
  BAR,
  draftsOf,
  flashesIn,
  openLamp,
  RECORD_KEY,
  REVIEW,
  saveRecording,
  startRecording,
  stopRecording,
  waitForBorder,
} from './support/app/recording.ts';
import { AREA, click, hasRed, LAMP, onScreen, prepared, SECRET } from './support/app/recording-scene.ts';
import { beepsIn, PITCH, startSound } from './support/sound/sound.ts';
import { chooseFromTray } from './support/hands/tray.ts';
import { decodeFrames, decodeSound, probe } from './support/pictures/video.ts';

async function pressOnBar(app, name) {
  await expect.poll(() => app.visibleWindows(BAR), POLL).toHaveLength(1);
  await app.clickButton(await app.page('recording-bar'), name);
}

test(
  'on a busy machine and across a pause, time is true and the sound keeps to the picture',
  FULL,
  async ({ open }) => {
    let sound;
    const settings = { recordMicrophone: true, recordSystemSound: true };
    const { app, desktop } = await open(
      prepared(settings, async (desktop) => (sound = await startSound(desktop))),
    );
    const lamp = openLamp(desktop, onScreen(LAMP));
    async function flash(source) {
      const moment = performance.now();
      sound.beep(source);
      lamp(true);
      await sleep(300);
      lamp(false);
      await sleep(500);
      return moment / 1000;
    }
    await startRecording(app, AREA);
    const bar = await app.page('recording-bar');
    await expectAccessible(bar);
    await expect(bar.getByRole('timer')).toHaveText('0:02');
    const asks = (page) =>
      page.evaluate(() =>
        navigator.mediaDevices.getUserMedia({ audio: true }).then(
          (stream) => (stream.getTracks().forEach((track) => track.stop()), 'open'),
          ({ name }) => name,
        ),
      );
    expect(await asks(bar)).toBe('NotAllowedError');
    // The encoder must be able to open a microphone that is plugged in again.
    const encoder = await app.page('encoder');
    expect(await asks(encoder)).toBe('open');

    const hog = desktop.spawn('sh', ['-c', 'while :; do :; done']);
    const moments = [await flash('mic'), await flash('system')];
    await pressOnBar(app, 'Pause');
    await expect(bar.getByRole('button', { name: 'Resume' })).toBeVisible();
    const pausedAt = performance.now();
    await flash('mic');
    await sleep(1000);
    const pause = (performance.now() - pausedAt) / 1000;
    await pressOnBar(app, 'Resume');
    await expect(bar.getByRole('button', { name: 'Pause' })).toBeVisible();
    moments.push(await flash('system'), await flash('mic'));
    await pressOnBar(app, 'Stop');
    hog.kill();
    await app.waitForFocus(REVIEW);
    const page = await app.page('review');

    async function saveInStep(codecs) {
      const path = await saveRecording(app);
      await expect(page.getByRole('status')).toContainText('Saved');
      const [flashes, beeps] = [await flashesIn(path, LAMP), beepsIn(await decodeSound(path))];
      expect((await probe(path)).codecs).toEqual(codecs);
      expect(beeps.map(({ pitch }) => pitch)).toEqual([PITCH.mic, PITCH.system, PITCH.system, PITCH.mic]);
      for (const [index, { time }] of beeps.entries())
        expect(Math.abs(time - flashes[index])).toBeLessThan(0.08);
      return flashes;
    }
    const flashes = await saveInStep(['h264', 'aac']);
    const lost = (index) => moments[index + 1] - moments[index] - (flashes[index + 1] - flashes[index]);
    expect(Math.max(Math.abs(lost(0)), Math.abs(lost(2)))).toBeLessThan(0.1);
    expect(lost(1)).toBeGreaterThan(pause - 0.1);

    await app.press('shift+Right', 'i');
    await saveInStep(['h264', 'aac']);
    await click(app, page.getByRole('radio', { name: 'WebM' }));
    await saveInStep(['vp9', 'opus']);
    await app.press('ctrl+z', 'm');
    await click(app, page.getByRole('radio', { name: 'MP4' }));
    expect((await probe(await saveRecording(app))).codecs).toEqual(['h264']);
  },
);

test(
  'from home, the tray and the overlay; options on the bar; discarding and cancelling',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({
      ...prepared({ recordCountdown: 10 }, openPanel),
      firstStart: true,
    });
    await app.waitForFocus('Blitsnip');
    await app.clickButton(await app.page('home'), /^Record/);
    await app.waitForOverlay();
    await app.select(AREA);
    await waitForBorder(desktop);
    await app.press(RECORD_KEY);
    await expect
      .poll(() => app.visibleWindows(BAR).then((bars) => [...bars, ...draftsOf(desktop)]), POLL)
      .toEqual([]);

    await chooseFromTray(app, 'Record');
    await app.waitForOverlay();
    await app.select(AREA);
    for (const name of ['Start', 'Discard', 'Keep', 'Discard']) await pressOnBar(app, name);
    await expect((await app.page('recording-bar')).getByText('Discard this recording?')).toBeVisible();
    await pressOnBar(app, 'Discard');
    await expect
      .poll(() => app.visibleWindows(BAR).then((bars) => [...bars, ...draftsOf(desktop)]), POLL)
      .toEqual([]);

    await app.startSnip();
    await app.select(AREA);
    await app.press('b');
    await app.select(onScreen(inflate(SECRET, 2)));
    const { page: overlay } = await app.waitForToolbar();
    await app.clickButton(overlay, 'More');
    await overlay.getByRole('menuitem', { name: 'Record' }).click();
    await pressOnBar(app, 'Rings on clicks');
    const bar = await app.page('recording-bar');
    await expect(bar.getByRole('button', { name: 'Rings on clicks' })).toHaveAttribute(
      'aria-pressed',
      'true',
    );
    await expectAccessible(bar);
    await pressOnBar(app, 'Start');
    await expect(bar.getByRole('button', { name: 'Stop' })).toBeVisible();
    await app.click(onScreen({ x: 100, y: 220 }));
    await expect(bar.getByRole('timer')).toHaveText('0:02');
    // The tray's icon.
    await app.click({ x: 16, y: 16 });
    await app.waitForFocus(REVIEW);
    expect(JSON.parse(readFileSync(join(userDataOf(desktop), 'settings.json'))).recordClicks).toBe(true);

    const page = await app.page('review');
    await app.press('ctrl+w');
    await click(app, page.getByRole('button', { name: 'Keep editing' }));
    await click(app, page.getByRole('radio', { name: 'GIF' }));
    await app.press('ctrl+s', 'Escape');
    await expect(page.getByRole('button', { name: 'Save', exact: true })).toBeEnabled();
    expect([app.savedFiles(), draftsOf(desktop).length, await page.getByRole('alert').count()]).toEqual([
      [],
      1,
      0,
    ]);
    const frames = await decodeFrames(await saveRecording(app));
    const hasRing = (frame) => hasRed(crop(frame, { x: 70, y: 190, width: 60, height: 60 }));
    expect([frames.some(hasRing), hasRing(frames.at(-1))]).toEqual([true, false]);
    expect(frames.filter((frame) => hasRed(crop(frame, SECRET)))).toHaveLength(0);
  },
);

test('a recording shows shortcuts for a moment, and nothing that is typed', FULL, async ({ open }) => {
  const { app } = await open(prepared({ recordCountdown: 10 }));
  await startRecording(app, AREA);
  await pressOnBar(app, 'Show shortcuts');
  const bar = await app.page('recording-bar');
  await expect(bar.getByRole('button', { name: 'Show shortcuts' })).toHaveAttribute('aria-pressed', 'true');
  await pressOnBar(app, 'Start');
  await expect(bar.getByRole('button', { name: 'Stop' })).toBeVisible();
  await app.press('a', 'shift+b', 'space', '7');
  await expect(bar.getByRole('timer')).toHaveText('0:02');
  await app.press('ctrl+shift+s', 'ctrl+shift+s');
  await expect(bar.getByRole('timer')).toHaveText('0:05');
  await stopRecording(app);
  const path = await saveRecording(app);
  const frames = await decodeFrames(path);
  // The plate's margin, just above its lower edge.
  const spot = [AREA.width >> 1, Math.round(AREA.height * 0.91) - 4];
  const isShown = frames.map((frame) =>
    pixelAt(frame, ...spot)
      .slice(0, 3)
      .every((level) => Math.abs(level - 30) < 14),
  );
  expect(isShown.filter((shown, index) => shown !== isShown[index - 1])).toEqual([false, true, false]);
  expect(frames[isShown.indexOf(true)].time).toBeGreaterThan(frames.at(-1).time / 4);
});

test(
  'with no debugger, a recording is made, saved under a name, and another discarded',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({ ...prepared({ recordCountdown: 1 }), debugger: false });
    const lamp = openLamp(desktop, onScreen(LAMP));
    const isRecording = async () =>
      pixelAt(await desktop.screenshot({ x: 200, y: AREA.y - 3, width: 1, height: 1 }), 0, 0)[0] > 200;
    await startRecording(app, AREA);
    await expect.poll(isRecording, POLL).toBe(true);
    lamp(true);
    await sleep(500);
    await stopRecording(app);
    const path = join(desktop.home, 'named.mp4');
    await app.press('shift+b', 'ctrl+shift+s');
    await app.enterPath('Save recording', path);
    await sleep(1500);
    await app.confirmDialog('Save recording');
    await expect.poll(() => draftsOf(desktop), POLL).toEqual([]);
    expect(await flashesIn(path, LAMP)).toHaveLength(1);
    await app.closeWindow(REVIEW);

    await startRecording(app, AREA);
    await expect.poll(isRecording, POLL).toBe(true);
    await stopRecording(app);
    await app.press('ctrl+w');
    await expect
      .poll(
        async () => pixelAt(await desktop.screenshot({ x: 200, y: 100, width: 1, height: 1 }), 0, 0)[0],
        POLL,
      )
      .toBeLessThan(200);
    await app.press('Tab', 'Return');
    await expect.poll(() => app.visibleWindows(REVIEW), POLL).toEqual([]);
    expect([draftsOf(desktop), historyFiles(desktop).length]).toEqual([[], 1]);
  },
);
