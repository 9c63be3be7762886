// Runs each action from a window that stays open, and reads what it gave as another program would.
import { expect } from '@playwright/test';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StoredGuide } from '../../../core/guide/stored.ts';
import { pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { inflate } from '../../../core/pixels/geometry.ts';
import type { RowId } from '../../../core/tables/actions.ts';
import { readPicture } from '../pictures/pictures.ts';
import { decodeFrames } from '../pictures/video.ts';
import { windowBounds } from '../programs/programs.ts';
import { waitFor } from '../system/wait.ts';
import { POLL, userDataOf, type App } from './app.ts';
import { historyFiles, readEntry } from './history.ts';

/** It moves its copy into place, so that one is whole once it has a name. */
export const KEEP = {
  name: 'Keep',
  program: 'sh',
  arguments: ['-c', 'cp "$0" part && mv part "sent.${0##*.}"', '{file}'],
};

const isVideo = (path: string): boolean => /\.(mp4|webm|gif)$/.test(path);

const picturesInHtml = (html: string): Promise<Bitmap[]> =>
  Promise.all(
    [...html.matchAll(/data:image\/png;base64,([^"]+)/g)].map(([, png]) =>
      readPicture(Buffer.from(png!, 'base64')),
    ),
  );

export async function picturesIn(app: App, path: string): Promise<Bitmap[]> {
  await expect.poll(() => existsSync(path), { ...POLL, timeout: 30_000 }).toBe(true);
  if (isVideo(path)) return decodeFrames(path);
  if (path.endsWith('.html')) return picturesInHtml(readFileSync(path, 'utf8'));
  if (!path.endsWith('.pdf')) return [await readPicture(path)];
  await app.desktop.run('pdfimages', ['-png', path, path]);
  return [await readPicture(`${path}-000.png`)];
}

/** What `KEEP` got since the last call. */
export async function sentPictures(app: App): Promise<Bitmap[]> {
  const { home } = app.desktop;
  const name = await waitFor('the action has run', () =>
    readdirSync(home).find((each) => each.startsWith('sent.')),
  );
  const pictures = await picturesIn(app, join(home, name));
  rmSync(join(home, name));
  return pictures;
}

export async function copiedFile(app: App): Promise<string> {
  await expect
    .poll(() => app.clipboard('text/uri-list').then(String, () => ''), { ...POLL, timeout: 30_000 })
    .toContain('file:');
  return fileURLToPath(String(await app.clipboard('text/uri-list')).trim());
}

async function copied(app: App, keys: string): Promise<Bitmap[]> {
  await app.electron.evaluate(({ clipboard }) => clipboard.clear());
  await app.press(keys);
  const offered = await waitFor('something is copied', async () =>
    /image\/png|uri-list|text\/html/.exec(await app.clipboard('TARGETS').then(String, () => '')),
  );
  if (offered[0] === 'text/html') return picturesInHtml(String(await app.clipboard('text/html')));
  return offered[0] === 'image/png' ? [await app.clipboardPicture()] : picturesIn(app, await copiedFile(app));
}

async function savedAs(app: App, keys: string, name: string, then?: () => Promise<void>): Promise<Bitmap[]> {
  const path = join(app.desktop.home, name);
  const dialog = isVideo(name) ? 'Save recording' : name.endsWith('.html') ? 'Save guide' : 'Save snip';
  await app.press(keys);
  await app.enterPath(dialog, path);
  await app.confirmDialog(dialog);
  await then?.();
  return picturesIn(app, path);
}

/** `extension` is that of what the window gives. */
export const OUTPUTS: Record<Exclude<RowId, 'edit'>, (app: App, extension: string) => Promise<Bitmap[]>> = {
  copy: (app) => copied(app, 'ctrl+c'),
  copyFile: (app) => copied(app, 'ctrl+shift+c'),
  async save(app) {
    const before = app.savedFiles();
    await app.press('ctrl+s');
    return picturesIn(
      app,
      await waitFor('it is saved', () => app.savedFiles().find((path) => !before.includes(path))),
    );
  },
  saveAs: (app, extension) => savedAs(app, 'ctrl+shift+s', `named.${extension}`),
  saveAsBmp: (app) =>
    savedAs(app, 'ctrl+shift+b', 'deep.bmp', () =>
      app.waitForFocus('BMP depth').then(() => app.press('Return')),
    ),
  savePdf: (app) => savedAs(app, 'ctrl+shift+p', 'direct.pdf'),
  async print(app) {
    await app.press('ctrl+p');
    await app.waitForFocus('Print snip');
    return savedAs(app, 'ctrl+s', 'printed.pdf');
  },
  async pin(app) {
    await app.press('ctrl+t');
    await app.waitForFocus('Blitsnip pin');
    const bounds = await windowBounds(app.desktop, (await app.visibleWindows('Blitsnip pin'))[0]!);
    // Inside the pin's border, which has a colour of its own.
    const look = (): Promise<Bitmap> => app.desktop.screenshot(inflate(bounds, -3));
    const pictures = await copied(app, 'ctrl+c');
    // A window has the focus before its first frame is on the screen.
    await expect.poll(async () => new Set(pixelWords(await look())).size, POLL).toBeGreaterThan(1);
    return [...pictures, await look()];
  },
};

/** Every picture and every frame in the app's own folders, and all the words beside them. */
export async function storedBy(app: App): Promise<{ pictures: Bitmap[]; words: string }> {
  await expect.poll(() => historyFiles(app.desktop), POLL).not.toEqual([]);
  const stored = { pictures: [] as Bitmap[], words: '' };
  for (const name of ['history', 'pins', 'unfinished', 'guides']) {
    const folder = join(userDataOf(app.desktop), name);
    const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
    for (const path of names.map((each) => join(folder, each))) {
      stored.words += path;
      if (name === 'guides') throw new Error(`A draft is left: ${path}`);
      if (/\.(png|mp4|html)$/.test(path)) stored.pictures.push(...(await picturesIn(app, path)));
      if (!path.endsWith('.snip')) continue;
      const { header, document, picture, source } = readEntry(path);
      stored.words += JSON.stringify(header) + String(document);
      const { steps = [] } = JSON.parse(String(document) || '{}') as Partial<StoredGuide>;
      const ofSteps = steps.flatMap((step) =>
        [step.picture, step.source].map(({ start, end }) => source.subarray(start, end)),
      );
      for (const part of header.clip || header.guide ? [picture, ...ofSteps] : [picture, source])
        if (part.length > 0) stored.pictures.push(await readPicture(part));
      // A recording's source is its video without the marks.
      for (const part of header.clip ? [source, readFileSync(path).subarray(-header.clip.bytes)] : []) {
        const video = join(app.desktop.home, 'kept.mp4');
        writeFileSync(video, part);
        if (part.length > 0) stored.pictures.push(...(await decodeFrames(video)));
      }
    }
  }
  return stored;
}
