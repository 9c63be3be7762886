import { app } from 'electron';
import { lastingExecutable } from '../../channel/executable.ts';
import { guiCommandLine } from './command-line.ts';
import { builtFile } from './paths.ts';

/** What to bind to a key on a desktop that gives programs no hotkeys. */
export function snipCommand(): string {
  const installation = app.isPackaged
    ? { executable: lastingExecutable() }
    : { script: builtFile('cli.cjs') };
  return guiCommandLine(installation, process.env.PATH ?? '');
}
