import { setTimeout as sleep } from 'node:timers/promises';
import { elementsAt } from '../../../core/elements/elements.ts';
import { compose, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { centre, translate, type Point } from '../../../core/pixels/geometry.ts';
import { noise, pixelAt, solid } from '../../support/pictures/pictures.ts';
import { drawWidgets } from '../../support/pictures/widgets.ts';
import { median, type Figure } from '../figures.ts';
import { ULTRA_HD } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { withSession } from '../outside/session.ts';
import { untilQuiet } from '../outside/usage.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

const TARGET_MS = 50;
const POINTS = 60;
const ROUNDS = 5;
const BETWEEN_MOVES_MS = 150;

/** Any two of its rows and columns close, which is the most work that a screen can give. */
function spreadsheet(): Bitmap {
  const bitmap = solid(ULTRA_HD, [255, 255, 255]);
  const words = pixelWords(bitmap);
  for (let at = 0; at < words.length; at++)
    if ((at % bitmap.width) % 64 === 0 || Math.floor(at / bitmap.width) % 20 === 0) words[at] = 0xffd0d0d0;
  return bitmap;
}

const percentile95 = (times: readonly number[]): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)]!;

export async function findingTimes(): Promise<Figure[]> {
  const screens = {
    desktop: await newWallpaper('desktop', ULTRA_HD),
    spreadsheet: spreadsheet(),
    noise: noise(ULTRA_HD, 1),
  };
  return Object.entries(screens).map(([name, screen]) => {
    const times = Array.from({ length: POINTS }, (_, index) => {
      const start = performance.now();
      elementsAt(screen, { x: (index * 997) % screen.width, y: (index * 613) % screen.height });
      return performance.now() - start;
    });
    return {
      name: `Finding at 4K, ${name}: 95th percentile`,
      value: percentile95(times),
      unit: 'ms',
      atMost: TARGET_MS,
    };
  });
}

/** In the app, on an X screen: from Ctrl, or a move, until the element under the pointer is no longer dimmed. */
export async function highlightTimes(): Promise<Figure[]> {
  const { picture, boxes } = await drawWidgets(2);
  const origin = { x: 600, y: 640 };
  const wallpaper = compose(
    [
      { origin: { x: 0, y: 0 }, bitmap: await newWallpaper('desktop', ULTRA_HD) },
      { origin, bitmap: picture },
    ],
    { x: 0, y: 0, ...ULTRA_HD },
  );
  // Left of the pointer and above it, clear of the loupe and the label.
  const targets = ['floating', 'pill', 'item1', 'field'].map((id) => {
    const box = translate(boxes[id]!, origin.x, origin.y);
    return { pointer: centre(box), watched: { x: centre(box).x - 30, y: box.y + 8 } };
  });
  return withSession(BLITSNIP, ULTRA_HD, async (session) => {
    const { screen } = session;
    async function timeTo(watched: Point, act: () => void): Promise<number> {
      const isLit = (): boolean =>
        Math.abs((screen.colourAt(watched) & 255) - pixelAt(wallpaper, watched.x, watched.y)[2]) < 8;
      await sleep(BETWEEN_MOVES_MS);
      await session.until('the last highlight to go', () => !isLit());
      const start = performance.now();
      act();
      return (await session.until('the highlight', isLit)) - start;
    }
    const [presses, moves]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      await session.prepare(wallpaper);
      screen.moveTo(targets.at(-1)!.pointer);
      await session.open();
      await session.controlsShown();
      await untilQuiet(session.pid);
      presses.push(await timeTo(targets.at(-1)!.watched, () => screen.holdKey('Ctrl')));
      for (const { pointer, watched } of [...targets, ...targets])
        moves.push(await timeTo(watched, () => screen.moveTo(pointer)));
      screen.releaseKey('Ctrl');
      await session.cancel();
    }
    return [
      { name: 'Highlight at 4K, from Ctrl: median', value: median(presses), unit: 'ms', atMost: TARGET_MS },
      { name: '  the first after a start', value: presses[0]!, unit: 'ms' },
      { name: 'Highlight at 4K, from a move: median', value: median(moves), unit: 'ms', atMost: TARGET_MS },
      { name: '  95th percentile', value: percentile95(moves), unit: 'ms' },
    ];
  });
}
