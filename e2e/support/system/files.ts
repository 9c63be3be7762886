import { readFileSync } from 'node:fs';
import { codeOf } from '../../../app/files/errors.ts';

/** Empty while there is no such file, or no such process under /proc: a poll ends at the first throw. */
export function contentOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes(codeOf(error))) return Buffer.alloc(0);
    throw error;
  }
}
