import { mkdir, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { DesktopEntry } from '../types.ts';
import { APP_ID, entryIn, hasSystemEntry, userDataHome } from './app-id.ts';
import { KWIN_GRANT } from './desktop.ts';

/** Tells our entry from one that the user wrote. */
const MARK = 'X-Blitsnip-Generated=true';
const COMMANDS = /^(TryExec|Exec)=.*$/gm;

async function write(file: string, contents: string | Uint8Array): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, contents);
}

/** The commands follow the installation. The rest stays as it is, since a menu editor may have changed it. */
function withCommandsOf(fresh: string, old: string): string {
  const lines = fresh.split('\n');
  return old.replace(COMMANDS, (line, key) => lines.find((each) => each.startsWith(`${key}=`)) ?? line);
}

/** The grant must not outlast a change to an executable that runs other programs too. */
function withGrant(entry: string, isGranted: boolean): string {
  if (isGranted === entry.includes(KWIN_GRANT)) return entry;
  return isGranted
    ? entry.replace(MARK, `${KWIN_GRANT}\n${MARK}`)
    : entry.replace(new RegExp(`^${KWIN_GRANT}.*\n?`, 'gm'), '');
}

/** Puts an entry into the user's menu, unless a package or the user has given `id` one. */
export async function installEntry(
  env: NodeJS.ProcessEnv,
  id: string,
  { text, icon, isOwnExecutable = false }: DesktopEntry,
): Promise<void> {
  const file = entryIn(userDataHome(env), id);
  const old = await readFile(file, 'utf8').catch(() => '');
  if (old && !old.includes(MARK)) return;
  // Ours would hide the package's.
  if (hasSystemEntry(env, id)) return rm(file, { force: true });
  const entry = withGrant(old ? withCommandsOf(text, old) : `${text}${MARK}\n`, isOwnExecutable);
  if (entry === old) return;
  await write(file, entry);
  // KDE reads the entries again when their folder has changed.
  await utimes(dirname(file), new Date(), new Date());
  await write(join(userDataHome(env), `icons/hicolor/scalable/apps/${APP_ID}.svg`), await readFile(icon));
}
