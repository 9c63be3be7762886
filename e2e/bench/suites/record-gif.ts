// GIFs of a real terminal and a real browser, beside FFmpeg's palettegen and paletteuse on the very same frames.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createBitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { encodeGif, type TimedFrame } from '../../../core/recording/gif/encode.ts';
import { startDesktop, type Desktop } from '../../support/desktops/desktop.ts';
import { openLongPage } from '../../support/programs/long-page.ts';
import { waitForWindow } from '../../support/programs/programs.ts';
import { ffmpeg, probe } from '../../support/pictures/video.ts';
import type { Figure } from '../figures.ts';

export const packages = ['test'];

/** A GIF counts in hundredths, so at this rate every frame of every file lines up. */
const FPS = 20;
const SECONDS = 8;
const RIVALS = {
  FFmpeg: 'split[a][b];[a]palettegen[p];[b][p]paletteuse',
  'FFmpeg, tuned':
    'split[a][b];[a]palettegen=stats_mode=diff[p];[b][p]paletteuse=dither=none:diff_mode=rectangle',
};

const SESSION = `
  type() { printf '\\033[1;32m$\\033[0m '; for letter in $(echo "$1" | sed 's/ /_/g; s/./& /g'); do printf %s "$letter" | tr _ ' '; sleep 0.06; done; echo; }
  while :; do
    for folder in /usr /etc/X11 /usr/share/fonts /dev; do type "ls -l $folder"; ls -l --color=always $folder | head -14; sleep 0.7; done
  done`;

/** Gradients, a blurred picture and coloured type: far more than 256 colours. */
const RICH_STYLE = `
  header { background: linear-gradient(90deg, #246, #83c) } h2 { color: #a31 }
  .block { border-radius: 12px; box-shadow: 0 4px 14px #0006; background-image: radial-gradient(circle at 30% 30%, #fffd, transparent 50%), linear-gradient(100deg, transparent, #05a8) !important }`;

interface Scene {
  readonly area: Rect;
  /** Acts until the signal aborts. */
  readonly play: (signal: AbortSignal) => Promise<unknown>;
}

async function terminal(desktop: Desktop): Promise<Scene> {
  desktop.spawn('xterm', [
    '-fa',
    'DejaVu Sans Mono',
    '-fs',
    '11',
    '-bg',
    '#1e1e26',
    '-fg',
    '#ddd',
    '-geometry',
    '90x28+0+0',
    '-e',
    'sh',
    '-c',
    SESSION,
  ]);
  await waitForWindow(desktop, { program: 'xterm' });
  return { area: { x: 0, y: 0, width: 800, height: 540 }, play: () => Promise.resolve() };
}

async function webPage(desktop: Desktop, style: string): Promise<Scene> {
  const { browser, page, viewport } = await openLongPage(desktop, 40);
  if (style) await page.addStyleTag({ content: style });
  async function play(signal: AbortSignal): Promise<void> {
    while (!signal.aborted)
      await desktop.xdotool('click', '--repeat', 2, '--delay', 120, 5).then(() => sleep(900));
    await browser.close();
  }
  return { area: viewport, play };
}

function* framesIn(path: string, area: Rect): Generator<TimedFrame> {
  const [file, bitmap] = [openSync(path, 'r'), createBitmap(area, 'rgba')];
  try {
    for (let index = 0; readSync(file, bitmap.data) > 0; index++) yield { bitmap, time: index / FPS };
  } finally {
    closeSync(file);
  }
}

/** Over all frames, in decibels. Infinite for an exact GIF. */
async function psnrOf(gif: string, raw: string, area: Rect): Promise<number> {
  const [decoded, { times }] = [`${gif}.raw`, await probe(gif)];
  await ffmpeg('-i', gif, '-fps_mode', 'passthrough', '-pix_fmt', 'rgba', '-f', 'rawvideo', decoded);
  const shown = framesIn(decoded, area);
  let [sum, samples, next] = [0, 0, 0];
  let theirs: Uint8Array = new Uint8Array();
  for (const { bitmap, time } of framesIn(raw, area)) {
    for (; times[next]! <= time + 0.001; next++) theirs = (shown.next().value as TimedFrame).bitmap.data;
    for (let at = 0; at < bitmap.data.length; at++) sum += (bitmap.data[at]! - theirs[at]!) ** 2;
    samples += 0.75 * bitmap.data.length;
  }
  shown.return(null);
  return 10 * Math.log10((255 ** 2 * samples) / sum);
}

async function compare(name: string, open: (desktop: Desktop) => Promise<Scene>): Promise<Figure[]> {
  const desktop = await startDesktop();
  try {
    const [raw, gif] = [join(desktop.home, 'frames'), join(desktop.home, 'clip.gif')];
    const { area, play } = await open(desktop);
    const size = ['-framerate', FPS, '-video_size', `${area.width}x${area.height}`];
    const filmed = new AbortController();
    const screen = [
      '-f',
      'x11grab',
      '-draw_mouse',
      0,
      ...size,
      '-i',
      `${desktop.env.DISPLAY}+${area.x},${area.y}`,
    ];
    const filming = ffmpeg(
      ...screen,
      '-frames',
      FPS * SECONDS,
      '-vf',
      'format=rgb24,format=rgba',
      '-f',
      'rawvideo',
      raw,
    );
    await Promise.all([play(filmed.signal), filming.finally(() => filmed.abort())]);

    async function made(
      make: () => Promise<unknown>,
    ): Promise<{ kB: number; psnr: number; seconds: number }> {
      const start = performance.now();
      await make();
      const seconds = (performance.now() - start) / 1000;
      return { kB: statSync(gif).size / 1000, psnr: await psnrOf(gif, raw, area), seconds };
    }
    const ours = await made(() =>
      writeFile(
        gif,
        encodeGif({ ...area, duration: SECONDS, isExact: true, frames: () => framesIn(raw, area) }),
      ),
    );
    const figures: Figure[] = [
      { name: `${name}: Blitsnip`, value: ours.kB, unit: 'kB' },
      { name: '  PSNR', value: ours.psnr, unit: 'dB' },
      { name: '  time', value: ours.seconds, unit: 's' },
    ];
    for (const [rival, filters] of Object.entries(RIVALS)) {
      const theirs = await made(() =>
        ffmpeg('-f', 'rawvideo', '-pix_fmt', 'rgba', ...size, '-i', raw, '-filter_complex', filters, gif),
      );
      const isTarget = rival === 'FFmpeg';
      figures.push(
        { name: rival, value: theirs.kB, unit: 'kB' },
        { name: '  PSNR', value: theirs.psnr, unit: 'dB' },
        {
          name: '  our size to its',
          value: ours.kB / theirs.kB,
          unit: 'x',
          atMost: isTarget ? 0.9 : undefined,
        },
        {
          name: '  our PSNR over its',
          value: ours.psnr === theirs.psnr ? 0 : ours.psnr - theirs.psnr,
          unit: 'dB',
          atLeast: isTarget ? 0 : undefined,
        },
      );
    }
    return figures;
  } finally {
    await desktop.stop();
  }
}

export async function run(): Promise<Figure[]> {
  return [
    ...(await compare('Terminal', terminal)),
    ...(await compare('Plain page', (desktop) => webPage(desktop, ''))),
    ...(await compare('Rich page', (desktop) => webPage(desktop, RICH_STYLE))),
  ];
}
