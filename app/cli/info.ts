import type { Command } from 'commander';
import type { PictureReport } from '../files/inspect.ts';
import { writeToStdout } from './output.ts';

const EXAMPLES = `
Exits with 1 when the picture cannot be opened. Warnings leave the exit code 0.

Examples:
  blitsnip info shot.bmp
  blitsnip info --json shot.bmp | jq .stride
  blitsnip capture -o - | blitsnip info -`;

export function addInfoCommand(program: Command): void {
  program
    .command('info')
    .summary('describe a picture file, and say what is wrong with it')
    .description('Prints the header, depth, compression and stride of a picture, and anything wrong with it.')
    .usage('FILE [--json]')
    .argument('<FILE>', 'the picture; - for standard input')
    .option('--json', 'print one JSON object, with the same keys for every file')
    .addHelpText('after', EXAMPLES)
    .action(info);
}

async function info(file: string, { json }: { json?: boolean }): Promise<void> {
  const [{ inspect }, { openInput }] = await Promise.all([
    import('../files/inspect.ts'),
    import('./picture-run.ts'),
  ]);
  const report = await inspect(() => openInput(file));
  const text = json ? `${JSON.stringify({ file, ...report }, null, 2)}\n` : describe(report);
  await writeToStdout(Buffer.from(text));
  if (!report.ok)
    throw new Error(`${file === '-' ? 'standard input' : file}: ${report.problems[0]?.message}`);
}

function describe(report: PictureReport): string {
  const { format, width, height, bpp, alpha, dpi, header, masks, stride, topDown, orientation } = report;
  const lines: [label: string, value: string | number | false | null][] = [
    [
      'Format',
      format &&
        (report.fileHeader === false ? 'BMP (a packed DIB, with no file header)' : format.toUpperCase()),
    ],
    ['Size', width !== null && `${width}x${height}`],
    ['Header', header && `${header.toUpperCase()}, ${report.headerSize} bytes`],
    ['Depth', bpp !== null && `${bpp} ${bpp === 1 ? 'bit' : 'bits'} a pixel${alpha ? ', with alpha' : ''}`],
    ['Compression', report.compression],
    ['Stride', stride !== null && `${stride} bytes`],
    ['Rows', topDown !== null && (topDown ? 'top-down' : 'bottom-up')],
    ['Palette', !!report.paletteSize && `${report.paletteSize} colours`],
    [
      'Masks',
      masks &&
        Object.entries(masks)
          .map((entry) => entry.join(' '))
          .join(', '),
    ],
    ['Resolution', dpi && `${dpi.x}x${dpi.y} DPI`],
    ['Orientation', orientation !== null && orientation > 1 && `EXIF ${orientation}, applied`],
    ['Profile', report.profile],
    ['Pixels at', report.pixelOffset !== null && `byte ${report.pixelOffset}`],
    ['File size', report.fileSize !== null && `${report.fileSize} bytes`],
    ...report.problems.map(({ severity, message }): [string, string] => [
      severity === 'error' ? 'Error' : 'Warning',
      message,
    ]),
  ];
  return lines.map(([label, value]) => (value ? `${label.padEnd(13)}${value}\n` : '')).join('');
}
