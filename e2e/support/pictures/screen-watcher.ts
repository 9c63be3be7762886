import type { Point } from '../../../core/pixels/geometry.ts';
import { openX11Capture } from '../../../native/x11/capture/capture.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { pixelAt } from './pictures.ts';

export interface ScreenWatcher {
  /** Each colour that the pixel has had, in order, as `red,green,blue`. */
  colours(): string[];
  stop(): Promise<string[]>;
}

/** Reads one pixel of the screen about every millisecond, far more often than frames are drawn. */
export async function openScreenWatcher(desktop: Desktop, point: Point): Promise<ScreenWatcher> {
  const capture = openX11Capture(desktop.env.DISPLAY);
  const colours: string[] = [];
  const look = async (): Promise<void> => {
    const colour = pixelAt(await capture.grab({ ...point, width: 1, height: 1 }), 0, 0)
      .slice(0, 3)
      .join();
    if (colour !== colours.at(-1)) colours.push(colour);
  };
  await look();
  const timer = setInterval(() => void look().catch(() => clearInterval(timer)), 1);
  return {
    colours: () => colours,
    async stop() {
      clearInterval(timer);
      await look();
      capture.close();
      return colours;
    },
  };
}
