import { test as base, expect } from '@playwright/test';
import { crop, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { bottom, right, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { readPointer } from '../../../native/x11/protocol/queries.ts';
import { launchApp, POLL, type App, type AppOptions } from '../app/app.ts';
import { startDesktop, type Desktop } from './desktop.ts';
import { answerGnomeSharing, startGnome, type GnomeOptions } from './gnome.ts';
import { countDifferences, noise, pixelAt, writePng } from '../pictures/pictures.ts';
import { answerPlasmaSharing, startPlasma, type PlasmaOptions } from './plasma.ts';
import { answerScreenshots, PATIENT } from './session.ts';
import { openViewer, type Viewer } from '../programs/viewer.ts';

export const SCREEN: Rect = { x: 0, y: 0, width: 1280, height: 720 };
export const DESKTOPS = {
  GNOME: { start: startGnome, share: answerGnomeSharing },
  Plasma: { start: startPlasma, share: answerPlasmaSharing },
};

/** What the viewer shows: three screens of noise. */
export const pageOfNoise = (): Bitmap => noise({ ...SCREEN, height: 3 * SCREEN.height }, 1);

export interface WaylandScene {
  readonly desktop: Desktop;
  /** The X screen that GNOME shows itself on. */
  readonly outer: Desktop;
  readonly viewer: Viewer;
  readonly page: Bitmap;
  launch(options?: AppOptions): Promise<App>;
}

type Open = (
  name: keyof typeof DESKTOPS,
  options?: GnomeOptions & PlasmaOptions & { readonly consented?: boolean; readonly page?: Bitmap },
) => Promise<WaylandScene>;

/** `open()` gives a new session, filled by a native Wayland program that has the focus. It ends with the test. */
export const test = base.extend<{ open: Open }>({
  open: async ({}, provide, testInfo) => {
    const outer = await startDesktop({ ...SCREEN, windowManager: false });
    const apps: App[] = [];
    let session: Desktop | undefined;
    await provide(async (name, { consented = true, page = pageOfNoise(), ...options } = {}) => {
      const desktop = (session = await DESKTOPS[name].start(outer, options));
      if (consented && name === 'GNOME') await answerScreenshots(desktop, 'yes');
      const viewer = await openViewer(desktop, page);
      await waitForScreen(desktop, page, { ...SCREEN, height: 400 });
      const launch = async (appOptions?: AppOptions): Promise<App> =>
        apps[apps.push(await launchApp(desktop, appOptions)) - 1]!;
      return { desktop, outer, viewer, page, launch };
    });
    if (session && testInfo.status !== testInfo.expectedStatus)
      await writePng(await session.screenshot(), testInfo.outputPath('screen.png'));
    // wl-copy holds an app's pipes until the compositor goes.
    const closing = apps.map((app) => app.close().catch(() => undefined));
    await outer.stop();
    await Promise.all(closing);
  },
});

/** Until `area` shows that part of `picture`, and so no window is opening or fading there. */
export async function waitForScreen(desktop: Desktop, picture: Bitmap, area: Rect): Promise<void> {
  const differences = async (): Promise<number> =>
    countDifferences(await desktop.screenshot(area), crop(picture, area));
  await expect.poll(differences, PATIENT).toBe(0);
}

/** Until the overlay has the keyboard, and shows `picture` dimmed out to the screen's first and last corner. */
export async function waitForOverlay(app: App, picture: Bitmap): Promise<void> {
  await app.waitForOverlay();
  const corners = [0, 1, 2, 3].flatMap(
    (i) =>
      [
        [i, 0],
        [SCREEN.width - 1 - i, SCREEN.height - 1],
      ] as const,
  );
  const isDimmed = async (): Promise<boolean> => {
    const screen = await app.desktop.screenshot();
    return corners.every(([x, y]) =>
      [0, 1, 2].every((c) => Math.abs(pixelAt(screen, x, y)[c]! - 0.55 * pixelAt(picture, x, y)[c]!) < 12),
    );
  };
  await expect.poll(isDimmed, PATIENT).toBe(true);
}

/** Over a window of ours. A compositor passes moves on once a frame, and a click could overtake one. */
export async function moveTo(desktop: Desktop, { x, y }: Point): Promise<void> {
  await desktop.xdotool('mousemove', x, y);
  await expect.poll(() => readPointer(desktop.x)?.position, POLL).toEqual({ x, y });
}

export async function select(desktop: Desktop, area: Rect): Promise<void> {
  await moveTo(desktop, area);
  await desktop.xdotool('mousedown', 1);
  await moveTo(desktop, { x: right(area) - 1, y: bottom(area) - 1 });
  await desktop.xdotool('mouseup', 1);
}
