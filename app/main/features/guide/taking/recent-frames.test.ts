import { expect, onTestFinished, test, vi } from 'vitest';
import { now } from '../../../../../core/input/clock.ts';
import { startDesktop } from '../../../../../e2e/support/desktops/desktop.ts';
import { pixelAt } from '../../../../../e2e/support/pictures/pictures.ts';
import { openPlainWindow } from '../../../../../e2e/support/programs/plain-windows.ts';
import { openScreenCapture } from '../../../../../native/index.ts';
import { RecentFrames } from './recent-frames.ts';

const AREA = { x: 0, y: 0, width: 320, height: 240 };

test.runIf(process.platform === 'linux')(
  'a still screen is read once, and a frame shows only what was there before it',
  { timeout: 30_000 },
  async () => {
    const desktop = await startDesktop({ ...AREA, windowManager: false });
    onTestFinished(() => desktop.stop());
    vi.stubEnv('DISPLAY', desktop.env.DISPLAY);
    onTestFinished(() => void vi.unstubAllEnvs());
    const capture = await openScreenCapture();
    let window = AREA;
    const frames = new RecentFrames(capture.framesByDamage(AREA), AREA, () => window);
    onTestFinished(() => [frames, capture].forEach((each) => each.close()));
    await frames.read();
    const first = frames.latest;
    await frames.read();
    expect(frames.latest).toBe(first);

    const ground = pixelAt(first.bitmap, 0, 0);
    for (let blue = 1; blue < 8; blue++) {
      const [shown, pressed] = [pixelAt(frames.latest.bitmap, 210, 210), now()];
      openPlainWindow(desktop.x, { x: 200, y: 200, width: 20, height: 20, colour: blue });
      await frames.read();
      expect(pixelAt(frames.before(pressed).bitmap, 210, 210)).toEqual(shown);
      expect(pixelAt(frames.latest.bitmap, 210, 210)).toEqual([0, 0, blue, 255]);
      // What is painted over one frame is not in the next to have its memory.
      expect(pixelAt(frames.latest.bitmap, 0, 0)).toEqual(ground);
      frames.latest.bitmap.data.fill(99, 0, 4);
    }

    window = { ...AREA, width: 100 };
    await frames.read();
    expect(frames.latest.window).toEqual(window);
  },
);
