import type { Command } from 'commander';
import { MAX_WIDTH, type Picture } from '../../core/raster/picture.ts';
import { parseCount } from './arguments.ts';
import { UsageError } from './exit.ts';
import type { Job } from './job.ts';
import { addOutputFlags, chooseTarget, type OutputFlags } from './output-flags.ts';

interface StitchOptions extends OutputFlags {
  readonly output: string;
  readonly columns?: number;
}

/** A way to make one picture of many. */
type Mode = (job: Job, paths: readonly string[]) => Promise<Picture>;

const EXAMPLES = `
Examples:
  blitsnip stitch --columns 20 -o map.bmp tiles/*.jpg
  blitsnip stitch --columns 2 -o pair.png before.png after.png
  blitsnip stitch --columns 1 --bpp 1 -o roll.bmp label-*.png`;

export function addStitchCommand(program: Command): void {
  const command = program
    .command('stitch')
    .summary('join a grid of tiles into one picture')
    .description(
      'Joins pictures left to right, then top to bottom, with one row of them in memory at a time.',
    )
    .usage('--columns N -o OUT [options] IN...')
    .argument('<IN...>', 'the tiles, in reading order; - for standard input')
    .requiredOption('-o, --output <OUT>', 'the file to write or replace; - for standard output')
    .option('--columns <N>', 'how many tiles make a row', parseCount(MAX_WIDTH))
    .addHelpText('after', EXAMPLES)
    .action(stitch);
  addOutputFlags(command);
}

function chooseMode({ columns }: StitchOptions): Mode {
  if (columns) return async (job, paths) => (await import('./tiles.ts')).openGrid(job, paths, columns);
  throw new UsageError('Say how many tiles make a row, with --columns N.');
}

async function stitch(inputs: string[], options: StitchOptions): Promise<void> {
  const mode = chooseMode(options);
  const target = chooseTarget(options.output, options);
  const [{ Job }, { expandWildcards }] = await Promise.all([import('./job.ts'), import('./wildcards.ts')]);
  await Job.run(target, (job) => mode(job, inputs.flatMap(expandWildcards)));
}
