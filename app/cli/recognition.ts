// What ocr, scan and redact share.
import { InvalidArgumentError, type Command } from 'commander';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import type { Decoded, DecodeOptions } from '../files/decode.ts';
import type { TextOptions } from '../recognition/index.ts';
import { interruptible } from './interrupt.ts';
import { writeToStdout } from './output.ts';
import { Warnings } from './warnings.ts';

export interface RecognitionFlags {
  readonly json?: boolean;
  readonly lang?: string[];
  readonly langDir?: string;
}

type Recognition = typeof import('../recognition/index.ts');

/** Controls but tab and line feed, and the marks that reorder text. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const CLEAR_LINE = '\r\x1b[K';

export function withLanguageOptions(command: Command): Command {
  return command
    .option(
      '--lang <NAMES>',
      'the languages of the text, such as deu or eng+pol (default: all eight that are built in)',
      parseLanguages,
    )
    .option('--lang-dir <FOLDER>', 'the folder with NAME.traineddata or NAME.traineddata.gz');
}

function parseLanguages(text: string, earlier: string[] = []): string[] {
  const names = text.split(/[+,\s]+/).filter(Boolean);
  if (names.length === 0) throw new InvalidArgumentError('Name a language, such as eng or deu.');
  return [...earlier, ...names];
}

/** Loads `file` and runs `work` on it, with progress on a terminal, until it is done or Ctrl+C is pressed. */
export async function recogniseFile<T>(
  file: string,
  { lang, langDir }: RecognitionFlags,
  work: (recognition: Recognition, bitmap: Bitmap, options: TextOptions) => Promise<T>,
  decoding: DecodeOptions = { keepProfile: true },
): Promise<Decoded & { result: T }> {
  const recognition = await import('../recognition/index.ts');
  recognition.prepareToRead({ isAlone: true });
  const { decodeFile } = await import('../files/decode.ts');
  const decoded = await decodeFile(file, decoding);
  new Warnings().add(file, decoded.losses).print();
  const show = (text: string): void => void (process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text));
  const onProgress = (done: number): void => show(`Reading ${Math.round(done * 100)}%`);
  try {
    let { bitmap } = decoded;
    const lend = (returned: Bitmap): void => void (bitmap = returned);
    const options = { languages: lang, languageFolder: langDir, onProgress, lend, isAlone: true };
    const result = await interruptible((signal) => work(recognition, bitmap, { ...options, signal }));
    return { ...decoded, bitmap, result };
  } finally {
    show('');
  }
}

/** Writes what could steer a terminal as `\uXXXX`, which inside a JSON string still means the same. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export async function printLines(lines: readonly string[]): Promise<void> {
  await writeToStdout(Buffer.from(lines.map((line) => `${printable(line)}\n`).join('')));
}

export function printJson({ width, height }: Size, report: object): Promise<void> {
  return printLines([JSON.stringify({ width, height, ...report })]);
}
