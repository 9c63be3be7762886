import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { AreaChoice } from '../../core/ipc/scripts.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { ACTION_FLAGS, forEachFlag, type ActionFlag } from '../../core/tables/actions.ts';
import { formatRegion, parseDelay, parseRegion, parseScreenNumber } from './arguments.ts';
import { UsageError } from './exit.ts';

// The names and flags are Flameshot's, so that its users' key bindings carry over.

interface SnipOptions extends Partial<Record<ActionFlag, boolean>> {
  readonly path?: string;
  readonly delay?: number;
  readonly upload?: boolean;
  readonly raw?: boolean;
  readonly printGeometry?: boolean;
  readonly acceptOnSelect?: boolean;
  readonly region?: AreaChoice;
  readonly lastRegion?: boolean;
  readonly number?: number;
}

const EXAMPLES = {
  gui: `
Examples:
  blitsnip gui
  blitsnip gui -c -p ~/Pictures -d 2000
  blitsnip gui --last-region -s -c
  blitsnip gui -s -r | tesseract - -`,
  full: `
Examples:
  blitsnip full -c
  blitsnip full -p desktop.png -d 5000`,
  screen: `
Examples:
  blitsnip screen -c
  blitsnip screen -n 1 -r > second.png`,
};

function parseArea(text: string): AreaChoice {
  const screen = /^screen(\d+)$/.exec(text)?.[1];
  if (screen !== undefined) return { screen: Number(screen) };
  return text === 'all' ? 'all' : parseRegion(text);
}

function parsePartOfScreen(text: string): Rect | 'all' {
  if (text.startsWith('screen')) throw new InvalidArgumentError('Choose the screen with -n.');
  return text === 'all' ? text : parseRegion(text);
}

/** Checked now, so that nobody selects and annotates for a path that cannot work. */
async function checkedPath(path: string): Promise<string> {
  if (path === '') throw new UsageError('The path is empty.');
  const folder = /[\\/]$/.test(path) ? resolve(path) : dirname(resolve(path));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`There is no folder ${folder}.`);
  const target = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? resolve(path) : folder;
  try {
    accessSync(target, constants.W_OK);
  } catch (error) {
    throw (await import('../files/errors.ts')).folderError(target, error);
  }
  return resolve(path);
}

async function snip(
  options: SnipOptions,
  area: AreaChoice | undefined,
  acceptOnSelect: boolean,
): Promise<void> {
  const { delay: delayMs = 0, raw = false, printGeometry: geometry = false } = options;
  if (options.upload)
    throw new UsageError(
      'Blitsnip opens no connection, so --upload is refused. Pipe the picture to a program that uploads, with -r.',
    );
  const path = options.path === undefined ? undefined : await checkedPath(options.path);
  const actions = forEachFlag((flag) => options[flag] ?? false);
  const stdout = raw ? (await import('./output.ts')).chooseOutput('-', 'png') : null;
  const { askForSnip } = await import('./ask-for-snip.ts');
  const request = { area, delayMs, acceptOnSelect, path, ...actions, raw, geometry };
  const { content, body } = await askForSnip({ command: 'snip', ...request });
  await stdout?.write(body);
  if (geometry && content.area) {
    // Standard output holds the picture alone.
    if (raw) process.stderr.write(`${formatRegion(content.area)}\n`);
    else await (await import('./print.ts')).printLine(formatRegion(content.area));
  }
  if (content.savedAs) process.stderr.write(`Saved as ${content.savedAs}\n`);
}

function addSnipCommand(program: Command, name: keyof typeof EXAMPLES, summary: string): Command {
  const command = program
    .command(name)
    .description(summary)
    .option('-p, --path <PATH>', 'save into this folder, or as this file; nothing is overwritten')
    .option('-d, --delay <MS>', 'wait this many milliseconds first', parseDelay)
    .option('-r, --raw', 'write a PNG to standard output')
    .addOption(new Option('-u, --upload').hideHelp())
    .addHelpText('after', EXAMPLES[name]);
  for (const { name, short, help } of ACTION_FLAGS)
    command.option(`${short ? `-${short}, ` : ''}--${name}`, help);
  return command;
}

const regionOption = (help: string): Option =>
  new Option('--region <AREA>', `${help}: WxH+X+Y, all, or screenN`).argParser(parseArea);

export function addScriptCommands(program: Command): void {
  addSnipCommand(program, 'gui', 'select and annotate a region')
    .addOption(regionOption('start with this selected'))
    .addOption(new Option('--last-region', 'start with the last region selected').conflicts('region'))
    .option('-g, --print-geometry', 'print the selection as WxH+X+Y')
    .option('-s, --accept-on-select', 'finish as soon as there is a selection')
    .action((options: SnipOptions) =>
      snip(options, options.lastRegion ? 'last' : options.region, options.acceptOnSelect ?? false),
    );

  addSnipCommand(program, 'full', 'snip all screens')
    .addOption(regionOption('only this part'))
    .action((options: SnipOptions) => snip(options, options.region ?? 'all', true));

  addSnipCommand(program, 'screen', 'snip one screen')
    .option(
      '-n, --number <N>',
      'counted from 0, left to right (default: the one under the pointer)',
      parseScreenNumber,
    )
    .option('--region <AREA>', "only this part: WxH+X+Y from the screen's corner, or all", parsePartOfScreen)
    .action((options: Omit<SnipOptions, 'region'> & { region?: Rect | 'all' }) => {
      const { number: screen = 'pointer', region } = options;
      return snip(options, { screen, part: region === 'all' ? undefined : region }, true);
    });

  program
    .command('open')
    .description('open a picture in the editor, or a clip in the review window')
    .argument('<FILE>', 'a BMP, PNG, JPEG, WebP, GIF, TIFF, ICO, AVIF, MP4, WebM or .blitsnip file')
    .action(async (file: string) => {
      const { handOver } = await import('./hand-over.ts');
      await handOver({ content: { command: 'open', path: resolve(file) } });
    });
}
