// Watches a page after a turn of the wheel, until it has come to rest.
import type { Grid } from '../motion/grid.ts';
import { FramePair } from '../motion/pair.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import { cellsOf } from './blocks.ts';
import type { ScrollStage } from './stage.ts';
import type { Track } from './track.ts';
import type { Shot } from './views.ts';

export interface Rest {
  readonly frame: Bitmap;
  /** The frames on the way there. */
  readonly passed: readonly Bitmap[];
  /** The cells that go on changing. */
  readonly restless: ReadonlySet<number>;
  /** When the last change was seen, if any was. */
  readonly changedAt?: number;
}

const LOOK_MS = 25;
/** How long a page gets to start moving, the same when it is sure to, to scroll smoothly, to fade in what has come into view, and to stop. */
export const PATIENCE = { start: 350, sure: 1500, glide: 350, fade: 1100, stop: 1500 };
/** Looks in a row without scrolling. One could be a hitch. */
const CALM_LOOKS = 2;
const MOST_PASSED = 12;

/** `from` is the frame before the turn. With `startMs` 0, the page is not expected to move. */
export async function comeToRest(
  stage: ScrollStage,
  track: Track,
  from: Bitmap,
  startMs: number,
): Promise<Rest> {
  const began = stage.now();
  const frames: Bitmap[] = [];
  const restless = new Set<number>();
  let [frame, calm, looks] = [from, 0, 0];
  let shot: Shot | undefined;
  let changedAt: number | undefined;
  // What never rested in the last view is not waited for again.
  const mayFade = startMs >= PATIENCE.start && track.views.at(-1)!.restless.length === 0;
  const settleMs = mayFade ? PATIENCE.fade : Math.min(startMs, PATIENCE.glide);
  // A busy machine gets as many looks as an idle one.
  const isPast = (ms: number): boolean => stage.now() - began >= ms && looks * LOOK_MS >= ms / 2;
  while (
    !isPast(startMs + PATIENCE.stop) &&
    !(calm >= CALM_LOOKS && (frames.length > 0 || isPast(startMs)))
  ) {
    await stage.pause(LOOK_MS);
    const before = frame;
    frame = await stage.grab();
    looks++;
    if (stage.same(frame, before)) {
      calm++;
      continue;
    }
    changedAt = stage.now();
    if (frames.push(frame) > MOST_PASSED) frames.pop();
    if (!isPast(settleMs)) {
      calm = 0;
      continue;
    }
    // Still changing: it is either scrolling on, or has something on it that never rests.
    const earlier = shot ?? track.shotOf(before);
    shot = track.shotOf(frame);
    const pair = new FramePair(earlier.frame, shot.frame);
    if (track.match(pair).kind === 'moved') {
      calm = 0;
      restless.clear();
    } else if (calm++ > 0 && frames.length > 1) {
      for (const cell of pair.grid.where((each) => pair.changed[each])) restless.add(cell);
    }
  }
  return {
    frame,
    passed: frames.filter((each) => !stage.same(each, frame)),
    restless: boxed(track.grid, restless),
    changedAt,
  };
}

/** A video has calm parts, which are no more to be trusted than the rest of it. */
function boxed(grid: Grid, cells: ReadonlySet<number>): Set<number> {
  const boxes = grid.groups([...cells], 2).map((group) => grid.around(group));
  return new Set(cellsOf(grid, boxes));
}
