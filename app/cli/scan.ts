import type { Command } from 'commander';
import { printJson, printLines, recogniseFile, type RecognitionFlags } from './recognition.ts';

const EXAMPLES = `
Examples:
  blitsnip scan ticket.png
  blitsnip scan labels.png --json`;

export function addScanCommand(program: Command): void {
  program
    .command('scan')
    .summary('print what the QR and bar codes in a picture say')
    .description('Prints the content of each QR or bar code in a picture as text. Nothing is opened.')
    .argument('<FILE>', 'a BMP, PNG, JPEG, WebP, GIF, TIFF, ICO or AVIF file')
    .option('--json', 'print the format, text and box of each code')
    .addHelpText('after', EXAMPLES)
    .action(scan);
}

async function scan(file: string, flags: RecognitionFlags): Promise<void> {
  const { bitmap, result: codes } = await recogniseFile(file, flags, ({ scanCodes }, picture, options) =>
    scanCodes(picture, options),
  );
  if (flags.json) return printJson(bitmap, { codes });
  if (codes.length === 0) throw new Error(`No QR or bar code was found in ${file}.`);
  return printLines(codes.map(({ text }) => text.replaceAll('\r\n', '\n')));
}
