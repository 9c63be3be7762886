import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pipeline, type Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import { startWindowsProgram } from '../../../../native/index.ts';
import { codeOf } from '../../../files/errors.ts';
import { findOnWindows } from './windows-path.ts';

export const MAX_OUTPUT_BYTES = 1_000_000;
/** Of what a program says when it fails, the end is what names the cause. */
const MESSAGE = { lines: 6, characters: 400 };
/** A process that it left behind may hold its output open for ever. */
const LAST_OUTPUT_MS = 250;
/** To clean up after being asked to end. */
export const GRACE_MS = 1000;
/** A program that stays open has started well if it lasts this long. */
const STARTING_MS = 1500;

export interface ProgramCall {
  readonly program: string;
  readonly arguments: readonly string[];
  /** A file for its standard input. */
  readonly input?: string;
}

type Exit = [code: number | null, signal: NodeJS.Signals | null];

const isWindows = process.platform === 'win32';

function startProblem(program: string, cause: unknown): Error {
  const known: Record<string, Message> = {
    ENOENT: msg('ownAction.notFound', { program }),
    EACCES: msg('ownAction.notAllowed', { program }),
  };
  const reason = known[codeOf(cause)] ?? msg('ownAction.notStarted', { program, reason: reasonOf(cause) });
  return new ExplainedError(reason, { cause });
}

function failure([code, signal]: Exit, said: string): Error {
  const lines = stripVTControlCharacters(said)
    .split(/[\r\n]+/)
    .map((line) => line.replace(/\p{Cc}/gu, ' ').trim())
    .filter(Boolean);
  const message = lines.slice(-MESSAGE.lines).join('\n');
  if (message.length > MESSAGE.characters) return new Error(`…${message.slice(-MESSAGE.characters)}`);
  if (message) return new Error(message);
  return new ExplainedError(
    signal
      ? msg('ownAction.endedBySignal', { signal })
      : msg('ownAction.endedWithCode', { code: String(code) }),
  );
}

async function locate({ program }: ProgramCall): Promise<string> {
  const expanded = /^~[/\\]/.test(program) ? join(homedir(), program.slice(2)) : program;
  return isWindows ? findOnWindows(expanded, homedir()) : expanded;
}

/** No shell is involved. `errors` is the open file that takes the messages of a program that stays open. */
async function start<Watch>(
  call: ProgramCall,
  watch: (child: ChildProcess) => Watch,
  errors?: number,
): Promise<Watch & { child: ChildProcess; exit: Promise<Exit> }> {
  const program = await locate(call);
  // On Windows Electron hides a child's console unless the child is handed an open file. `windowsHide` would hide it
  // even then, but a program's own window too.
  const piped = isWindows ? call.input : undefined;
  const input = call.input === undefined || piped ? undefined : await open(call.input);
  try {
    const child = spawn(program, call.arguments, {
      cwd: homedir(),
      stdio: [
        piped ? 'pipe' : (input?.fd ?? 'ignore'),
        errors === undefined ? 'pipe' : 'ignore',
        errors ?? 'pipe',
      ],
      // A group of its own can be ended whole, and has no terminal to ask for a password on.
      detached: !isWindows,
    });
    const exit = new Promise<Exit>((resolve) => child.once('exit', (...ending) => resolve(ending)));
    const watched = watch(child);
    await once(child, 'spawn');
    // A program need not read all of it, but must not take a file that could not be read for an empty one.
    if (piped)
      pipeline(
        createReadStream(piped),
        child.stdin!,
        (error) => error?.syscall?.match(/open|read/) && end(child),
      );
    return { ...watched, child, exit };
  } catch (error) {
    throw startProblem(call.program, error);
  } finally {
    await input?.close();
  }
}

/** Keeps the end of what comes, however much that is. */
function collect(stream: Readable | null): { text(): string; readonly isCut: boolean } {
  const chunks: Buffer[] = [];
  let bytes = 0;
  const collected = { isCut: false, text: () => String(Buffer.concat(chunks)) };
  stream?.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    for (bytes += chunk.length; bytes > MAX_OUTPUT_BYTES; collected.isCut = true)
      bytes -= chunks.shift()!.length;
  });
  return collected;
}

/** With all that it has started. */
function end(child: ChildProcess): void {
  const pid = child.pid!;
  if (isWindows) {
    const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    const killer = spawn(taskkill, ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
    killer.once('error', () => child.kill()).once('exit', () => child.kill());
    return;
  }
  const signalGroup = (signal: NodeJS.Signals): void => {
    try {
      process.kill(-pid, signal);
    } catch {
      // All of it has ended already.
    }
  };
  signalGroup('SIGTERM');
  const kill = (): void => {
    process.off('exit', kill);
    signalGroup('SIGKILL');
  };
  setTimeout(kill, GRACE_MS).unref();
  // The app may quit before the time is up.
  process.once('exit', kill);
}

/** What it printed, which is null if that was too much to keep. Rejects with its own message when it fails. */
export async function runToEnd(call: ProgramCall, signal: AbortSignal): Promise<string | null> {
  signal.throwIfAborted();
  const { child, exit, closed, output, errors } = await start(call, (started) => ({
    output: collect(started.stdout),
    errors: collect(started.stderr),
    closed: new Promise((resolve) => started.once('close', resolve)),
  }));
  const cancel = (): void => end(child);
  if (signal.aborted) cancel();
  else signal.addEventListener('abort', cancel);
  const ending = await exit;
  signal.removeEventListener('abort', cancel);
  await Promise.race([closed, sleep(LAST_OUTPUT_MS)]);
  signal.throwIfAborted();
  if (ending[0] !== 0) throw failure(ending, errors.text().trim() || output.text());
  return output.isCut ? null : output.text();
}

/** How it ended, if it did while starting. */
async function leaveOnUnix(call: ProgramCall, errorFile: string): Promise<Exit | null> {
  const errors = await open(errorFile, 'w', 0o600);
  const { child, exit } = await start(call, () => ({}), errors.fd).finally(() => errors.close());
  child.unref();
  return Promise.race([exit, sleep(STARTING_MS, null)]);
}

async function leaveOnWindows(call: ProgramCall, errors: string): Promise<Exit | null> {
  const program = { ...call, path: await locate(call), folder: homedir(), errors };
  const started = await startWindowsProgram(program).catch((error: unknown) => {
    throw startProblem(call.program, error);
  });
  const code = await started.exitCodeWithin(STARTING_MS);
  return code === null ? null : [code, null];
}

/** For a program that the user goes on working in. It outlives the app, so its messages go to `errorFile`. */
export async function startAndLeave(call: ProgramCall, errorFile: string): Promise<void> {
  const ending = await (isWindows ? leaveOnWindows : leaveOnUnix)(call, errorFile);
  if (ending && ending[0] !== 0) throw failure(ending, await readFile(errorFile, 'utf8').catch(() => ''));
}
