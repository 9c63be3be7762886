import type { ScriptRecord, ScriptReply } from '../../core/ipc/scripts.ts';
import { userDataFolder } from '../channel/address.ts';
import { connectToApp } from '../channel/client.ts';
import { CancelledError } from './exit.ts';
import { reachApp } from './hand-over.ts';
import { interruptible } from './interrupt.ts';

const NEVER = new AbortController().signal;

function check(reply: ScriptReply): void {
  if (reply.outcome === 'cancelled') throw new CancelledError();
  if (reply.outcome === 'failed') throw new Error(reply.reason);
}

/** It never starts the app. */
export async function stopRecording(): Promise<void> {
  const ask = await connectToApp(userDataFolder());
  if (!ask) throw new Error('Nothing is being recorded.');
  check((await ask({ content: { command: 'stopRecording' } }, NEVER)).content);
}

/** Unlike other commands, this one takes Ctrl+C to mean "finish", and waits for the file. */
export async function recordThroughApp(request: ScriptRecord): Promise<void> {
  const reply = await interruptible(async (interrupted) => {
    const ask = await reachApp(interrupted);
    interrupted.throwIfAborted();
    // Whatever becomes of the stop, the answer to the recording tells it.
    interrupted.addEventListener('abort', () => void stopRecording().catch(() => undefined));
    if (process.stderr.isTTY) process.stderr.write('Ctrl+C finishes the recording.\n');
    return ask({ content: request }, NEVER).then(
      ({ content }) => content,
      (): ScriptReply => ({
        outcome: 'failed',
        reason: 'The app ended while recording. Its next start offers what was recorded.',
      }),
    );
  });
  check(reply);
  process.stderr.write(`Saved as ${request.path}\n`);
}
