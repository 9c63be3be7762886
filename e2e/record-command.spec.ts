// `blitsnip record`, with no debugger attached.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../build/random.ts';
import { crop } from '../core/pixels/bitmap.ts';
import { translate } from '../core/pixels/geometry.ts';
import { X11 } from '../native/x11/protocol/index.ts';
import { firstValueOf } from '../native/x11/protocol/queries.ts';
import { POLL } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles } from './support/app/history.ts';
import { countDifferences, pixelAt } from './support/pictures/pictures.ts';
import { openPlainWindow } from './support/programs/plain-windows.ts';
import { openTerminal } from './support/programs/programs.ts';
import {
  draftsOf,
  flashesIn,
  levelsApart,
  openLamp,
  painted,
  regionOf,
  waitForBorder,
} from './support/app/recording.ts';
import { startPicom } from './support/desktops/window-managers.ts';
import { boxesOf, decodeFrames, playInChromium, probe } from './support/pictures/video.ts';
import { writeSettings } from './support/app/windows.ts';

const SCREEN = { width: 1280, height: 720 };
const AREA = { x: 100, y: 80, width: 641, height: 361 };
const LAMP = { x: 20, y: 200, width: 60, height: 60 };
const COLOURS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
  [0, 0, 0],
  [128, 128, 128],
  [230, 140, 30],
  [40, 90, 160],
];
const MIDDLES = COLOURS.map((_, index) => ({ x: 40 + index * 80, y: 60 }));
const GROUND = [20, 20, 20];
const WHITE = [255, 255, 255];

/** Flat colours, and a white line in the area's last row and last column. */
const CARD = painted(
  SCREEN,
  GROUND,
  ...COLOURS.map((colour, index) => [{ x: AREA.x + index * 80, y: AREA.y, width: 80, height: 120 }, colour]),
  [{ ...AREA, y: AREA.y + 360, height: 1 }, WHITE],
  [{ ...AREA, x: AREA.x + 640, width: 1 }, WHITE],
);

const withCard = { debugger: false, prepare: (desktop) => desktop.setWallpaper(CARD) };
const startOnArea = (desktop, path, ...more) =>
  startCommand(desktop, 'record', '--region', regionOf(AREA), '-o', path, ...more);

async function expectCard(path) {
  const frame = (await decodeFrames(path, { ...AREA, x: 0, y: 0 })).at(-1);
  const played = await playInChromium(path, 0.5, MIDDLES);
  for (const [index, { x, y }] of MIDDLES.entries()) {
    expect(
      levelsApart(pixelAt(frame, x, y), COLOURS[index]),
      `FFmpeg, ${COLOURS[index]}`,
    ).toBeLessThanOrEqual(5);
    expect(
      levelsApart(played.colours[index], COLOURS[index]),
      `Chromium, ${COLOURS[index]}`,
    ).toBeLessThanOrEqual(5);
  }
  const isWhite = ([x, y]) => pixelAt(frame, x, y)[1] > 200;
  expect(
    [
      [639, 300],
      [640, 300],
      [300, 359],
      [300, 360],
    ].map(isWhite),
  ).toEqual([false, true, false, true]);
  expect(played.duration).toBeCloseTo((await probe(path)).duration, 1);
}

test('an MP4 of an odd size holds its first moments and true colours, and Ctrl+C finishes it', async ({
  open,
}) => {
  const { desktop } = await open(withCard);
  const path = join(desktop.home, 'clip é.mp4');
  const lamp = openLamp(desktop, translate(LAMP, AREA.x, AREA.y));
  const { child, ended } = startOnArea(desktop, path);
  await waitForBorder(desktop);
  lamp(true);
  await sleep(300);
  lamp(false);
  await sleep(700);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ code: 0, stderr: `Saved as ${path}\n` });

  expect(await probe(path)).toMatchObject({ width: 642, height: 362, codecs: ['h264'] });
  expect(boxesOf(path).filter((name) => name !== 'free')).toEqual(['ftyp', 'moov', 'mdat']);
  expect(await flashesIn(path, LAMP)).toHaveLength(1);
  await expectCard(path);
  expect(draftsOf(desktop)).toEqual([]);
  await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(1);
});

test('a GIF is exact and has its true length, and --stop finishes it', FULL, async ({ open }) => {
  const { desktop } = await open(withCard);
  const path = join(desktop.home, 'clip.GIF');
  const { ended } = startOnArea(desktop, path);
  await waitForBorder(desktop);
  expect(await startOnArea(desktop, path).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('under way'),
  });
  expect(await blitsnip(desktop, 'record', '--stop')).toMatchObject({ code: 0, stderr: '' });
  expect((await decodeFrames(path)).map((frame) => countDifferences(frame, crop(CARD, AREA)))).toEqual([0]);
  expect((await ended).code).toBe(0);

  expect((await startOnArea(desktop, path, '--duration', '0.7').ended).code).toBe(0);
  expect((await probe(path)).duration).toBe(0.7);
  expect(await blitsnip(desktop, 'record', '--stop')).toMatchObject({
    code: 1,
    stderr: 'blitsnip: Nothing is being recorded.\n',
  });
});

test(
  'WebM, a screen, a window, the pointer, the frame rate, and asking for the area',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open({
      ...withCard,
      async prepare(desktop) {
        writeSettings(desktop, { recordCountdown: 0 });
        await desktop.setWallpaper(CARD);
      },
    });
    const [webm, mp4, gif] = ['webm', 'mp4', 'gif'].map((format) => join(desktop.home, `clip.${format}`));
    expect((await startOnArea(desktop, webm, '--duration', '1', '--fps', '10').ended).code).toBe(0);
    expect(await probe(webm)).toMatchObject({ codecs: ['vp9'], duration: 1, times: { length: 10 } });
    await expectCard(webm);

    // Neither the border nor the bar has room here.
    await desktop.xdotool('mousemove', 900, 600);
    await blitsnip(desktop, 'record', '--screen', '0', '--cursor', '--duration', '1.5', '-o', gif);
    const pointer = { x: 880, y: 580, width: 50, height: 50 };
    const [frame, ...more] = await decodeFrames(gif);
    expect(more).toHaveLength(0);
    expect(countDifferences(crop(frame, pointer), crop(CARD, pointer))).toBeGreaterThan(10);
    expect(countDifferences(frame, CARD)).toBe(countDifferences(crop(frame, pointer), crop(CARD, pointer)));

    const asked = blitsnip(desktop, 'record', '--duration', '0.3', '-o', gif);
    await app.waitForOverlay();
    await app.select(AREA);
    expect((await asked).code).toBe(0);
    expect((await decodeFrames(gif)).map((each) => countDifferences(each, crop(CARD, AREA)))).toEqual([0]);

    const { child, ended } = startCommand(desktop, 'record', '-o', mp4);
    await app.waitForOverlay();
    child.kill('SIGINT');
    expect((await ended).code).toBe(2);
    await app.waitForOverlayToClose();
    expect(existsSync(mp4)).toBe(false);

    await openTerminal(desktop, 'terminal');
    await app.waitForFocus('terminal');
    const [{ frame: place }] = JSON.parse((await blitsnip(desktop, 'windows', '--json')).stdout);
    await blitsnip(desktop, 'record', '--window', 'active', '--duration', '0.2', '-o', gif);
    // Its icon and title bar have more colours than a GIF, so this counts the levels that are far off.
    const [[{ data }], seen] = [await decodeFrames(gif), await desktop.screenshot(place)];
    expect(data.length).toBe(seen.data.length);
    expect(data.filter((level, at) => Math.abs(level - seen.data[at]) > 16).length).toBe(0);

    await startOnArea(desktop, mp4, '--duration', '5').ended;
    expect(statSync(mp4).size, 'a still screen').toBeLessThan(40_000);
  },
);

test(
  'a still screen takes few frames, and keeps its length, its rate and the pointer',
  FULL,
  async ({ open }) => {
    const { desktop } = await open(withCard);
    const [path, cut] = ['still.mp4', 'cut.mp4'].map((name) => join(desktop.home, name));
    const [first, second] = [200, 400].map((x) => ({ x, y: 220, width: 40, height: 40 }));
    const pointAt = ({ x, y }) => desktop.xdotool('mousemove', AREA.x + x + 20, AREA.y + y + 20);
    await pointAt(first);
    const { ended } = startOnArea(desktop, path, '--cursor', '--duration', '6');
    await waitForBorder(desktop);
    await sleep(2000);
    await pointAt(second);
    expect((await ended).code).toBe(0);

    const { duration, times } = await probe(path);
    expect(duration).toBeCloseTo(6, 3);
    expect(times.at(-1)).toBeCloseTo(6 - 1 / 30, 3);
    expect(times.length).toBeLessThan(45);
    const showsPointer = async (place) => {
      const frames = await decodeFrames(path, place);
      return [frames[0], frames.at(-1)].map(({ data }) =>
        data.some((level, at) => at % 4 < 3 && level > 128),
      );
    };
    expect([await showsPointer(first), await showsPointer(second)]).toEqual([
      [true, false],
      [false, true],
    ]);
    expect((await blitsnip(desktop, 'clip', path, cut, '--cut', '1-')).code).toBe(0);
    expect((await probe(cut)).times).toHaveLength(30);
  },
);

test('what scrolls up and down is where it was on the screen', FULL, async ({ open }) => {
  const random = new Random(1);
  const blocks = Array.from({ length: 80 * 45 }, (_, at) => [
    { x: 16 * (at % 80), y: 16 * Math.floor(at / 80), width: 16, height: 16 },
    Array(3).fill(random.between(0, 255)),
  ]);
  const page = painted(SCREEN, GROUND, ...blocks);
  const { desktop } = await open({ debugger: false, prepare: (desktop) => desktop.setWallpaper(page) });
  const { x } = desktop;
  const place = { x: AREA.x + 21, y: AREA.y + 9, width: 501, height: 330 };
  const [window, context] = [openPlainWindow(x, { ...place, popup: true }), x.newId()];
  x.tell(X11.createGC(context, window));
  const wallpaper = firstValueOf(x, x.root, '_XROOTPMAP_ID');
  const path = join(desktop.home, 'scroll.mp4');
  const { ended } = startOnArea(desktop, path);
  await waitForBorder(desktop);
  for (const y of [0, 18, 60, 67, 41, 41, 141, 121]) {
    x.tell(X11.copyArea(wallpaper, { ...place, y }, window, { x: 0, y: 0 }, context));
    await sleep(400);
  }
  const seen = await desktop.screenshot(AREA);
  await blitsnip(desktop, 'record', '--stop');
  expect((await ended).code).toBe(0);
  const { data } = (await decodeFrames(path, { ...AREA, x: 0, y: 0 })).at(-1);
  expect(data.filter((level, at) => Math.abs(level - seen.data[at]) > 40).length).toBe(0);
});

for (const scale of [1.25, 2]) {
  test(
    `at a scale of ${scale}, no border, bar or shadow of ours is in the picture`,
    FULL,
    async ({ open }) => {
      const light = painted(SCREEN, [240, 240, 240]);
      const { app, desktop } = await open({
        debugger: false,
        scale,
        async prepare(desktop) {
          await desktop.setWallpaper(light);
          await startPicom(desktop);
        },
      });
      const path = join(desktop.home, 'clip.gif');
      const area = { x: 101, y: 83, width: 641, height: 361 };
      const { ended } = startCommand(desktop, 'record', '--region', regionOf(area), '-o', path);
      await expect.poll(() => app.visibleWindows('Blitsnip recording'), POLL).toHaveLength(1);
      const borderRows = async () =>
        countDifferences(
          await desktop.screenshot({ x: 300, y: 70, width: 1, height: 13 }),
          crop(light, { x: 0, y: 0, width: 1, height: 13 }),
        );
      await expect.poll(borderRows).toBeGreaterThanOrEqual(2);
      await blitsnip(desktop, 'record', '--stop');
      expect((await ended).code).toBe(0);
      expect((await decodeFrames(path)).map((frame) => countDifferences(frame, crop(light, area)))).toEqual([
        0,
      ]);
    },
  );
}
