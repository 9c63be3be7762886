import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchApp, POLL, userDataOf } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { pixelAt } from './support/pictures/pictures.ts';
import { mountSmallDisk } from './support/system/small-disk.ts';
import {
  draftsFolderOf,
  draftsOf,
  flashesIn,
  openLamp,
  regionOf,
  REVIEW,
  saveRecording,
  startRecording,
  stopRecording,
  waitForBorder,
} from './support/app/recording.ts';
import { decodeFrames, probe } from './support/pictures/video.ts';
import { writeSettings } from './support/app/windows.ts';

const AREA = { x: 0, y: 0, width: 320, height: 240 };
const LAMP = { x: 20, y: 20, width: 60, height: 60 };

const record = (desktop, area, path, ...more) =>
  startCommand(desktop, 'record', '--region', regionOf(area), '-o', path, ...more).ended;

async function kill(app) {
  const exited = once(app.electron.process(), 'exit');
  app.electron.process().kill('SIGKILL');
  await exited;
}

/** Starts the app again, takes its offer, and saves the recording. */
async function recover(desktop) {
  const app = await launchApp(desktop);
  try {
    const toast = await app.page('toast');
    await expect(toast.getByRole('alert')).toContainText('A recording was not saved');
    await app.waitForToast();
    await app.clickButton(toast, 'Open');
    await app.waitForFocus(REVIEW);
    const path = await saveRecording(app);
    await expect.poll(() => draftsOf(desktop), POLL).toEqual([]);
    return path;
  } finally {
    await app.close();
  }
}

test('after a kill, the next start offers all but the last two seconds', async ({ open }) => {
  const { app, desktop } = await open();
  const lamp = openLamp(desktop, LAMP);
  const ended = record(desktop, AREA, join(desktop.home, 'clip.mp4'));
  await waitForBorder(desktop);
  await app.page('encoder');
  lamp(true);
  await sleep(2000);
  await kill(app);
  expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining('next start offers') });
  expect(await flashesIn(await recover(desktop), LAMP)).toHaveLength(1);
});

test('a recording that is open when the app quits comes back with its box', async ({ open }) => {
  const { app, desktop } = await open({
    prepare: (desktop) => writeSettings(desktop, { recordCountdown: 0 }),
  });
  await startRecording(app, AREA);
  await stopRecording(app);
  await app.press('shift+b');
  await expect
    .poll(() => existsSync(join(draftsFolderOf(desktop), draftsOf(desktop)[0], 'edit.json')), POLL)
    .toBe(true);
  expect((await blitsnip(desktop, 'quit')).code).toBe(0);
  const [frame] = await decodeFrames(await recover(desktop));
  expect(Math.max(...pixelAt(frame, 160, 120).slice(0, 3))).toBeLessThan(10);
});

test(
  'a full disk, a lost encoder and a lost monitor each end it with a message, and keep the file',
  FULL,
  async ({ open }) => {
    const left = { x: 0, y: 0, width: 800, height: 600, primary: true };
    const { app, desktop } = await open({ monitors: [left, { x: 800, y: 0, width: 640, height: 480 }] });
    const path = join(desktop.home, 'clip.mp4');
    const isStored = () =>
      draftsOf(desktop).some(
        (id) => readFileSync(join(draftsFolderOf(desktop), id, 'journal')).length > 10_000,
      );
    async function expectKept(ended, cause) {
      const { code, stderr } = await ended;
      expect([code, stderr]).toEqual([
        1,
        expect.stringMatching(new RegExp(`${cause}.*\n.*saved as ${path}`)),
      ]);
      expect((await decodeFrames(path, LAMP)).length).toBeGreaterThan(0);
      rmSync(path);
    }

    let ended = record(desktop, AREA, path);
    await waitForBorder(desktop);
    await expect.poll(isStored, POLL).toBe(true);
    await app.electron.evaluate(({ webContents }) => {
      const encoder = webContents.getAllWebContents().find((page) => page.getURL().endsWith('encoder.html'));
      process.kill(encoder.getOSProcessId(), 'SIGKILL');
    });
    await expectKept(ended, 'encoder stopped');

    ended = record(desktop, { ...AREA, x: 700 }, path);
    await waitForBorder(desktop);
    await expect.poll(isStored, POLL).toBe(true);
    await desktop.setMonitors([left]);
    await expectKept(ended, 'monitor that was being recorded has gone');

    const disk = await mountSmallDisk(desktop, 'size=400k');
    rmSync(draftsFolderOf(desktop), { recursive: true });
    symlinkSync(disk, join(userDataOf(desktop), 'recordings'));
    // Noise that is covered and uncovered costs many bytes.
    desktop.spawn('sh', ['-c', 'while :; do timeout 0.3 xlogo -geometry 300x220+0+0; sleep 0.2; done']);
    await expectKept(record(desktop, AREA, path), 'the disk is full');
  },
);

test('what cannot be recorded is refused by name, and leaves nothing behind', FULL, async ({ open }) => {
  const { app, desktop } = await open({
    prepare: (desktop) => writeSettings(desktop, { recordCountdown: 0, recordMicrophone: true }),
  });
  const path = join(desktop.home, 'clip.mp4');
  for (const [flags, message] of [
    [['--region', '5120x2880+0+0'], '5120x2880 is more than the video encoder takes'],
    [['--region', '99x99+5000+0'], 'The region lies on no screen.'],
    [['--screen', '3'], 'There is no screen 3.'],
    [['--window', '0x123'], '0x123'],
    [['--screen', '0', '--audio', 'mic'], 'No microphone was found.'],
    [['--screen', '0', '--audio', 'system'], 'The system’s sound could not be opened'],
  ]) {
    const { code, stderr } = await blitsnip(desktop, 'record', ...flags, '--duration', '0.5', '-o', path);
    expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  }
  expect([existsSync(path), draftsOf(desktop)]).toEqual([false, []]);

  // A person is told, and gets the picture.
  await startRecording(app, AREA);
  await expect((await app.page('recording-bar')).getByRole('status')).toHaveText('No microphone was found.');
  await stopRecording(app);
  await expect((await app.page('review')).getByRole('alert')).toHaveText('No microphone was found.');
  expect((await probe(await saveRecording(app))).codecs).toEqual(['h264']);
});
