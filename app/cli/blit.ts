import type { Command } from 'commander';
import type { BlitOptions } from '../../core/pixels/raster/blit.ts';
import { grey } from '../../core/pixels/raster/colour.ts';
import { RASTER_OPERATIONS, type RasterOperation } from '../../core/pixels/raster/operations.ts';
import { parseChoice, parseColour, parsePoint } from './arguments.ts';
import { addInputFlags, addOutputFlags, chooseTarget, type OutputFlags } from './output-flags.ts';

const EXAMPLES = `
Examples:
  blitsnip blit before.bmp after.bmp changes.bmp --rop SRCINVERT
  blitsnip blit shot.png logo.png marked.png --at 20,-8
  blitsnip blit shot.bmp shot.bmp red.bmp --rop MERGECOPY --brush ff0000`;

export function addBlitCommand(program: Command): void {
  const names = Object.keys(RASTER_OPERATIONS) as RasterOperation[];
  const command = program
    .command('blit')
    .summary("combine two pictures with one of BitBlt's raster operations")
    .description("Combines SRC with DEST as GDI's BitBlt does. OUT has the size of DEST.")
    .usage('DEST SRC OUT [options]')
    .argument('<DEST>', 'the picture to draw on; - for standard input')
    .argument('<SRC>', 'the picture to draw; - for standard input')
    .argument('<OUT>', 'the file to write or replace; - for standard output')
    .option('--at <X,Y>', 'where the top left of SRC goes; may be negative (default: 0,0)', parsePoint)
    .option('--rop <NAME>', `${names.join(', ')} (default: SRCCOPY)`, parseChoice(names))
    .option(
      '--brush <RRGGBB>',
      'the colour for MERGECOPY and the PAT operations (default: ffffff)',
      parseColour,
    )
    .addHelpText('after', EXAMPLES)
    .action(run);
  addOutputFlags(addInputFlags(command));
}

async function run(
  destination: string,
  source: string,
  output: string,
  options: OutputFlags & Partial<BlitOptions>,
): Promise<void> {
  const target = chooseTarget(output, options);
  const { at = { x: 0, y: 0 }, rop = 'SRCCOPY', brush = grey(255) } = options;
  const [{ PictureRun }, { blit }] = await Promise.all([
    import('./picture-run.ts'),
    import('../../core/pixels/raster/blit.ts'),
  ]);
  await PictureRun.start(target, async (run) =>
    blit(await run.open(destination), await run.open(source), { at, rop, brush }),
  );
}
