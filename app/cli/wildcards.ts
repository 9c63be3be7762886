import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Expands `*` and `?` in a file's name, with numbers in order of their value. Windows shells leave that to the
 * program, and their command line is too short for thousands of names. Anything else stays as it is.
 */
export async function expandWildcards(path: string): Promise<string[]> {
  const [folder, pattern] = [dirname(path), basename(path)];
  if (!/[*?]/.test(pattern) || existsSync(path) || !existsSync(folder)) return [path];
  const { default: picomatch } = await import('picomatch');
  // Brackets and the like are a part of many names, such as `shot (2).bmp`.
  const glob = pattern.replace(/[!"$()+@[\\\]^{|}]/g, '\\$&');
  const matches = picomatch(glob, { nocase: process.platform === 'win32' });
  const names = readdirSync(folder).filter((name) => matches(name));
  if (names.length === 0) return [path];
  return names.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => join(folder, name));
}
