// From `blitsnip open` of a PNG, with the app at rest, until the editor has the keyboard and shows the whole picture.
import { join } from 'node:path';
import { DIST } from '../../../build/paths.ts';
import { forEachRow, pixelWords } from '../../../core/pixels/bitmap.ts';
import type { Point } from '../../../core/pixels/geometry.ts';
import { writePng } from '../../support/pictures/pictures.ts';
import { outputOf } from '../../support/system/processes.ts';
import { focusedTitle } from '../../support/desktops/window-watch.ts';
import { median, type Figure } from '../figures.ts';
import { chosenRuns, chosenSizes, type ScreenSize } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { withSession, type Session } from '../outside/session.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test'];

const TARGETS_MS = { '1080p': 300, '4K': 700 };
/** Opening keeps two cores busy, so what watches it more often slows it. */
const POLL_MS = 10;
/** Magenta, whichever end red is at. */
const MARK = 0xff00ff;
/** Down the middle of the screen, and so of the editor, which is painted from the top. */
const MARKED = [0.25, 0.8];

async function writePicture(size: ScreenSize, path: string): Promise<void> {
  const bitmap = await newWallpaper('desktop', size);
  const stripe = { x: size.width / 2 - 32, y: 0, width: 64, height: size.height };
  const words = pixelWords(bitmap);
  forEachRow(
    { origin: { x: 0, y: 0 }, bitmap },
    stripe,
    (start, end) => void words.fill(0xff000000 | MARK, start, end),
  );
  await writePng(bitmap, path);
}

async function timeOpening(session: Session, path: string): Promise<number> {
  const { desktop, screen, size } = session;
  const points: Point[] = MARKED.map((share) => ({ x: size.width / 2, y: share * size.height }));
  const isOpen = (): boolean =>
    points.every((point) => screen.colourAt(point) === MARK) &&
    focusedTitle(screen.x).endsWith('Blitsnip editor');
  // A shell waits with the command, as a person's does: forking this large process would be timed too.
  const command = [process.execPath, join(DIST, 'cli.cjs'), 'open', path];
  const shell = desktop.spawn('sh', ['-c', 'read _; exec "$@"', 'sh', ...command]);
  await session.rest();
  const started = performance.now();
  const ended = outputOf(shell, '\n');
  const opened = await session.until('the editor', isOpen, POLL_MS);
  await ended;
  await desktop.xdotool('key', 'ctrl+w');
  await session.until('the editor to close', () => !isOpen());
  session.startResting();
  return opened - started;
}

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of chosenSizes()) {
    await withSession(BLITSNIP, size, async (session) => {
      const path = join(session.desktop.home, 'picture.png');
      await writePicture(size, path);
      const times: number[] = [];
      while (times.length < chosenRuns(5)) times.push(await timeOpening(session, path));
      figures.push({ name: size.name, value: median(times), unit: 'ms', atMost: TARGETS_MS[size.name] });
    });
  }
  return figures;
}
