import { InvalidArgumentError, Option, type Command } from 'commander';
import { GUIDE_FORMATS, MAX_CAPTION } from '../../core/guide/formats.ts';
import type { ScriptGuide } from '../../core/ipc/scripts.ts';
import { addAreaOptions, AREA_OPTIONS, areaOf, type AreaOptions } from './area-options.ts';
import { UsageError } from './exit.ts';
import { checkedOutput } from './output-path.ts';

interface GuideOptions extends AreaOptions {
  readonly output?: string;
  readonly title?: string;
  readonly keepSecrets?: boolean;
  readonly stop?: boolean;
}

const EXAMPLES = `
Examples:
  blitsnip guide -o how-to.pdf
  blitsnip guide --window active --title "Invite a user" -o invite.md
  blitsnip guide --stop`;

function parseTitle(text: string): string {
  if (text.length > MAX_CAPTION) throw new InvalidArgumentError(`Give at most ${MAX_CAPTION} characters.`);
  return text.replace(/\s+/g, ' ').trim();
}

function requestOf(options: GuideOptions): ScriptGuide {
  const { output, title, keepSecrets = false } = options;
  if (output === undefined) throw new UsageError('Say where the guide goes: -o/--output FILE.');
  const path = checkedOutput(output, GUIDE_FORMATS);
  return { command: 'guide', area: areaOf(options), path, title, keepsSecrets: keepSecrets };
}

export function addGuideCommand(program: Command): void {
  const command = program
    .command('guide')
    .summary('write a how-to from your clicks')
    .description(
      'Makes a step of each click in an area, or asks for one. Ctrl+C or --stop finishes the file.',
    )
    .usage('[--region WxH+X+Y | --screen N | --window active|ID] [options] -o FILE')
    .option('-o, --output <FILE>', 'an .md, .html, .pdf, .docx or .gif file; one that exists is replaced');
  addAreaOptions(command)
    .option('--title <TEXT>', 'its heading', parseTitle)
    .option('--keep-secrets', 'do not hide the secrets on the screen')
    .addOption(
      new Option('--stop', 'finish the guide that is being taken').conflicts([
        ...AREA_OPTIONS,
        'output',
        'title',
        'keepSecrets',
      ]),
    )
    .addHelpText('after', EXAMPLES)
    .action(async (options: GuideOptions) => {
      const request = options.stop ? null : requestOf(options);
      const { runUntilStopped, stopRunning } = await import('./until-stopped.ts');
      await (request ? runUntilStopped(request) : stopRunning('guide'));
    });
}
