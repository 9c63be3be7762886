import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError } from '../../core/errors.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { ScriptReply, ScriptRequest } from '../../core/ipc/scripts.ts';
import { userDataFolder } from '../channel/address.ts';
import { connectToApp, type Ask } from '../channel/client.ts';
import type { Envelope, Outgoing } from '../channel/envelope.ts';
import { CancelledError } from './exit.ts';
import { interruptible } from './interrupt.ts';

const START_TIMEOUT_MS = 60_000;
const QUIT_TIMEOUT_MS = 10_000;
const RETRY_MS = 25;
/** An instance that refuses a new one is starting and will answer, or is quitting and never will. */
const RELAUNCH_MS = 1000;

export async function startApp(signal: AbortSignal): Promise<Ask> {
  const failed = new AbortController();
  const { loadLauncher } = await import('./launch.ts');
  const { checkAppFolders, FOR_COMMAND } = await import('../channel/start.ts');
  let launchAt = 0;
  for (let waited = 0; waited < START_TIMEOUT_MS; waited += RETRY_MS) {
    if (waited >= launchAt) {
      launchAt = Infinity;
      checkAppFolders(userDataFolder());
      await loadLauncher().launchInBackground(
        ['--background', FOR_COMMAND],
        (error) => failed.abort(error),
        () => (launchAt = waited + RELAUNCH_MS),
      );
    }
    await sleep(RETRY_MS, undefined, { signal });
    failed.signal.throwIfAborted();
    const ask = await connectToApp(userDataFolder());
    if (ask) return ask;
  }
  throw new Error(`The app did not answer within ${START_TIMEOUT_MS / 1000} seconds of starting.`);
}

/** The running app, or a newly started one. */
export async function reachApp(signal: AbortSignal): Promise<Ask> {
  return (await connectToApp(userDataFolder())) ?? startApp(signal);
}

export type Done = Required<Envelope<Extract<ScriptReply, { outcome: 'done' }>>>;

/** Has the running app, or a newly started one, carry out a request. Anything but success is thrown. */
export function handOver(request: Outgoing<ScriptRequest>, connected?: Ask): Promise<Done> {
  return interruptible(async (signal) => {
    const ask = connected ?? (await reachApp(signal));
    const { content, body } = await ask(request, signal);
    if (content.outcome === 'cancelled') throw new CancelledError();
    if (content.outcome === 'failed')
      throw new Error(content.reason, { cause: content.shown && new ExplainedError(content.shown) });
    return { content, body };
  });
}

/** The app holds the clipboard, since on X11 its content ends with the program that put it there. */
export async function copyThroughApp({ width, height, layout, data }: Bitmap): Promise<void> {
  await handOver({ content: { command: 'copy', width, height, layout }, body: data });
}

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // One that has ended stays listed until its parent takes note.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Returns once the app has gone, so that the next command starts a new one. */
export async function quitApp(): Promise<void> {
  const ask = await connectToApp(userDataFolder());
  if (!ask) return;
  const pid = Number(Buffer.from((await handOver({ content: { command: 'quit' } }, ask)).body));
  for (let waited = 0; isAlive(pid); waited += RETRY_MS) {
    if (waited > QUIT_TIMEOUT_MS)
      throw new Error('The app is still finishing its work, and will quit after that.');
    await sleep(RETRY_MS);
  }
}
