import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackageRoot(from: string): string {
  if (existsSync(path.join(from, 'package.json'))) return from;
  const parent = path.dirname(from);
  if (parent === from) throw new Error('Blitsnip is incomplete: its package.json is missing.');
  return findPackageRoot(parent);
}

/** The checkout, or the installed package when this code runs from a bundle in dist/. */
export const ROOT = findPackageRoot(path.dirname(fileURLToPath(import.meta.url)));
export const DIST = path.join(ROOT, 'dist');
