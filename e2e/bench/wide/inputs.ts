// What the features are timed on, at one size and at ten times that.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { compose, crop } from '../../../core/pixels/bitmap.ts';
import { drawCode } from '../../support/pictures/lettering.ts';
import { writePng } from '../../support/pictures/pictures.ts';
import { ffmpeg } from '../../support/pictures/video.ts';
import { run } from '../../support/system/processes.ts';
import { SEED } from '../clips/commands.ts';
import { filmWork } from '../clips/film.ts';
import { browsing } from '../clips/work.ts';
import { FULL_HD } from '../outside/options.ts';
import { newWallpaper } from '../outside/wallpapers.ts';
import { drawManual } from '../recognition/long-page.ts';

export const FACTORS = [1, 10] as const;
export type Factor = (typeof FACTORS)[number];

const SCREENS = { 1: { width: 1200, height: 680 }, 10: { width: 3840, height: 2160 } };
const WINDOW = SCREENS[1];
const SCROLL_STEP = 170;
const FILM_SECONDS = 10;
const CLIP_SECONDS = 2;

export const folderOf = (root: string, factor: Factor): string => join(root, String(factor));

async function writePictures(root: string): Promise<void> {
  const page = await drawManual({ ...WINDOW, height: 11 * WINDOW.height }, 15);
  const code = await drawCode('QRCODE', 'https://example.org/ticket?id=7', '--scale=2', '--quietzones');
  for (const factor of FACTORS) {
    const at = (name: string): string => join(folderOf(root, factor), name);
    const [origin, size] = [{ x: 0, y: 0 }, SCREENS[factor]];
    const pieces = [
      { origin, bitmap: await newWallpaper('desktop', size) },
      { origin: { x: 200, y: 200 }, bitmap: code },
    ];
    await writePng(compose(pieces, { ...origin, ...size }), at('screen.png'));
    await run('convert', [at('screen.png'), `BMP3:${at('screen.bmp')}`]);
    await run('convert', [at('screen.png'), at('screen.jpg')]);
    await writePng(crop(page, { ...origin, ...WINDOW, height: factor * WINDOW.height }), at('page.png'));
    for (let frame = 0; frame < 4 * factor; frame++)
      await writePng(crop(page, { x: 0, y: frame * SCROLL_STEP, ...WINDOW }), at(`frame${100 + frame}.png`));
  }
}

/** As another program would have saved them, with sound. */
async function writeClips(root: string): Promise<void> {
  const film = join(root, 'film.mp4');
  await filmWork(film, browsing, FULL_HD, FILM_SECONDS, SEED);
  for (const factor of FACTORS)
    await ffmpeg(
      ...['-stream_loop', -1, '-i', film, '-f', 'lavfi', '-i', 'anoisesrc=color=brown:amplitude=0.1'],
      ...['-t', factor * CLIP_SECONDS, '-preset', 'veryfast', join(folderOf(root, factor), 'clip.mp4')],
    );
}

export async function writeInputs(root: string): Promise<void> {
  for (const factor of FACTORS) mkdirSync(folderOf(root, factor));
  await writePictures(root);
  await writeClips(root);
}
