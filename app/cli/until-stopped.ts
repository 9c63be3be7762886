import type { ScriptGuide, ScriptRecord, ScriptReply } from '../../core/ipc/scripts.ts';
import { userDataFolder } from '../channel/address.ts';
import { connectToApp } from '../channel/client.ts';
import { CancelledError } from './exit.ts';
import { reachApp } from './hand-over.ts';
import { interruptible } from './interrupt.ts';

const NEVER = new AbortController().signal;

const WORDS = {
  record: {
    noun: 'recording',
    idle: 'Nothing is being recorded.',
    lost: 'The app ended while recording. Its next start offers what was recorded.',
  },
  guide: {
    noun: 'guide',
    idle: 'No guide is being taken.',
    lost: 'The app ended before the guide was written. Its next start offers the steps.',
  },
};

function check(reply: ScriptReply): void {
  if (reply.outcome === 'cancelled') throw new CancelledError();
  if (reply.outcome === 'failed') throw new Error(reply.reason);
}

/** It never starts the app. */
export async function stopRunning(what: keyof typeof WORDS, isInterrupt = false): Promise<void> {
  const ask = await connectToApp(userDataFolder());
  if (!ask) throw new Error(WORDS[what].idle);
  const content =
    what === 'guide'
      ? ({ command: 'stopGuide', isInterrupt } as const)
      : ({ command: 'stopRecording' } as const);
  check((await ask({ content }, NEVER)).content);
}

/** Unlike other commands, these take Ctrl+C to mean "finish", and wait for the file. */
export async function runUntilStopped(request: ScriptRecord | ScriptGuide): Promise<void> {
  const { noun, lost } = WORDS[request.command];
  const reply = await interruptible(async (interrupted) => {
    const ask = await reachApp(interrupted);
    interrupted.throwIfAborted();
    // Whatever becomes of the stop, the answer to the request tells it.
    interrupted.addEventListener(
      'abort',
      () => void stopRunning(request.command, true).catch(() => undefined),
    );
    if (process.stderr.isTTY) process.stderr.write(`Ctrl+C finishes the ${noun}.\n`);
    return ask({ content: request }, NEVER).then(
      ({ content }) => content,
      (): ScriptReply => ({
        outcome: 'failed',
        reason: lost,
      }),
    );
  });
  check(reply);
  process.stderr.write(`Saved as ${request.path}\n`);
}
