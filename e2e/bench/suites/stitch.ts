// 400 JPEG tiles of 500x500 to one BMP, then 4,000 in the same columns. The larger takes 3 GB of disk.
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeImage } from '../../../app/files/encode.ts';
import { gradient } from '../../support/pictures/gradient.ts';
import { inScratchFolder, measureCommand, scalingFigures, type Cost } from '../command.ts';
import type { Figure } from '../figures.ts';

const SIDE = 500;
const COLUMNS = 20;
const MAX_MEGABYTES = 200;

async function stitch(folder: string, count: number): Promise<Cost> {
  const tiles = await Promise.all(
    Array.from({ length: 7 }, (_, seed) =>
      encodeImage(gradient({ width: SIDE, height: SIDE }, seed), 'jpeg'),
    ),
  );
  for (let i = 0; i < count; i++) await writeFile(join(folder, `${i}.jpg`), tiles[i % tiles.length]!);
  const cost = measureCommand(folder, ['stitch', '--columns', `${COLUMNS}`, '-o', 'out.bmp', '*.jpg']);
  const { size } = await stat(join(folder, 'out.bmp'));
  if (size !== 54 + count * SIDE * SIDE * 3) throw new Error(`${count} tiles made a file of ${size} bytes.`);
  return cost;
}

export async function run(): Promise<Figure[]> {
  const small = await inScratchFolder((folder) => stitch(folder, 400));
  const large = await inScratchFolder((folder) => stitch(folder, 4000));
  return scalingFigures('400 JPEG tiles to a 10,000x10,000 BMP', small, large, MAX_MEGABYTES);
}
