// Plays another program, which keeps something to itself until a file named `quit` appears in its folder.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bind } from '../win32.ts';
import { openWindow, win32 } from './stage.ts';

const GENERIC_READ = 0x80000000;
const OPEN_EXISTING = 3;
const PIPE_ACCESS_OUTBOUND = 2;
const INVALID_HANDLE = -1;

const calls = {
  ...bind('user32.dll', ['int OpenClipboard(HANDLE)', 'int CloseClipboard()']),
  ...bind('kernel32.dll', [
    'HANDLE CreateFileW(str16, uint32, uint32, void *, uint32, uint32, HANDLE)',
    'HANDLE CreateNamedPipeW(str16, uint32, uint32, uint32, uint32, uint32, uint32, void *)',
  ]),
} as Record<string, (...args: unknown[]) => number>;

async function untilQuit(folder: string, taken: boolean): Promise<void> {
  if (!taken) throw new Error(`Nothing is held: error ${win32.GetLastError()}.`);
  writeFileSync(join(folder, 'ready'), '');
  while (!existsSync(join(folder, 'quit'))) await sleep(10);
}

/** Wine closes its desktop, and the clipboard with it, when no program is left there. */
export const holdDesktop = (folder: string): Promise<void> => untilQuit(folder, win32.GetDC(0) !== 0);

export async function holdClipboard(folder: string): Promise<void> {
  await untilQuit(folder, calls.OpenClipboard!(openWindow()) !== 0);
  calls.CloseClipboard!();
}

/** As picture viewers do: others may read each file, or with `sharing` 3 also write it, but not replace it. */
export function holdFiles(folder: string, sharing: Record<string, 1 | 3>): Promise<void> {
  const handles = Object.entries(sharing).map(([path, mode]) =>
    calls.CreateFileW!(path, GENERIC_READ, mode, null, OPEN_EXISTING, 0, 0),
  );
  return untilQuit(folder, !handles.includes(INVALID_HANDLE));
}

/** Wine has no administrator, so this plays one's pipe as others find it: open for reading alone. */
export function holdReadOnlyPipe(folder: string, name: string): Promise<void> {
  const ends = [1, 2].map(() => calls.CreateNamedPipeW!(name, PIPE_ACCESS_OUTBOUND, 0, 255, 0, 0, 0, null));
  return untilQuit(folder, !ends.includes(INVALID_HANDLE));
}
