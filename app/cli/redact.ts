import type { Command } from 'commander';
import { messageOf } from '../../core/errors.ts';
import { paintOver, REDACTION_WARNING } from '../../core/recognition/secrets/cover.ts';
import { compilePattern } from '../../core/recognition/secrets/pattern.ts';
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
  readonly format?: ImageFormat;
}

const EXAMPLES = `
Examples:
  blitsnip redact shot.png safe.png
  blitsnip redact shot.png safe.png --json --pattern 'EMP-\\d{6}' --pattern 'Project \\w+'`;

export function addRedactCommand(program: Command): void {
  const command = program
    .command('redact')
    .summary('paint over the secrets in a picture')
    .description(
      'Paints black boxes over e-mail addresses, phone and card numbers, IBANs, IP addresses, keys, tokens ' +
        `and passwords, and reports their kinds and places. ${REDACTION_WARNING}`,
    )
    .argument('<IN>', 'a BMP, PNG, JPEG, WebP, GIF, TIFF, ICO or AVIF file')
    .argument('<OUT>', 'the file to write or replace; - for standard output')
    .option('--json', 'print the report as JSON')
    .option('--pattern <REGEX>', 'hide what this regular expression matches too; may be repeated', addPattern)
    .option('--format <NAME>', `${FORMAT_NAMES} (default: by extension, else bmp)`, parseFormat);
  withLanguageOptions(command).addHelpText('after', EXAMPLES).action(redact);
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
  // Few programs heed a profile in a BMP, so there the colours are converted instead.
  const {
    bitmap,
    profile,
    result: secrets,
  } = await recogniseFile(
    file,
    flags,
    ({ findSecrets }, picture, options) => findSecrets(picture, { ...options, patterns: flags.pattern }),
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
