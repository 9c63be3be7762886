import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { commandsFor } from './commands.ts';
import { errorLine, EXIT, report } from './exit.ts';

const HELP_FOOTER = `
Examples:
  blitsnip                       start the app
  blitsnip --background          start it with no window, and return
  blitsnip capture -o shot.bmp   save all screens
  blitsnip capture --help        the options of one command

Exit codes: ${EXIT.done} done, ${EXIT.failed} failed, ${EXIT.cancelled} cancelled, ${EXIT.usage} wrong usage.`;

async function runCommand(args: string[]): Promise<number> {
  let help = '';
  const program = new Command('blitsnip')
    .description('Freeze the screen, drag a region, annotate it. With no arguments, starts the app.')
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help of a command')
    .addHelpText('after', HELP_FOOTER)
    .showHelpAfterError('Add --help to see the options and examples.')
    .configureOutput({
      // In one write, so that a reader such as `head` cannot leave between two.
      writeOut: (text) => (help += text),
      outputError: (text, write) => write(errorLine(text.replace(/^error: /, '').trimEnd())),
    })
    .exitOverride();
  for (const add of await commandsFor(args[0])) add(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    // Commander has printed its own message.
    if (error.exitCode !== 0) return EXIT.usage;
    await (await import('./output.ts')).writeToStdout(Buffer.from(help));
  }
  return EXIT.done;
}

/** Gives the exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    if (args.length === 0) {
      const { loadLauncher } = await import('./launch.ts');
      return await loadLauncher().launchApp(args);
    }
    if (args.join(' ') !== '--background') return await runCommand(args);
    await (await import('./hand-over.ts')).handOver({ content: { command: 'status' } });
    return EXIT.done;
  } catch (error) {
    return report(error);
  }
}
