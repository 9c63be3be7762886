// Runs on Windows Node.
import { openGdiCapture } from '../../../native/gdi/capture.ts';
import { medianTimes } from '../figures.ts';

export async function timeGrab(runs: number): Promise<number> {
  const capture = openGdiCapture();
  const [ms] = await medianTimes(runs, () => capture.freeze()).finally(() => capture.close());
  return ms!;
}
