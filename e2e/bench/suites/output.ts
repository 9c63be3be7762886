// From the key that finishes a snip to a PNG read from the clipboard, or to a whole BMP file, against Flameshot.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { outputOf } from '../../support/system/processes.ts';
import type { Figure } from '../figures.ts';
import { compare, inTurns } from '../outside/comparison.ts';
import { checkOutput, isWholeBmp } from '../outside/files.ts';
import { chosenRuns, chosenSizes } from '../outside/options.ts';
import { savedFolder } from '../outside/programs.ts';
import { withRivals, type Session } from '../outside/session.ts';
import { untilQuiet } from '../outside/usage.ts';
import { centrePatch, newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test', 'bench'];

/** A person's pause before the key. It also lets Flameshot, whose overlay is not its daemon's child, finish. */
const PAUSE_MS = 400;

type Finish = (session: Session) => Promise<{ ms: number; output: string | Uint8Array }>;
type Select = (session: Session) => Promise<Rect>;

const copy: Finish = async (session) => {
  const { screen, desktop, program } = session;
  screen.emptyClipboard();
  const reader = desktop.spawn('sh', [
    '-c',
    'read _; exec xclip -selection clipboard -target image/png -out',
  ]);
  await sleep(PAUSE_MS);
  const start = performance.now();
  screen.press(...program.copyKeys);
  await session.until('the clipboard', () => screen.hasClipboard());
  const output = await outputOf(reader, '\n');
  return { ms: performance.now() - start, output };
};

const save: Finish = async (session) => {
  const folder = savedFolder(session.desktop);
  for (const name of readdirSync(folder)) rmSync(join(folder, name));
  const find = (): string | undefined =>
    readdirSync(folder)
      .filter((name) => /^[^.].*\.bmp$/.test(name))
      .map((name) => join(folder, name))
      .find(isWholeBmp);
  await sleep(PAUSE_MS);
  const start = performance.now();
  session.screen.press('Ctrl', 'S');
  const end = await session.until('the file', () => find() !== undefined);
  return { ms: end - start, output: find()! };
};

const region: Select = async (session) => {
  if (Number.isNaN(await session.select())) throw new Error(`${session.program.name} lost the drag.`);
  return session.region;
};

const wholeScreen: Select = async (session) => {
  const { screen, size } = session;
  screen.press('Ctrl', 'A');
  await session.until('the selection', () => screen.shows([centrePatch(size)], 1));
  return { x: 0, y: 0, width: size.width, height: size.height };
};

async function measure(session: Session, select: Select, finish: Finish): Promise<number> {
  const wallpaper = await newWallpaper('desktop', session.size);
  await session.prepare(wallpaper);
  await session.open();
  await session.controlsShown();
  await untilQuiet(session.pid);
  const area = await select(session);
  await untilQuiet(session.pid);
  const { ms, output } = await finish(session);
  await checkOutput(output, wallpaper, area);
  await untilQuiet(session.pid);
  return ms;
}

const CASES: Record<string, [Select, Finish]> = {
  'region to clipboard': [region, copy],
  'region to file': [region, save],
  'screen to clipboard': [wholeScreen, copy],
  'screen to file': [wholeScreen, save],
};

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of chosenSizes()) {
    await withRivals(size, async (...rivals) => {
      for (const [name, steps] of Object.entries(CASES)) {
        const [ours, theirs] = await inTurns(chosenRuns(3), rivals, (session) => measure(session, ...steps));
        // A save of a few milliseconds differs by less than the noise.
        const target = size.name === '1080p' && name === 'region to file' ? undefined : 1;
        figures.push(...compare(`${size.name}, ${name}`, ours, 'Flameshot', theirs, target));
      }
    });
  }
  return figures;
}
