import { expect, type Page } from '@playwright/test';
import { basename } from 'node:path';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point } from '../../../core/pixels/geometry.ts';
import { POLL, type App } from './app.ts';
import { blitsnip } from './command.ts';
import { windowBounds } from '../programs/programs.ts';

export interface Editor {
  readonly page: Page;
  readonly title: string;
  /** Where a pixel of the picture is on the screen, while the picture's top left corner is in sight. */
  onScreen(point: Point, zoom?: number): Promise<Point>;
}

/** Waits until all that is in sight has been painted. */
export async function painted(page: Page): Promise<void> {
  await expect(page.locator('.tiles').first()).toHaveAttribute('aria-busy', 'false');
}

/** The editor window that `opening` brings up. */
export async function editorAfter(app: App, title: string, opening: () => Promise<unknown>): Promise<Editor> {
  await opening();
  await app.waitForFocus(title);
  const page = await app.page('editor');
  await painted(page);
  return {
    page,
    title,
    async onScreen({ x, y }, zoom = 1) {
      const frame = await windowBounds(app.desktop, (await app.visibleWindows(title))[0]!);
      const corner = (await page.locator('.chequers').boundingBox())!;
      const ratio = await page.evaluate(() => devicePixelRatio);
      return {
        x: Math.round(frame.x + corner.x * ratio + x * zoom),
        y: Math.round(frame.y + corner.y * ratio + y * zoom),
      };
    },
  };
}

export const editFile = (app: App, path: string): Promise<Editor> =>
  editorAfter(app, `${basename(path)} - Blitsnip editor`, () => blitsnip(app.desktop, 'open', path));

/** Ctrl+C, then the clipboard as another program reads it. */
export async function copyFromEditor(app: App): Promise<Bitmap> {
  await app.electron.evaluate(({ clipboard }) => clipboard.clear());
  await app.press('ctrl+c');
  await expect.poll(() => app.clipboard('TARGETS').then(String, () => ''), POLL).toContain('image/png');
  return app.clipboardPicture();
}

/** Has another program own the clipboard, with this PNG file on it. */
export async function offerPicture(app: App, path: string): Promise<void> {
  await app.electron.evaluate(({ clipboard }) => clipboard.clear());
  app.desktop.spawn('xclip', ['-quiet', '-selection', 'clipboard', '-target', 'image/png', path]);
  await expect.poll(() => app.clipboard('TARGETS').then(String, () => ''), POLL).toContain('image/png');
}

/** Through Chromium, as if a file manager had dropped it at this place in the page. */
export async function dropFile(page: Page, path: string, { x, y }: Point): Promise<void> {
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await input.send('Input.dispatchDragEvent', { type, x, y, data });
}
