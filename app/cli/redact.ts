import { resolve } from 'node:path';
import type { Command } from 'commander';
import { messageOf } from '../../core/errors.ts';
import type { ClipReport } from '../../core/ipc/scripts.ts';
import { pictureOf } from '../../core/pixels/raster/picture.ts';
import { paintOver, REDACTION_WARNING } from '../../core/recognition/secrets/cover.ts';
import { DEFAULT_KINDS, SECRET_KINDS, type ChosenKind } from '../../core/recognition/secrets/kinds.ts';
import { compilePattern, patternOfText } from '../../core/recognition/secrets/pattern.ts';
import { formatOfClip } from '../../core/recording/formats.ts';
import type { ImageFormat } from '../files/formats.ts';
import { streamImage } from '../files/stream.ts';
import { FORMAT_NAMES, formatRegion, parseFormat } from './arguments.ts';
import { UsageError } from './exit.ts';
import { chooseOutput } from './output.ts';
import {
  printJson,
  printLines,
  recogniseFile,
  withLanguageOptions,
  type RecognitionFlags,
} from './recognition.ts';

interface RedactFlags extends RecognitionFlags {
  readonly pattern?: string[];
  readonly text?: string[];
  readonly kinds?: ChosenKind[];
  readonly format?: ImageFormat;
}

const KIND_GROUPS = new Map([
  ['default', DEFAULT_KINDS],
  ['all', SECRET_KINDS],
]);
const KIND_NAMES = [...SECRET_KINDS, ...KIND_GROUPS.keys(), 'none'].join(', ');

const EXAMPLES = `
Examples:
  blitsnip redact shot.png safe.png
  blitsnip redact demo.mp4 safe.mp4
  blitsnip redact shot.png safe.png --kinds default,name --text 'Project Larkwell'
  blitsnip redact shot.png safe.png --json --pattern 'EMP-\\d{6}' --pattern 'Project \\w+'`;

export function addRedactCommand(program: Command): void {
  const command = program
    .command('redact')
    .summary('paint over the secrets in a picture or a clip')
    .description(
      'Paints black boxes over e-mail addresses, phone and card numbers, IBANs, IP addresses, keys, tokens ' +
        `and passwords, and codes that hold one, and reports their kinds and places. ${REDACTION_WARNING}`,
    )
    .argument(
      '<IN>',
      'a BMP, PNG, JPEG, WebP, GIF, TIFF, ICO or AVIF file; or an MP4, a WebM or a moving GIF',
    )
    .argument('<OUT>', 'the file to write or replace; - for standard output; .mp4, .webm or .gif for a clip')
    .option('--json', 'print the report as JSON')
    .option('--pattern <REGEX>', 'hide what this regular expression matches too; may be repeated', addPattern)
    .option('--text <WORD>', 'hide these words too, in any case; may be repeated', addText)
    .option(
      '--kinds <LIST>',
      `what to look for: ${KIND_NAMES} (default: all but name and address)`,
      parseKinds,
    )
    .option('--format <NAME>', `${FORMAT_NAMES} (default: by extension, else bmp)`, parseFormat);
  withLanguageOptions(command).addHelpText('after', EXAMPLES).action(redact);
}

function parseKinds(list: string): ChosenKind[] {
  return list
    .toLowerCase()
    .trim()
    .split(/\s*[,\s]\s*/)
    .flatMap((name) => {
      const kinds = KIND_GROUPS.get(name) ?? SECRET_KINDS.filter((kind) => kind === name);
      if (kinds.length === 0 && name !== 'none')
        throw new UsageError(`There is no kind "${name}". Choose from ${KIND_NAMES}.`);
      return kinds;
    });
}

function addText(text: string, earlier: string[] = []): string[] {
  if (text.trim() === '') throw new UsageError('--text needs a word.');
  return [...earlier, patternOfText(text)];
}

function addPattern(source: string, earlier: string[] = []): string[] {
  try {
    compilePattern(source);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  return [...earlier, source];
}

function warn(boxes: number): void {
  const outcome = boxes === 1 ? 'Painted 1 box.' : `Painted ${boxes} boxes.`;
  process.stderr.write(`${boxes === 0 ? 'Found no secret.' : outcome} ${REDACTION_WARNING}\n`);
}

const patternsOf = ({ pattern = [], text = [] }: RedactFlags): string[] => [...pattern, ...text];

async function redactClip(file: string, target: string, flags: RedactFlags): Promise<void> {
  const { kinds, lang: languages, langDir } = flags;
  const search = {
    kinds,
    patterns: patternsOf(flags),
    languages,
    languageFolder: langDir && resolve(langDir),
  };
  const { body } = await (await import('./clip-run.ts')).clipThroughApp(file, target, { search });
  const report = JSON.parse(String(Buffer.from(body))) as ClipReport;
  if (flags.json) return printJson(report, { ...report, warning: REDACTION_WARNING });
  await printLines(
    report.secrets.map(({ kind, box, start, end }) => `${kind}\t${formatRegion(box)}\t${start}-${end}`),
  );
  warn(report.secrets.length);
}

async function redact(file: string, target: string, flags: RedactFlags): Promise<void> {
  if (formatOfClip(target) && !flags.format) return redactClip(file, target, flags);
  if ((await (await import('../files/clip-kind.ts')).clipKindOf(file).catch(() => undefined)) === 'video')
    throw new UsageError('A video can be written only as an .mp4, .webm or .gif file, and without --format.');
  const isPiped = target === '-' || target === '/dev/stdout';
  if (isPiped && flags.json)
    throw new UsageError('The picture and the JSON cannot both go to standard output.');
  const output = chooseOutput(target, flags.format);
  const { format } = output;
  const patterns = patternsOf(flags);
  // Few programs heed a profile in a BMP, so there the colours are converted instead.
  const {
    bitmap,
    profile,
    result: secrets,
  } = await recogniseFile(
    file,
    flags,
    ({ findSecrets }, picture, options) => findSecrets(picture, { ...options, kinds: flags.kinds, patterns }),
    { keepProfile: format !== 'bmp' },
  );
  paintOver(bitmap, secrets);
  await output.stream(() => streamImage(pictureOf(bitmap), format, {}, profile));
  if (flags.json) return printJson(bitmap, { secrets, warning: REDACTION_WARNING });
  if (!isPiped) await printLines(secrets.map(({ kind, box }) => `${kind}\t${formatRegion(box)}`));
  warn(secrets.length);
}
