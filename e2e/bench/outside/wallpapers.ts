import { createBitmap, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect, Size } from '../../../core/pixels/geometry.ts';
import { noise, readPicture } from '../../support/pictures/pictures.ts';
import { run } from '../../support/system/processes.ts';
import type { WallpaperKind } from './options.ts';

const SIDE = 12;
const WORDS = 'the quarterly report shows that export of 4,096 files took 37 seconds on build server two';

const patchAt = (x: number, y: number): Rect => ({ x, y, width: SIDE, height: SIDE });

/** Above the very centre, where Flameshot puts its help. */
export const centrePatch = ({ width, height }: Size): Rect => patchAt(width / 2, height / 4);

/** In the very corners, clear of a toast. */
export function cornerPatches({ width, height }: Size): Rect[] {
  const ends = (length: number): number[] => [0, length - SIDE];
  return ends(width).flatMap((x) => ends(height).map((y) => patchAt(x, y)));
}

export const allPatches = (size: Size): Rect[] => [centrePatch(size), ...cornerPatches(size)];

function textWindow({ x, y, width, height }: Rect, paper: string, ink: string): string {
  const lines = Array.from({ length: Math.floor(height / 22) - 3 }, (_, line) => {
    const start = (line * 37) % WORDS.length;
    const text = `${WORDS} `.repeat(4).slice(start, start + width / 9 - ((line * 13) % 30));
    return `text ${x + 16},${y + 62 + line * 22} '${text}'`;
  });
  return `fill '${paper}' rectangle ${x},${y} ${x + width},${y + height}
    fill '#4a5568' rectangle ${x},${y} ${x + width},${y + 32} fill '${ink}' ${lines.join(' ')}`;
}

/** A gradient, a task bar, a light and a dark window of text, and a photo-like sixth of the screen. */
async function drawDesktop({ width, height }: Size): Promise<Bitmap> {
  const [across, down] = [width / 40, height / 40];
  const drawing = [
    textWindow({ x: across, y: down, width: 19 * across, height: 34 * down }, '#ffffff', '#202020'),
    textWindow({ x: 21 * across, y: 20 * down, width: 18 * across, height: 17 * down }, '#23272e', '#b5d6a7'),
    `fill '#e8eaed' rectangle 0,${height - 44} ${width},${height}`,
  ];
  const photo = ['(', '-seed', '1', '-size', `${16 * across}x${17 * down}`, 'plasma:#6a9-#c85', ')'];
  const args = [
    ...['-size', `${width}x${height}`, 'gradient:#2b5876-#8e6ea6', '-font', 'DejaVu-Sans'],
    ...['-pointsize', '15', '-draw', drawing.join(' ')],
    ...[...photo, '-geometry', `+${22 * across}+${2 * down}`, '-composite', '-depth', '8', 'ppm:-'],
  ];
  return readPicture(await run('convert', args));
}

const desktops = new Map<number, Promise<Bitmap>>();
let seed = 0;

/**
 * Never the same twice. The desktop moves sideways, and has new noise in the patches that are watched, so that
 * neither a stale frame nor a scaled one can match.
 */
export async function newWallpaper(kind: WallpaperKind, size: Size): Promise<Bitmap> {
  seed++;
  if (kind === 'noise') return noise(size, seed);
  if (!desktops.has(size.width)) desktops.set(size.width, drawDesktop(size));
  const drawn = pixelWords(await desktops.get(size.width)!);
  const wallpaper = createBitmap(size, 'rgba');
  const words = pixelWords(wallpaper);
  const shift = seed % 97;
  words.set(drawn.subarray(shift));
  words.set(drawn.subarray(0, shift), words.length - shift);
  const stamp = pixelWords(noise({ width: SIDE, height: SIDE }, seed));
  for (const { x, y } of allPatches(size)) {
    for (let row = 0; row < SIDE; row++) {
      words.set(stamp.subarray(row * SIDE, (row + 1) * SIDE), (y + row) * size.width + x);
    }
  }
  return wallpaper;
}
