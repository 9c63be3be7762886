import type { Command } from 'commander';
import { RAW_PIXEL_BYTES, type RawLayout } from '../../core/formats/raw-layout.ts';
import { parseRawLayout } from './arguments.ts';
import { addInputFlags, addOutputFlags, chooseTarget, type OutputFlags } from './output-flags.ts';

interface ConvertOptions extends OutputFlags {
  readonly raw?: RawLayout;
}

const EXAMPLES = `
Examples:
  blitsnip convert shot.png shot.bmp
  blitsnip convert retina.png small.png --scale 50% --pad 24 --background f0f0f0
  blitsnip convert long-page.png long-page.pdf --paper A4
  blitsnip convert marked-up.blitsnip flat.png
  blitsnip convert logo.png display.bmp --rgb565 --top-down
  blitsnip convert label.png label.bmp --bpp 1 --dither --dpi 203
  blitsnip convert splash.jpg splash.bmp --bpp 4 --rle
  blitsnip convert frame.raw frame.bmp --raw 640x480:gray8 --gray
  blitsnip convert - - --format png --crop 200x100+0+0 < in.bmp > out.png`;

export function addConvertCommand(program: Command): void {
  const layouts = Object.keys(RAW_PIXEL_BYTES).join(', ');
  const command = program
    .command('convert')
    .summary('convert a picture to another format, or to one exact kind of BMP')
    .description(
      'Converts between BMP, PNG, JPEG, WebP, PGM and PPM, from GIF, TIFF, ICO, AVIF and .blitsnip, and to a searchable PDF. IN is known by its bytes.',
    )
    .usage('IN OUT [options]')
    .argument('<IN>', 'the picture to read; - for standard input')
    .argument('<OUT>', 'the file to write or replace; - for standard output')
    .option('--raw <WxH:LAYOUT>', `IN is a buffer with no header or padding: ${layouts}`, parseRawLayout)
    .addHelpText('after', EXAMPLES)
    .action(convert);
  addOutputFlags(addInputFlags(command));
}

async function convert(input: string, output: string, options: ConvertOptions): Promise<void> {
  const target = chooseTarget(output, options);
  const { PictureRun } = await import('./picture-run.ts');
  await PictureRun.start(target, (run) => run.open(input, options.raw));
}
