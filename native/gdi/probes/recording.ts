import { setTimeout as sleep } from 'node:timers/promises';
import type { Point } from '../../../core/pixels/geometry.ts';
import { openGdiCapture } from '../capture.ts';
import { watchGdiClicks } from '../clicks.ts';
import { movePointer, setMainButton } from '../input.ts';
import { showGdiPattern } from '../pattern.ts';

const PLACE = { x: 40, y: 40, width: 64, height: 64 };
const FRAME_MS = 33;

const showGrey = (): (() => void) =>
  showGdiPattern([
    { bounds: PLACE, tile: { width: 1, height: 1, layout: 'bgrx', data: Uint8Array.of(99, 99, 99, 0) } },
  ]);

/** What is taken before a press, while the button is held, and once more. The press lands on a window of our own. */
export async function clicksAround(point: Point): Promise<Point[][]> {
  const [hide, clicks] = [showGrey(), watchGdiClicks()];
  const nextFrame = (): Promise<Point[]> =>
    sleep(FRAME_MS).then(() =>
      clicks.take().flatMap((input) => (input.kind === 'press' ? [input.position] : [])),
    );
  movePointer(point);
  const before = await nextFrame();
  setMainButton(true);
  const held = [await nextFrame(), await nextFrame()];
  setMainButton(false);
  hide();
  return [before, ...held];
}

/** Whether a grab into a used bitmap takes its memory, and equals a new one even where no monitor is. */
export async function grabIntoSpare(): Promise<boolean[]> {
  const [capture, area] = [openGdiCapture(), { x: 0, y: -5000, width: 8, height: 5008 }];
  const [fresh, spare] = [await capture.grab(area), await capture.grab(area)];
  spare.data.fill(7);
  const again = await capture.grab(area, { spare });
  return [again.data === spare.data, Buffer.compare(again.data, fresh.data) === 0];
}
