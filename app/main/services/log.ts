import { appendFile, rename, stat } from 'node:fs/promises';
import pLimit from 'p-limit';
import { codeOf } from '../../files/errors.ts';

const MAX_BYTES = 128 * 1024;
const MAX_FRAMES = 6;

/** Never the message: it may name a file, and files are named after window titles. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const stack = error.stack ?? '';
  const heading = String(error);
  const frames = stack.startsWith(heading) ? stack.slice(heading.length).split('\n').slice(1) : [];
  const kind = `${error.name} ${codeOf(error) || codeOf(error.cause)}`.trim();
  return [` (${kind})`, ...frames.slice(0, MAX_FRAMES)].join('\n');
}

/** `event` must be the app's own words, with nothing of the user's in it. Never rejects. */
export type Log = (event: string, error?: unknown) => Promise<void>;

/** A full log becomes `<file>.old`, replacing the one before. */
export function openLog(file: string): Log {
  const inTurn = pLimit(1);
  async function append(entry: string): Promise<void> {
    const size = (await stat(file).catch(() => null))?.size ?? 0;
    if (size >= MAX_BYTES) await rename(file, `${file}.old`);
    await appendFile(file, entry, { mode: 0o600 });
  }
  return (event, error) => {
    const entry = `${new Date().toISOString()} ${event}${describe(error)}\n`;
    return inTurn(append, entry).catch(() => undefined);
  };
}
