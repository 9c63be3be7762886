import { accessSync, constants, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { saveError } from '../files/errors.ts';
import { UsageError } from './exit.ts';

/** Where a clip or a guide is to be written. Checked now, so that nobody works or waits for a path that cannot work. */
export function checkedOutput(output: string, formats: readonly string[]): string {
  if (!formats.includes(extname(output).slice(1).toLowerCase()))
    throw new UsageError(`The file's name must end in ${formats.map((format) => `.${format}`).join(', ')}.`);
  const path = resolve(output);
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error('it is a folder');
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw saveError(path, error);
  }
  return path;
}
