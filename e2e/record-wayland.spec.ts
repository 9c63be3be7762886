import { join } from 'node:path';
import { crop } from '../core/pixels/bitmap.ts';
import { POLL } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { expect } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { BAR, regionOf } from './support/app/recording.ts';
import { decodeFrames } from './support/pictures/video.ts';
import { WHEEL_ROWS } from './support/programs/viewer.ts';
import { DESKTOPS, test, waitForScreen } from './support/desktops/wayland-scene.ts';

const AREA = { x: 21, y: 53, width: 241, height: 161 };

for (const [name, { share }] of Object.entries(DESKTOPS)) {
  test(
    `${name}: a recording comes from the ScreenCast portal, with nothing of ours in it`,
    FULL,
    async ({ open }) => {
      const { desktop, page, launch } = await open(name);
      const app = await launch({ debugger: false });
      const path = join(desktop.home, 'clip.gif');
      const ended = blitsnip(desktop, 'record', '--region', regionOf(AREA), '-o', path);
      await share(desktop);
      await expect.poll(() => app.visibleWindows(BAR), POLL).toHaveLength(1);
      await desktop.xdotool('mousemove', 1100, 600, 'click', 5);
      const scrolled = crop(page, { x: 0, y: WHEEL_ROWS, width: 1280, height: 720 });
      await waitForScreen(desktop, scrolled, AREA);
      expect((await blitsnip(desktop, 'record', '--stop')).code).toBe(0);
      expect((await ended).code).toBe(0);

      // Noise has too many colours for a GIF, so this counts the pixels that are far off.
      const frames = await decodeFrames(path);
      const farOff = (frame, picture) =>
        crop(picture, AREA).data.filter((level, at) => Math.abs(level - frame.data[at]) > 64).length;
      expect([farOff(frames[0], page), farOff(frames.at(-1), scrolled)]).toEqual([0, 0]);
    },
  );
}
