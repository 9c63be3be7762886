import type { Command } from 'commander';
import { english } from '../../core/language/translate.ts';
import { foreignWordsNote } from '../../core/recognition/summary.ts';
import {
  printJson,
  printLines,
  recogniseFile,
  withLanguageOptions,
  type RecognitionFlags,
} from './recognition.ts';

const HOW_TO_ADD =
  "To read them, put Tesseract's file for that language in a folder, and add, say, --lang kor+eng --lang-dir FOLDER.";

const EXAMPLES = `
Examples:
  blitsnip ocr shot.png
  blitsnip ocr shot.png --json
  blitsnip ocr table.png --layout > table.tsv
  blitsnip ocr list.png --lang pol+eng --lang-dir ~/tessdata`;

export function addOcrCommand(program: Command): void {
  const command = program
    .command('ocr')
    .summary('print the text in a picture')
    .description('Prints the text in a picture, in reading order. Nothing leaves this machine.')
    .argument('<FILE>', 'a BMP, PNG, JPEG, WebP, GIF, TIFF, ICO or AVIF file')
    .option('--json', 'print lines and words with their boxes')
    .option('--layout', 'keep the indentation of code, and put tabs between the cells of a table');
  withLanguageOptions(command).addHelpText('after', EXAMPLES).action(ocr);
}

async function ocr(file: string, flags: RecognitionFlags & { layout?: boolean }): Promise<void> {
  const { bitmap, result } = await recogniseFile(file, flags, ({ recogniseText }, picture, options) =>
    recogniseText(picture, { ...options, layout: flags.layout }),
  );
  const { text, lines, foreignWords } = result;
  await (flags.json ? printJson(bitmap, { text, lines }) : printLines(lines.length > 0 ? [text] : []));
  if (foreignWords) process.stderr.write(`${english(foreignWordsNote(foreignWords))} ${HOW_TO_ADD}\n`);
}
