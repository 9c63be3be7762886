import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** On every desktop's PATH. Ours also has what a shell, npm or an AppImage added, which a key binding would lack. */
const SYSTEM_FOLDERS = ['/usr/local/bin', '/usr/bin', '/bin'];

const quoted = (word: string): string =>
  /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** How Blitsnip is installed: as an executable that outlasts this run, or as a script for Node. */
export type Installation = { readonly executable: string } | { readonly script: string };

/** A line that runs `blitsnip gui` from anywhere on the desktop. */
export function guiCommandLine(installation: Installation, path: string, exists = existsSync): string {
  const find = (name: string, folders: readonly string[]): string | undefined =>
    folders.map((folder) => join(folder, name)).find((file) => exists(file));
  if (find('blitsnip', SYSTEM_FOLDERS)) return 'blitsnip gui';
  if ('executable' in installation) return `${quoted(installation.executable)} -- gui`;
  const node = find('node', path.split(delimiter).filter(Boolean)) ?? 'node';
  return `${quoted(node)} ${quoted(installation.script)} gui`;
}
