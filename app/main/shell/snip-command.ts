import { app } from 'electron';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { lastingExecutable } from '../../channel/executable.ts';
import { builtFile } from './paths.ts';

const quoted = (word: string): string =>
  /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** What to bind to a key on a desktop that gives programs no hotkeys. */
export function snipCommand(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  // npm adds these folders for its own scripts; the desktop does not search them.
  if (folders.some((folder) => !folder.includes('node_modules') && existsSync(join(folder, 'blitsnip'))))
    return 'blitsnip gui';
  const cli = quoted(builtFile('cli.cjs'));
  return app.isPackaged ? `${quoted(lastingExecutable())} -- gui` : `node ${cli} gui`;
}
