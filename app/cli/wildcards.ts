import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Expands `*` and `?` in a file's name, with numbers in order of their value. Windows shells leave that to the
 * program, and their command line is too short for thousands of names. Anything else stays as it is.
 */
export function expandWildcards(path: string): string[] {
  const [folder, pattern] = [dirname(path), basename(path)];
  if (!/[*?]/.test(pattern) || existsSync(path) || !existsSync(folder)) return [path];
  const fold = (text: string): string[] => [...(process.platform === 'win32' ? text.toLowerCase() : text)];
  const names = readdirSync(folder).filter(
    (name) => name.startsWith('.') === pattern.startsWith('.') && matches(fold(name), fold(pattern)),
  );
  if (names.length === 0) return [path];
  return names.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => join(folder, name));
}

/** On a mismatch the last star takes one more character, so no pattern can take long. */
function matches(name: readonly string[], pattern: readonly string[]): boolean {
  let [at, star, starEnd] = [0, -1, 0];
  for (let i = 0; i < name.length;) {
    if (pattern[at] === '*') [star, starEnd] = [at++, i];
    else if (pattern[at] === '?' || pattern[at] === name[i]) [at, i] = [at + 1, i + 1];
    else if (star >= 0) [at, i] = [star + 1, ++starEnd];
    else return false;
  }
  return pattern.slice(at).every((character) => character === '*');
}
