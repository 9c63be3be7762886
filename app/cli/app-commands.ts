import { InvalidArgumentError, Option, type Command } from 'commander';
import { ExplainedError, messageOf } from '../../core/errors.ts';
import { expandTemplate, templateProblem } from '../../core/settings/file-name.ts';
import { templateOfStrftime } from '../../core/settings/strftime.ts';
import { parseChoice } from './arguments.ts';
import { errorLine } from './exit.ts';

// Commands for the app itself. `config` and `launcher` are Flameshot's.

interface ConfigOptions {
  readonly autostart?: boolean;
  readonly filename?: string;
  readonly trayicon?: boolean;
  readonly showhelp?: boolean;
  readonly maincolor?: string;
  readonly contrastcolor?: string;
  readonly check?: boolean;
}

const parseSwitch = (text: string): boolean => parseChoice(['true', 'false'])(text) === 'true';

function parseNamePattern(text: string): string {
  try {
    const template = templateOfStrftime(text);
    const problem = templateProblem(template);
    if (problem) throw new ExplainedError(problem);
    return template;
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

async function configure(options: ConfigOptions): Promise<void> {
  const { autostart, filename, trayicon, showhelp, maincolor, contrastcolor, check } = options;
  if (check) return (await import('./check-settings.ts')).checkSettings();
  const { handOver } = await import('./hand-over.ts');
  if (Object.keys(options).length === 0)
    return void (await handOver({ content: { command: 'show', window: 'settings' } }));
  if (maincolor !== undefined || contrastcolor !== undefined)
    process.stderr.write(errorLine('The colours of the controls follow the theme, and stay as they are.'));
  const change = {
    startAtLogin: autostart,
    nameTemplate: filename,
    trayIcon: trayicon,
    overlayHint: showhelp,
  };
  if (Object.values(change).every((value) => value === undefined)) return;
  await handOver({ content: { command: 'configure', ...change } });
  if (filename === undefined) return;
  const example = expandTemplate(filename, { time: new Date(), counter: 1, width: 800, height: 600 }).join(
    '/',
  );
  const { printLine } = await import('./print.ts');
  await printLine(`The new pattern is '${filename}'\nParsed pattern example: ${example}`);
}

export function addAppCommands(program: Command): void {
  program
    .command('launcher')
    .description('show the home window, with every way to snip')
    .action(async () => {
      await (await import('./hand-over.ts')).handOver({ content: { command: 'show', window: 'home' } });
    });

  program
    .command('config')
    .description('open the settings, or change some')
    .option('-a, --autostart <true|false>', 'start at login', parseSwitch)
    .option(
      '-f, --filename <PATTERN>',
      'name files so: with fields like {date}, or codes like %F',
      parseNamePattern,
    )
    .option('-t, --trayicon <true|false>', 'show the tray icon', parseSwitch)
    .option('-s, --showhelp <true|false>', 'show the hint in the overlay', parseSwitch)
    .addOption(new Option('-m, --maincolor <COLOUR>').hideHelp())
    .addOption(new Option('-k, --contrastcolor <COLOUR>').hideHelp())
    .option('--check', 'check the settings file, and change nothing')
    .action(configure);

  program
    .command('quit')
    .description('quit the app, if it runs; an editor with unsaved work asks first')
    .action(async () => (await import('./hand-over.ts')).quitApp());
}
