import type { Command } from 'commander';
import { messageOf } from '../../core/errors.ts';
import { paintOver, REDACTION_WARNING } from '../../core/recognition/secrets/cover.ts';
import { DEFAULT_KINDS, SECRET_KINDS, type ChosenKind } from '../../core/recognition/secrets/kinds.ts';
import { compilePattern, patternOfText } from '../../core/recognition/secrets/pattern.ts';
import { encodeImage } from '../files/encode.ts';
import type { ImageFormat } from '../files/formats.ts';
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
  blitsnip redact shot.png safe.png --kinds default,name --text 'Project Larkwell'
  blitsnip redact shot.png safe.png --json --pattern 'EMP-\\d{6}' --pattern 'Project \\w+'`;

export function addRedactCommand(program: Command): void {
  const command = program
    .command('redact')
    .summary('paint over the secrets in a picture')
    .description(
      'Paints black boxes over e-mail addresses, phone and card numbers, IBANs, IP addresses, keys, tokens ' +
        `and passwords, and codes that hold one, and reports their kinds and places. ${REDACTION_WARNING}`,
    )
    .argument('<IN>', 'a BMP, PNG, JPEG, WebP, GIF, TIFF, ICO or AVIF file')
    .argument('<OUT>', 'the file to write or replace; - for standard output')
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

async function redact(file: string, target: string, flags: RedactFlags): Promise<void> {
  const isPiped = target === '-' || target === '/dev/stdout';
  if (isPiped && flags.json)
    throw new UsageError('The picture and the JSON cannot both go to standard output.');
  const output = chooseOutput(target, flags.format);
  const { format } = output;
  const patterns = [...(flags.pattern ?? []), ...(flags.text ?? [])];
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
  const painted = paintOver(bitmap, secrets);
  const bytes = await encodeImage(painted, format);
  const { withProfile } = await import('../files/colour/embed.ts');
  await output.write(profile && format !== 'bmp' ? withProfile(bytes, format, painted, profile) : bytes);
  if (flags.json) return printJson(bitmap, { secrets, warning: REDACTION_WARNING });
  if (!isPiped) await printLines(secrets.map(({ kind, box }) => `${kind}\t${formatRegion(box)}`));
  const outcome = secrets.length === 1 ? 'Painted 1 box.' : `Painted ${secrets.length} boxes.`;
  process.stderr.write(`${secrets.length === 0 ? 'Found no secret.' : outcome} ${REDACTION_WARNING}\n`);
}
