// Jobs in the app's windows, by real keys. The debugger only tells when a page shows the result.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { App } from '../../support/app/app.ts';
import { blitsnip } from '../../support/app/command.ts';
import { editFile } from '../../support/app/editor.ts';
import { REVIEW } from '../../support/app/recording.ts';
import { openLongPage } from '../../support/programs/long-page.ts';
import { waitFor } from '../../support/system/wait.ts';
import type { Factor } from './inputs.ts';

export type Timed = (work: () => Promise<unknown>) => Promise<void>;
export interface Scene {
  readonly app: App;
  readonly folder: string;
  readonly factor: Factor;
  /** Waits until the app is at rest, then times `work`. */
  readonly timed: Timed;
}
export type AppJob = readonly [name: string, ours: (scene: Scene) => Promise<void>, peer?: string];

const FINE = [5];
const PATIENCE = { timeout: 120_000 };
const LINES_IN_A_WINDOW = 50;

const shown = (page: Page, selector: string): Promise<unknown> =>
  page.waitForFunction((wanted) => document.querySelector(wanted), selector, { polling: 10, ...PATIENCE });

async function saved(app: App): Promise<void> {
  rmSync(app.folder, { recursive: true, force: true });
  await app.press('ctrl+s');
  await waitFor('a file is saved', () => app.savedFiles()[0], { intervals: FINE, ...PATIENCE });
}

async function copied(app: App, keys: string, type: string): Promise<void> {
  await app.press(keys);
  await waitFor('the clipboard is filled', () => app.clipboard(type).catch(() => undefined), {
    intervals: FINE,
    ...PATIENCE,
  });
}

const inEditor =
  (file: string, work: (app: App, page: Page) => Promise<unknown>) =>
  async ({ app, folder, timed }: Scene): Promise<void> => {
    const { page } = await editFile(app, join(folder, file));
    await timed(() => work(app, page));
  };

async function review(app: App, folder: string): Promise<Page> {
  await blitsnip(app.desktop, 'open', join(folder, 'clip.mp4'));
  await app.waitForFocus(REVIEW, FINE);
  const page = await app.page('review');
  await page.waitForFunction(() => document.querySelector('video')!.readyState >= 2, null, { polling: 10 });
  return page;
}

async function scrollingCapture({ app, factor, timed }: Scene): Promise<void> {
  const lines = Array.from(
    { length: factor * LINES_IN_A_WINDOW },
    (_, line) => `<div>Line ${line} has ${(line * 7919) % 1000} words</div>`,
  );
  const { browser, viewport } = await openLongPage(
    app.desktop,
    `<!doctype html><body style="font:15px/22px sans-serif">${lines.join('')}`,
  );
  await app.startSnip('ctrl+shift+Print');
  await timed(async () => {
    await app.select(viewport);
    await waitFor('the editor opens', async () => (await app.visibleWindows('Blitsnip editor'))[0], {
      intervals: [20],
      ...PATIENCE,
    });
  });
  await browser.close();
}

export const APP_JOBS: readonly AppJob[] = [
  ['open a picture', ({ app, folder, timed }) => timed(() => editFile(app, join(folder, 'screen.png')))],
  ['save', inEditor('screen.png', (app) => saved(app)), 'convert screen.png BMP3:out.bmp'],
  ['copy', inEditor('screen.png', (app) => copied(app, 'ctrl+c', 'image/png')), 'convert screen.bmp out.png'],
  [
    'turn and save',
    inEditor('screen.png', (app) => app.press('ctrl+r').then(() => saved(app))),
    'convert screen.bmp -rotate 90 BMP3:out.bmp',
  ],
  [
    'pin',
    inEditor('screen.png', (app) => app.press('ctrl+t').then(() => app.waitForFocus('Blitsnip pin', FINE))),
  ],
  ['copy text', inEditor('page.png', (app) => copied(app, 'x', 'UTF8_STRING')), 'tesseract page.png -'],
  [
    'hide secrets',
    inEditor('page.png', (app, page) => app.press('h').then(() => shown(page, '.secrets-report'))),
    'tesseract page.png - tsv',
  ],
  [
    'find a word',
    inEditor('page.png', (app, page) =>
      app.press('ctrl+f', 't', 'h', 'e').then(() => shown(page, '.lit-words')),
    ),
    'tesseract page.png - tsv',
  ],
  [
    'scan',
    inEditor('screen.png', (app, page) => app.press('q').then(() => shown(page, '.code-content'))),
    'zbarimg --quiet --nodbus screen.png',
  ],
  ['open a clip', ({ app, folder, timed }) => timed(() => review(app, folder))],
  [
    'save a clip',
    ({ app, folder, timed }) => review(app, folder).then(() => timed(() => saved(app))),
    'ffmpeg -v error -y -i clip.mp4 -c copy out.mp4',
  ],
  ['scrolling capture', scrollingCapture],
];
