// What the tests of the recording's controls and of the review window both record.
import type { Locator } from '@playwright/test';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { centre, translate, type Rect } from '../../../core/pixels/geometry.ts';
import type { App } from './app.ts';
import type { Desktop } from '../desktops/desktop.ts';
import type { SceneOptions } from '../fixtures.ts';
import { windowBounds } from '../programs/programs.ts';
import { painted, REVIEW, type Colour } from './recording.ts';
import { writeSettings } from './windows.ts';

export const AREA = { x: 100, y: 100, width: 400, height: 300 };
export const LAMP = { x: 20, y: 20, width: 60, height: 60 };
export const SECRET = { x: 200, y: 120, width: 100, height: 40 };
export const GROUND: Colour = [90, 90, 90];
export const onScreen = (part: Rect): Rect => translate(part, AREA.x, AREA.y);
const WALL = painted({ width: 1280, height: 720 }, GROUND, [onScreen(SECRET), [255, 0, 0]]);

export const prepared = (settings?: object, more?: (desktop: Desktop) => unknown): SceneOptions => ({
  async prepare(desktop) {
    writeSettings(desktop, { recordCountdown: 0, recordCursor: false, ...settings });
    await Promise.all([desktop.setWallpaper(WALL), more?.(desktop)]);
  },
});

export const hasRed = ({ data }: Bitmap): boolean =>
  data.some((red, at) => at % 4 === 0 && red - data[at + 1]! > 20);

/** Where an element of the review window is on the screen. */
export async function placeOf(app: App, locator: Locator): Promise<Rect> {
  const frame = await windowBounds(app.desktop, (await app.visibleWindows(REVIEW))[0]!);
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: Math.round(frame.x + x), y: Math.round(frame.y + y), width, height };
}

export const click = async (app: App, locator: Locator): Promise<void> =>
  app.click(centre(await placeOf(app, locator)));
