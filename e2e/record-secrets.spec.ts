// Boxes that follow their content, and the search through a whole clip. Each secret is in red, and nothing else is.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { compose } from '../core/pixels/bitmap.ts';
import { centre, inflate, translate } from '../core/pixels/geometry.ts';
import { encodeImage } from '../app/files/encode.ts';
import { POLL } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { blitsnip } from './support/app/command.ts';
import { placeOf } from './support/app/recording-scene.ts';
import { REVIEW, saveRecording, stopRecording, waitForBorder } from './support/app/recording.ts';
import { writeSettings } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { drawText } from './support/pictures/lettering.ts';
import { pixelAt, readPicture, solid } from './support/pictures/pictures.ts';
import { decodeFrames, ffmpeg } from './support/pictures/video.ts';
import { openLongPage } from './support/programs/long-page.ts';

const WORDS = 'frame pixel margin window seam cursor monitor header scroll bitmap palette stride row'.split(
  ' ',
);
const prose = (lines, seed) =>
  Array.from({ length: lines }, (_, line) =>
    [1, 2, 3, 4, 5]
      .map((word) => WORDS[(seed + line * line * word + 3 * word * word + line) % WORDS.length])
      .join(' '),
  ).join('\n');

/** Compression tints what lies near red, so this asks for the ink itself. */
const showsRed = ({ data }) => data.some((red, at) => at % 4 === 0 && red > 140 && red - data[at + 1] > 80);
const blackShare = ({ data }) =>
  data.filter((level, at) => at % 4 === 1 && level < 24).length / (data.length / 4);

/** Three seconds of a page under a fixed header. Its secret scrolls in from below, out at the top, and back. */
async function scrollingClip(folder) {
  const [above, secret, below] = await Promise.all([
    drawText(prose(12, 1)),
    drawText('ann.lee@example.org', '#d00000'),
    drawText(prose(20, 5)),
  ]);
  const size = { x: 0, y: 0, width: 480, height: above.height + secret.height + below.height };
  const pieces = [
    [0, solid(size, [255, 255, 255])],
    [0, above],
    [above.height, secret],
    [above.height + secret.height, below],
  ];
  const page = compose(
    pieces.map(([y, bitmap]) => ({ origin: { x: 0, y }, bitmap })),
    size,
  );
  const [picture, path] = [join(folder, 'page.png'), join(folder, 'page.mp4')];
  writeFileSync(picture, await encodeImage(page, 'png'));
  const top = `${above.height - 250}+if(lt(n,20),n*17,340-(n-20)*21)`;
  await ffmpeg(
    '-loop',
    1,
    '-r',
    10,
    '-t',
    3,
    '-i',
    picture,
    '-vf',
    `format=rgb24,crop=480:240:0:'${top}',drawbox=h=30:c=0x304860:t=fill,format=yuv420p`,
    '-crf',
    20,
    path,
  );
  /** Where the secret is after a second. */
  return { path, secret: { x: 8, y: 250 - 170 + 6, width: secret.width - 16, height: secret.height - 12 } };
}

test('a box that is drawn in the middle covers its content earlier and later, until it is fixed', async ({
  open,
}) => {
  const { app, desktop } = await open();
  const { path, secret } = await scrollingClip(desktop.home);
  await blitsnip(desktop, 'open', path);
  await app.waitForFocus(REVIEW);
  const page = await app.page('review');
  const { x, y } = await placeOf(app, page.locator('.picture'));
  await app.press('Next', 'b');
  await app.select(translate(secret, x, y));
  const followed = await decodeFrames(await saveRecording(app));
  expect(followed.filter(showsRed).map(({ time }) => time)).toEqual([]);
  expect(Math.max(...followed.map(blackShare))).toBeLessThan(0.2);
  await expect(page.getByRole('status')).toContainText('Saved');
  await app.press('j', 'f');
  await expect(page.getByRole('button', { name: 'Fixed in place' })).toBeVisible();
  expect((await decodeFrames(await saveRecording(app))).filter(showsRed).length).toBeGreaterThan(10);
});

test('a click with the redact tool takes a word, and so does a stroke along it', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  const { path, secret } = await scrollingClip(desktop.home);
  await blitsnip(desktop, 'open', path);
  await app.waitForFocus(REVIEW);
  const page = await app.page('review');
  const { x, y } = await placeOf(app, page.locator('.picture'));
  const middle = centre(translate(secret, x, y));
  await app.press('Next', 'b');
  await app.click(middle);
  await expect(page.getByRole('group', { name: 'Redacted box 1' })).toBeVisible();
  expect((await decodeFrames(await saveRecording(app))).filter(showsRed)).toHaveLength(0);
  await expect(page.getByRole('status')).toContainText('Saved');
  await app.press('ctrl+z');
  await expect(page.getByRole('group', { name: 'Redacted box 1' })).toBeHidden();
  await app.press('shift+m');
  await app.drag({ ...middle, x: middle.x - 20 }, { ...middle, x: middle.x + 20 });
  const isMarked = async () => {
    const shown = await readPicture(await page.locator('.picture').screenshot());
    const [red, , blue] = pixelAt(shown, secret.x + 12, secret.y + 9);
    return red - blue > 60;
  };
  await expect.poll(isMarked, POLL).toBe(true);
});

test('with hideSecrets, what `record -o` writes has been searched', async ({ open }) => {
  const secret = await drawText('ann.lee@example.org', '#d00000');
  const screen = { x: 0, y: 0, width: 1280, height: 720 };
  const pieces = [solid(screen, [255, 255, 255]), secret].map((bitmap) => ({ origin: screen, bitmap }));
  const { desktop } = await open({
    debugger: false,
    async prepare(desktop) {
      writeSettings(desktop, { afterCapture: ['hideSecrets', 'copy'] });
      await desktop.setWallpaper(compose(pieces, screen));
    },
  });
  const path = join(desktop.home, 'out.mp4');
  const { code, stderr } = await blitsnip(
    desktop,
    ...'record --region 320x96+0+0 --duration 0.5 -o'.split(' '),
    path,
  );
  expect(code, stderr).toBe(0);
  const frames = await decodeFrames(path);
  expect(frames.filter(showsRed)).toHaveLength(0);
  expect(blackShare(frames[0])).toBeGreaterThan(0.05);
  expect(blackShare(frames[0])).toBeLessThan(0.3);
});

test('redact covers a secret in every frame of a clip, and says when it shows', FULL, async ({ open }) => {
  test.slow();
  const { desktop } = await open({ debugger: false });
  const { path } = await scrollingClip(desktop.home);
  const safe = join(desktop.home, 'safe.mp4');
  const { stdout, stderr } = await blitsnip(desktop, 'redact', path, safe, '--json');
  const times = (await decodeFrames(path)).filter(showsRed).map(({ time }) => time);
  const { secrets } = JSON.parse(String(stdout) || `{"secrets":${JSON.stringify(stderr)}}`);
  expect(secrets[0]).toMatchObject({ kind: 'email', end: 3 });
  expect(secrets[0].start).toBeLessThanOrEqual(times[0]);
  expect((await decodeFrames(safe)).filter(showsRed).map(({ time }) => time)).toEqual([]);
});

test('H lists what it found, which can be checked, dropped and brought back', FULL, async ({ open }) => {
  test.slow();
  const { app, desktop } = await open();
  await blitsnip(desktop, 'open', (await scrollingClip(desktop.home)).path);
  await app.waitForFocus(REVIEW);
  const page = await app.page('review');
  await app.press('h');
  await expect(page.getByRole('listitem').first()).toHaveText(/^E-mail.*0:00\.\d–0:03\.0$/, {
    timeout: 150_000,
  });
  const count = await page.getByRole('listitem').count();
  await app.press('j');
  await expect(page.getByRole('img', { name: 'What the box covers' })).toBeVisible();
  await expectAccessible(page);
  await app.press('Delete');
  await expect(page.getByRole('listitem')).toHaveCount(count - 1);
  await app.press('ctrl+z');
  expect((await decodeFrames(await saveRecording(app))).filter(showsRed)).toHaveLength(0);
});

test(
  'a box from the overlay follows a page that scrolls, during the countdown too, and is zoomed',
  FULL,
  async ({ open }) => {
    test.slow();
    const { app, desktop } = await open({
      prepare: (desktop) => writeSettings(desktop, { recordCountdown: 2, recordFps: 15 }),
    });
    const { browser, page, viewport } = await openLongPage(desktop, 9);
    let unzoomed;
    try {
      const secret = await page.evaluate(() => {
        for (const block of document.querySelectorAll('.block')) block.remove();
        document
          .querySelectorAll('h2')[1]
          .insertAdjacentHTML('afterend', '<p>Plans for <b style="color: #d00000">Project Larkwell 7</b>');
        const { x, y, width, height } = document.querySelector('b').getBoundingClientRect();
        return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
      });
      const wheel = async (button, times) => {
        await desktop.xdotool('mousemove', 600, 400, 'click', '--repeat', times, '--delay', 150, button);
        await sleep(500);
      };
      await sleep(500);
      await app.startSnip();
      await app.select(inflate(viewport, -4));
      await app.press('b');
      await app.select(inflate(translate(secret, viewport.x, viewport.y), 6));
      await app.press('shift+r');
      await waitForBorder(desktop);
      const start = performance.now();
      await wheel(5, 1);
      await sleep(2500);
      await wheel(5, 5);
      await wheel(4, 6);
      unzoomed = (performance.now() - start) / 1000 - 2;
      await app.click({ x: viewport.x + 10, y: 400 });
      for (const key of ['ctrl+plus', 'ctrl+plus', 'ctrl+0', 'ctrl+minus']) {
        await app.press(key);
        await sleep(700);
        await wheel(5, 1);
        await wheel(4, 1);
      }
      await stopRecording(app);
    } finally {
      await browser.close();
    }
    await app.waitForFocus(REVIEW);
    const frames = await decodeFrames(await saveRecording(app));
    expect(frames.filter(showsRed).map(({ time }) => time)).toEqual([]);
    expect(Math.max(...frames.filter(({ time }) => time < unzoomed).map(blackShare))).toBeLessThan(0.05);
    // The box is then larger, and stays at its old place too.
    expect(Math.max(...frames.map(blackShare))).toBeLessThan(0.08);
  },
);
