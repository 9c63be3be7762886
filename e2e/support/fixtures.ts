import { test as base, expect } from '@playwright/test';
import { crop, type Bitmap } from '../../core/pixels/bitmap.ts';
import { union, type Rect } from '../../core/pixels/geometry.ts';
import { launchApp, type App, type AppOptions } from './app/app.ts';
import { startDesktop, type Desktop, type DesktopOptions } from './desktops/desktop.ts';
import { countDifferences, noise } from './pictures/pictures.ts';

export interface Scene {
  readonly desktop: Desktop;
  readonly app: App;
  /** The noise that fills the screen. */
  readonly wallpaper: Bitmap;
}

export interface SceneOptions extends DesktopOptions, AppOptions {
  /** Runs before the app starts. */
  readonly prepare?: (desktop: Desktop) => Promise<void> | void;
}

/** `open()` gives a new desktop with the app on it. Both end with the test. */
export const test = base.extend<{ open: (options?: SceneOptions) => Promise<Scene> }>({
  open: async ({}, provide) => {
    const endings: (() => Promise<void>)[] = [];
    await provide(async (options = {}) => {
      const desktop = await startDesktop(options);
      endings.push(() => desktop.stop());
      const { width = 1280, height = 720 } = options.monitors ? union(options.monitors) : options;
      const wallpaper = noise({ width, height }, 1);
      await desktop.setWallpaper(wallpaper);
      await options.prepare?.(desktop);
      const app = await launchApp(desktop, options);
      endings.push(() => app.close());
      return { desktop, app, wallpaper };
    });
    for (const end of endings.reverse()) await end();
  },
});

export { expect };

/** `picture` is `area` of `whole`, to the bit. */
export function expectPartOf(picture: Bitmap, whole: Bitmap, area: Rect): void {
  expect([picture.width, picture.height]).toEqual([area.width, area.height]);
  expect(countDifferences(picture, crop(whole, area))).toBe(0);
}
