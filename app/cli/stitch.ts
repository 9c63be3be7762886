import { Option, type Command } from 'commander';
import { MAX_WIDTH, type Picture } from '../../core/pixels/raster/picture.ts';
import { parseCount } from './arguments.ts';
import { UsageError } from './exit.ts';
import type { PictureRun } from './picture-run.ts';
import { addInputFlags, addOutputFlags, chooseTarget, type OutputFlags } from './output-flags.ts';

interface StitchOptions extends OutputFlags {
  readonly output: string;
  readonly columns?: number;
  readonly scroll?: boolean;
}

/** A way to make one picture of many. */
type Mode = (run: PictureRun, paths: readonly string[]) => Promise<Picture>;

const EXAMPLES = `
Examples:
  blitsnip stitch --columns 20 -o map.bmp tiles/*.jpg
  blitsnip stitch --columns 2 -o pair.png before.png after.png
  blitsnip stitch --columns 1 --bpp 1 -o roll.bmp label-*.png
  blitsnip stitch --scroll -o page.png frame-*.png`;

export function addStitchCommand(program: Command): void {
  const command = program
    .command('stitch')
    .summary('join a grid of tiles, or the frames of a scrolled page')
    .description(
      'Joins tiles left to right, then top to bottom, or joins the overlapping frames of a scrolled page.',
    )
    .usage('(--columns N | --scroll) -o OUT [options] IN...')
    .argument('<IN...>', 'the tiles or frames, in order; - for standard input')
    .requiredOption('-o, --output <OUT>', 'the file to write or replace; - for standard output')
    .option('--columns <N>', 'how many tiles make a row', parseCount(MAX_WIDTH))
    .addOption(
      new Option('--scroll', 'find which way the page scrolled, and where the frames overlap').conflicts(
        'columns',
      ),
    )
    .addHelpText('after', EXAMPLES)
    .action(stitch);
  addOutputFlags(addInputFlags(command));
}

function chooseMode({ columns, scroll }: StitchOptions, doubts: string[]): Mode {
  if (scroll)
    return async (run, paths) =>
      (await import('./scroll-frames.ts')).joinFrames(run, paths, (doubt) => doubts.push(doubt));
  if (columns) return async (run, paths) => (await import('./tiles.ts')).openGrid(run, paths, columns);
  throw new UsageError('Say how many tiles make a row, with --columns N, or give --scroll.');
}

async function stitch(inputs: string[], options: StitchOptions): Promise<void> {
  const doubts: string[] = [];
  const mode = chooseMode(options, doubts);
  const target = chooseTarget(options.output, options);
  const [{ PictureRun }, { expandWildcards }] = await Promise.all([
    import('./picture-run.ts'),
    import('./wildcards.ts'),
  ]);
  const paths = (await Promise.all(inputs.map(expandWildcards))).flat();
  await PictureRun.start(target, (run) => mode(run, paths));
  if (doubts.length > 0) throw new Error(['The picture was written, but check it.', ...doubts].join('\n'));
}
