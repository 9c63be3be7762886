// The built command on a picture of 2000x2000, and on one ten times as tall.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeBmp } from '../../../core/formats/bmp/encode.ts';
import { gradient } from '../../support/pictures/gradient.ts';
import { inScratchFolder, measureCommand, scalingFigures, type Cost } from '../command.ts';
import type { Figure } from '../figures.ts';

const HEIGHTS = [2000, 20_000];
const RUNS = 3;
/** Each step's input is the first file, or an earlier step's output. */
const STEPS = [
  ['BMP to BMP', 'in.bmp', 'out.bmp', '--top-down'],
  ['BMP to RLE8', 'in.bmp', 'rle.bmp', '--rle'],
  ['RLE8 to PPM', 'rle.bmp', 'out.ppm'],
  ['BMP to PNG', 'in.bmp', 'out.png'],
  ['PNG to BMP', 'out.png', 'out.bmp'],
] as const;

export function run(): Promise<Figure[]> {
  return inScratchFolder(async (folder) => {
    const costs: Cost[][] = [];
    for (const height of HEIGHTS) {
      await writeFile(join(folder, 'in.bmp'), encodeBmp(gradient({ width: 2000, height }, 1)));
      costs.push(STEPS.map(([, ...args]) => measureCommand(folder, ['convert', ...args], RUNS)));
    }
    return STEPS.flatMap(([name], step) =>
      scalingFigures(`${name}, 2000x2000`, costs[0]![step]!, costs[1]![step]!),
    );
  });
}
