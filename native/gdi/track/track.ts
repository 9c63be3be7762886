import { once } from 'node:events';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { ExplainedError } from '../../../core/errors.ts';
import { now, SystemClock } from '../../../core/input/clock.ts';
import type { UserInput } from '../../../core/input/events.ts';
import { msg } from '../../../core/language/message.ts';
import type { InputTrack } from '../../types.ts';
import { loadWin32 } from '../win32.ts';

/** `GetTickCount` advances by up to 15.6 ms at a time, and is rounded down. */
const TICK_MS = 17;

/**
 * A process has one registration for Raw Input, and ours is Chromium's. So a child process listens, which also keeps
 * typed characters out of this one. Node has Windows end it when this process ends.
 */
export async function watchGdiInput(): Promise<InputTrack> {
  // On Windows a packaged app keeps the fuse that allows this.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const script = join(import.meta.dirname, 'input-listener.cjs');
  const child = spawn(process.execPath, [script], {
    env,
    windowsHide: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const heard: UserInput[] = [];
  const lines = createInterface(child.stdout);
  lines.on('line', (line) => line && heard.push(JSON.parse(line) as UserInput));
  const ended = Promise.all([text(child.stderr), once(child, 'close')]).then(([said]) => {
    throw new ExplainedError(msg('windows.inputListenerEnded', { reason: said || String(child.exitCode) }));
  });
  let failure: Error | undefined;
  ended.catch((error: Error) => (failure = error));
  await Promise.race([once(lines, 'line'), ended]);

  const clock = new SystemClock(TICK_MS);
  return {
    take() {
      if (child.killed) return [];
      if (failure && heard.length === 0) throw failure;
      clock.compare(now(), loadWin32().GetTickCount());
      return heard.splice(0).map((input) => ({ ...input, at: clock.momentOf(input.at) }));
    },
    close: () => void child.kill(),
  };
}
