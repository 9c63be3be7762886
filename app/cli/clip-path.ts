import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CLIP_FORMATS, formatOfClip } from '../../core/recording/formats.ts';
import { saveError } from '../files/errors.ts';
import { UsageError } from './exit.ts';

/** Where a clip is to be written. Checked now, so that nobody records or waits for a path that cannot work. */
export function checkedClipPath(output: string): string {
  if (!formatOfClip(output))
    throw new UsageError(
      `The file's name must end in ${CLIP_FORMATS.map((format) => `.${format}`).join(', ')}.`,
    );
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
