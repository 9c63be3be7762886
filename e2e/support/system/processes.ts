import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import type { Readable } from 'node:stream';

export interface RunOptions {
  readonly input?: Uint8Array | string;
  readonly env?: NodeJS.ProcessEnv;
}

function collect(stream: Readable | null): () => Buffer {
  const chunks: Buffer[] = [];
  stream?.on('data', (chunk: Buffer) => chunks.push(chunk));
  return () => Buffer.concat(chunks);
}

/** Starts a program in a process group of its own. The kernel ends it if this process dies. */
export function spawnTied(
  command: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
  stdio: StdioOptions = 'pipe',
): ChildProcess {
  return spawn('setpriv', ['--pdeathsig', 'TERM', command, ...args], { env, stdio, detached: true });
}

/** Feeds a program and gives its standard output. Rejects, with its error output, when it fails. */
export function outputOf(child: ChildProcess, input?: Uint8Array | string): Promise<Buffer> {
  const output = collect(child.stdout);
  const errors = collect(child.stderr);
  // A program that does not read its input reports its own failure.
  child.stdin?.on('error', () => undefined).end(input);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => {
      if (code === 0) resolve(output());
      else
        reject(new Error(`${child.spawnargs.join(' ')} ended with ${code ?? signal}: ${String(errors())}`));
    });
  });
}

export function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<Buffer> {
  return outputOf(spawn(command, args, { env: options.env }), options.input);
}

/** The first line that a server writes to say that it is ready. */
export function firstLine(child: ChildProcess): Promise<string> {
  const errors = collect(child.stderr);
  return new Promise((resolve, reject) => {
    let text = '';
    child.stdout?.on('data', (chunk: Buffer) => {
      text += String(chunk);
      if (text.includes('\n')) resolve(text.slice(0, text.indexOf('\n')));
    });
    child.on('error', reject).on('close', () => {
      reject(new Error(`${child.spawnargs.join(' ')} ended before it was ready: ${String(errors())}`));
    });
  });
}

const PATIENCE_MS = 3000;

/** Ends a program from `spawnTied`, with its children, and waits for it. */
export async function end(child: ChildProcess): Promise<void> {
  const { pid } = child;
  if (pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const exited = new Promise((resolve) => child.once('exit', resolve));
  process.kill(-pid, 'SIGTERM');
  const timer = setTimeout(() => process.kill(-pid, 'SIGKILL'), PATIENCE_MS);
  await exited;
  clearTimeout(timer);
}

/** For what stays offline. Given extra certificates, Node reads them for some 40 ms at every start. */
export const QUICK_NODE_START = { NODE_EXTRA_CA_CERTS: '' };
