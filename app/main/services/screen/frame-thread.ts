import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ExplainedError } from '../../../../core/errors.ts';
import { ScreenOutOfReach } from '../../../../native/screen-errors.ts';
import type { FrameSource } from '../../../../native/types.ts';
import { memoryOf, type FrameAnswer, type FrameOrder, type FrameSetup } from './frame-messages.ts';

/** Frames from `file`, the built `frames.worker.ts`, one at a time. A grab uses up its spare, even if it fails. */
export async function openFrameThread(file: string, workerData: FrameSetup): Promise<FrameSource> {
  const thread = new Worker(file, { workerData, execArgv: [] });
  const send = (order: FrameOrder, memory?: ArrayBuffer[]): void => thread.postMessage(order, memory);
  let crash: Error | undefined;
  thread.on('error', (error: Error) => (crash = error));
  await once(thread, 'message');
  return {
    async grab(spare) {
      if (crash) throw crash;
      send({ spare }, memoryOf(spare));
      const [answer] = (await once(thread, 'message')) as [FrameAnswer];
      if ('bitmap' in answer) return answer.bitmap;
      throw new (answer.isOutOfReach ? ScreenOutOfReach : ExplainedError)(answer.reason);
    },
    // Not `terminate`: GDI's objects belong to the process, and would stay.
    close: () => send('close'),
  };
}
