// Debian's packages of fonts and text. They are unpacked into the cache, and never installed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { cachedFolder } from '../cache.ts';

export function unpackDebian(name: string): Promise<string> {
  return cachedFolder(name, (scratch) => {
    execFileSync('apt-get', ['-qq', 'download', name], { cwd: scratch, stdio: 'pipe' });
    const [archive] = readdirSync(scratch);
    mkdirSync(path.join(scratch, 'files'));
    execFileSync('dpkg-deb', ['--extract', archive!, 'files'], { cwd: scratch });
    return Promise.resolve(path.join(scratch, 'files'));
  });
}

/** Sorted by path. Links and hidden folders are left alone: the cache holds a link to the whole disk. */
export function filesUnder(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(file, pattern);
      return entry.isFile() && pattern.test(file) ? file : [];
    })
    .sort();
}
