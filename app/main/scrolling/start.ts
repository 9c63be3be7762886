import { intersect, type Rect } from '../../../core/pixels/geometry.ts';
import type { ScrollStitcher } from '../../../core/scroll/stitcher.ts';
import { windowUnder } from '../capture/frozen-desktop.ts';
import { otherProgramsWindows, screenCapture } from '../capture/screen-reader.ts';
import { deliverWholePicture } from '../capture/whole-picture.ts';
import type { SnipOrigin } from '../output/snip.ts';
import { showProblem } from '../windows/toast.ts';
import { captureScrolling } from './capture.ts';

const LISTED_ROWS = 8;

let running = false;

export const isScrolling = (): boolean => running;

function doubtsAbout({ uncertainJoins, isFull }: ScrollStitcher): string | null {
  if (uncertainJoins.length === 0) return isFull ? 'It reached the size limit before the page ended.' : null;
  const rows = uncertainJoins.slice(0, LISTED_ROWS).map(({ row }) => row);
  const more = uncertainJoins.length > LISTED_ROWS ? ' and further on' : '';
  return `The frames could not be joined for certain at row ${rows.join(', ')}${more}. Rows may be missing or repeated there.`;
}

async function scrollAndDeliver(area: Rect, origin: SnipOrigin): Promise<void> {
  const window = windowUnder(await otherProgramsWindows(), area);
  const scroller = (window && intersect(window.client, area)) ?? area;
  const stitcher = await captureScrolling(await screenCapture(), area, scroller);
  if (!stitcher) return;
  const doubts = doubtsAbout(stitcher);
  await deliverWholePicture(stitcher.picture(), origin, { needsReview: doubts !== null });
  if (doubts) showProblem('Check this scrolling capture', doubts);
}

export function startScrolling(area: Rect, origin: SnipOrigin): void {
  running = true;
  scrollAndDeliver(area, origin)
    .catch((error: unknown) => showProblem('The scrolling capture failed', error))
    .finally(() => (running = false));
}
