// Reads frames on Windows, where each copy of the screen would hold up the main thread.
import { parentPort, workerData } from 'node:worker_threads';
import { reasonOf } from '../../../../core/errors.ts';
import { openWindowsFrames } from '../../../../native/index.ts';
import { ScreenOutOfReach } from '../../../../native/screen-errors.ts';
import { memoryOf, type FrameAnswer, type FrameOrder, type FrameSetup } from './frame-messages.ts';

const port = parentPort!;
const { area, cursor } = workerData as FrameSetup;
const answer = (message: FrameAnswer, memory?: ArrayBuffer[]): void => port.postMessage(message, memory);

void openWindowsFrames(area, { cursor }).then((frames) => {
  port.on('message', (order: FrameOrder) => {
    if (order === 'close') {
      frames.close();
      return port.close();
    }
    frames.grab(order.spare).then(
      (bitmap) => answer({ bitmap }, memoryOf(bitmap)),
      (error: unknown) =>
        answer({ reason: reasonOf(error), isOutOfReach: error instanceof ScreenOutOfReach }),
    );
  });
  port.postMessage('open');
});
