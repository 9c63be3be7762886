import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addAppCommands } from './app-commands.ts';
import { addCaptureCommand } from './capture.ts';
import { addDoctorCommand } from './doctor.ts';
import { errorLine, EXIT, report } from './exit.ts';
import { addFileCommands } from './file-commands.ts';
import { addRecognitionCommands } from './recognition-commands.ts';
import { addRecordCommand } from './record.ts';
import { addScriptCommands } from './script-commands.ts';
import { addWindowsCommand } from './windows.ts';

const HELP_FOOTER = `
Examples:
  blitsnip                       start the app
  blitsnip --background          start it with no window, and return
  blitsnip capture -o shot.bmp   save all screens
  blitsnip capture --help        the options of one command

Exit codes: ${EXIT.done} done, ${EXIT.failed} failed, ${EXIT.cancelled} cancelled, ${EXIT.usage} wrong usage.`;

function createProgram(): Command {
  const program = new Command('blitsnip')
    .description('Freeze the screen, drag a region, annotate it. With no arguments, starts the app.')
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help of a command')
    .addHelpText('after', HELP_FOOTER)
    .showHelpAfterError('Add --help to see the options and examples.')
    .configureOutput({
      outputError: (text, write) => write(errorLine(text.replace(/^error: /, '').trimEnd())),
    })
    .exitOverride();
  addScriptCommands(program);
  addAppCommands(program);
  addCaptureCommand(program);
  addRecordCommand(program);
  addWindowsCommand(program);
  addFileCommands(program);
  addRecognitionCommands(program);
  addDoctorCommand(program);
  return program;
}

/** Gives the exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    if (args.length === 0) {
      const { loadLauncher } = await import('./launch.ts');
      return await loadLauncher().launchApp(args);
    }
    if (args.join(' ') === '--background')
      await (await import('./hand-over.ts')).handOver({ content: { command: 'status' } });
    else await createProgram().parseAsync(args, { from: 'user' });
    return EXIT.done;
  } catch (error) {
    // Commander has printed its own message, or the help or version that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    return report(error);
  }
}
