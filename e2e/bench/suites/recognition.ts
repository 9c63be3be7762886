// Accuracy on pages that Chromium renders, then the cost of whole screens. docs/recognition.md has the method.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeImage } from '../../../app/files/decode.ts';
import { compose, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { encodeBmp } from '../../../core/formats/bmp/encode.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { inScratchFolder, measureCommand } from '../command.ts';
import type { Figure } from '../figures.ts';
import { measurePages } from '../recognition/measure.ts';
import { generatePages } from '../recognition/pages.ts';
import { renderPages, type RenderedPage } from '../recognition/render.ts';

export const packages = ['test'] as const;

const TUNING_PAGES = 6;
const HELD_OUT_PAGES = 24;
const SIZES = [
  { width: 1000, height: 500 },
  { width: 3840, height: 2160 },
];

export async function run(): Promise<Figure[]> {
  const tuning = await renderPages(generatePages('tuning', TUNING_PAGES));
  const heldOut = await renderPages(generatePages('heldOut', HELD_OUT_PAGES));
  return [
    ...(await accuracy('held-out', heldOut)),
    ...(await accuracy('tuning', tuning)),
    ...(await costs(await decodeImage(tuning[0]!.png))),
  ];
}

async function accuracy(set: string, pages: readonly RenderedPage[]): Promise<Figure[]> {
  const { characters, wrong, secrets, covered, words, spoiled } = await measurePages(pages);
  const share = (name: string, part: number, whole: number): Figure => ({
    name: `${name} (${part} of ${whole})`,
    value: (100 * part) / whole,
    unit: '%',
  });
  return [
    { ...share(`${pages.length} ${set} pages: characters wrong`, wrong, characters), atMost: 2 },
    { ...share('  secrets wholly covered', covered, secrets), atLeast: 95 },
    { ...share('  other words covered', spoiled, words), atMost: 2 },
  ];
}

function tiled(bitmap: Bitmap, size: Size): Bitmap {
  const columns = Math.ceil(size.width / bitmap.width);
  const tiles = Array.from({ length: columns * Math.ceil(size.height / bitmap.height) }, (_, i) => ({
    bitmap,
    origin: { x: (i % columns) * bitmap.width, y: Math.floor(i / columns) * bitmap.height },
  }));
  return compose(tiles, { x: 0, y: 0, ...size });
}

function costs(page: Bitmap): Promise<Figure[]> {
  return inScratchFolder(async (folder) => {
    const figures: Figure[] = [];
    for (const size of SIZES) {
      await writeFile(join(folder, 'in.bmp'), encodeBmp(tiled(page, size)));
      const { ms, megabytes } = measureCommand(folder, ['ocr', 'in.bmp']);
      figures.push(
        { name: `ocr, ${size.width}x${size.height} full of 11 px type: time`, value: ms, unit: 'ms' },
        { name: '  peak memory', value: megabytes, unit: 'MB' },
      );
    }
    return figures;
  });
}
