import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Random } from '../../../build/random.ts';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { startPicom } from '../../../e2e/support/desktops/window-managers.ts';
import { isFullRun } from '../../../e2e/support/full-run.ts';
import { countDifferences, noise, pixelAt } from '../../../e2e/support/pictures/pictures.ts';
import { openPlainWindow } from '../../../e2e/support/programs/plain-windows.ts';
import { Connection, X11 } from '../protocol/index.ts';
import { openX11Capture } from './capture.ts';

const SCREEN = { x: 0, y: 0, width: 641, height: 481 };
const PATIENT = { timeout: 10_000 };
/** Longer than the time from one spot check to the next. */
const CHECK_MS = 300;

async function open(options = {}, area = SCREEN, cursor = false) {
  const desktop = await startDesktop({ ...SCREEN, windowManager: false, ...options });
  onTestFinished(() => desktop.stop());
  await desktop.setWallpaper(noise(SCREEN, 1));
  const capture = openX11Capture(desktop.env.DISPLAY);
  const frames = capture.framesByDamage(area, { cursor });
  onTestFinished(() => [frames, capture].forEach((each) => each?.close()));
  const wrongIn = async (frame) => countDifferences(frame, await capture.grab(area, { cursor }));
  return { desktop, frames, wrongIn };
}

describe.runIf(process.platform === 'linux')('frames by damage', { timeout: 30_000 }, () => {
  test.each([
    [24, { x: 33, y: 21, width: 501, height: 333 }],
    [16, { x: -20, y: -30, width: 700, height: 600 }],
  ])('at depth %i, old frames of %j catch up with windows and the cursor', async (depth, area) => {
    const { desktop, frames, wrongIn } = await open({ depth }, area, true);
    const { x } = desktop;
    const random = new Random(depth);
    const [spares, windows] = [[], []];
    const point = () => ({ x: random.between(0, 640), y: random.between(0, 480) });
    const size = () => ({ width: random.between(1, 500), height: random.between(1, 90) });
    const acts = [
      () => windows.push(openPlainWindow(x, { ...point(), ...size(), colour: random.between(0, 0xffff) })),
      () => windows.length > 0 && x.tell(X11.raiseWindow(random.pick(windows))),
      () => windows.length > 0 && x.tell(X11.destroyWindow(windows.pop())),
      () => x.tell(X11.xTestFakeInput(x.root, 'motion', 0, point())),
    ];
    for (let round = 0; round < 60; round++) {
      random.pick(acts)();
      if (spares.length === 0 || frames.damage.hasChanged())
        spares.push(await frames.grab(spares.length > 2 ? spares.shift() : undefined));
      expect(await wrongIn(spares.at(-1)), `round ${round}`).toBe(0);
    }
  });

  test('a still area is no change and takes no grab, whatever is drawn beside it', async () => {
    const { desktop, frames } = await open({}, { ...SCREEN, width: 320 });
    const frame = await frames.grab();
    const grabs = vi.spyOn(Connection.prototype, 'exclusively');
    onTestFinished(() => grabs.mockRestore());
    openPlainWindow(desktop.x, { x: 320, y: 0, width: 100, height: 400 });
    await sleep(CHECK_MS);
    expect([frames.damage.hasChanged(), grabs.mock.calls.length]).toEqual([false, 0]);

    openPlainWindow(desktop.x, { x: 70, y: 20, width: 5, height: 5 });
    await sleep(CHECK_MS);
    expect(frames.damage.hasChanged()).toBe(true);
    expect(frames.damage.since(frame)).toEqual([{ x: 64, y: 16, width: 64, height: 16 }]);
    await frames.grab(frame);
    expect(frames.damage.hasChanged()).toBe(false);
  });

  test('what the caller drew in a frame is read again', async () => {
    const { frames, wrongIn } = await open();
    const frame = await frames.grab();
    frame.data.fill(7, 0, 40);
    frames.damage.add({ x: 0, y: 0, width: 10, height: 1 });
    expect(frames.damage.hasChanged()).toBe(true);
    expect(await wrongIn(await frames.grab(frame))).toBe(0);
    frame.data.fill(7);
    frames.damage.forget(frame);
    expect(await wrongIn(await frames.grab(frame))).toBe(0);
  });

  test('once pixels change with no damage, as by a driver, every frame is read whole', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'blitsnip-screen-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const { frames, wrongIn } = await open({ serverArgs: ['-fbdir', folder] });
    const memory = join(folder, 'Xvfb_screen0');
    function fillLastRows(count, level) {
      const [file, rows] = [openSync(memory, 'r+'), Buffer.alloc(count * SCREEN.width * 4, level)];
      writeSync(file, rows, 0, rows.length, statSync(memory).size - rows.length);
      closeSync(file);
    }
    const frame = await frames.grab();
    fillLastRows(40, 255);
    await expect.poll(() => frames.damage.hasChanged(), PATIENT).toBe(true);
    expect(await wrongIn(await frames.grab(frame))).toBe(0);
    fillLastRows(1, 9);
    expect(frames.damage.hasChanged()).toBe(true);
    expect(pixelAt(await frames.grab(frame), 0, 480)).toEqual([9, 9, 9, 255]);
  });

  test('there are none without the extension', async () => {
    expect((await open({ serverArgs: ['-extension', 'DAMAGE'] })).frames).toBeNull();
  });

  test.runIf(isFullRun)('what a compositor draws is told of', async () => {
    const { desktop, frames, wrongIn } = await open();
    await startPicom(desktop);
    const frame = await frames.grab();
    openPlainWindow(desktop.x, { x: 100, y: 100, width: 200, height: 200, colour: 0xff0000 });
    await expect
      .poll(async () => pixelAt(await frames.grab(frame), 200, 200), PATIENT)
      .toEqual([255, 0, 0, 255]);
    await sleep(CHECK_MS);
    expect(await wrongIn(await frames.grab(frame))).toBe(0);
    expect(frames.damage.hasChanged()).toBe(false);
  });

  test.runIf(isFullRun)('a screen that shrinks under the area gives black there', async () => {
    const left = { x: 0, y: 0, width: 320, height: 480 };
    const { desktop, frames, wrongIn } = await open({ monitors: [left, { ...left, x: 320 }] });
    const frame = await frames.grab();
    await desktop.setMonitors([left]);
    await expect.poll(async () => wrongIn(await frames.grab(frame)), PATIENT).toBe(0);
    expect(pixelAt(frame, 400, 100)).toEqual([0, 0, 0, 255]);
  });
});
