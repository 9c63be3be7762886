import { openGdiCapture } from '../capture.ts';

/** Whether a grab into a used bitmap takes its memory, and equals a new one even where no monitor is. */
export async function grabIntoSpare(): Promise<boolean[]> {
  const [capture, area] = [openGdiCapture(), { x: 0, y: -5000, width: 8, height: 5008 }];
  const [fresh, spare] = [await capture.grab(area), await capture.grab(area)];
  spare.data.fill(7);
  const again = await capture.grab(area, { spare });
  return [again.data === spare.data, Buffer.compare(again.data, fresh.data) === 0];
}
