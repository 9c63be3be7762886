import type { Command } from 'commander';
import {
  printJson,
  printLines,
  recogniseFile,
  withLanguageOptions,
  type RecognitionFlags,
} from './recognition.ts';

const EXAMPLES = `
Examples:
  blitsnip ocr shot.png
  blitsnip ocr shot.png --json
  blitsnip ocr brief.png --lang deu+eng --lang-dir ~/tessdata`;

export function addOcrCommand(program: Command): void {
  const command = program
    .command('ocr')
    .summary('print the text in a picture')
    .description('Prints the text in a picture, in reading order. Nothing leaves this machine.')
    .argument('<FILE>', 'a BMP, PNG, JPEG or WebP file')
    .option('--json', 'print lines and words with their boxes');
  withLanguageOptions(command).addHelpText('after', EXAMPLES).action(ocr);
}

async function ocr(file: string, flags: RecognitionFlags): Promise<void> {
  const { bitmap, result } = await recogniseFile(file, flags, ({ recogniseText }, picture, options) =>
    recogniseText(picture, options),
  );
  await (flags.json ? printJson(bitmap, result) : printLines(result.lines.map(({ text }) => text)));
}
