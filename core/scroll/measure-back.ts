// Where a page ends on like rows, its last step fits at several distances, and the wheel cannot say which: the end cut
// it short. Whole notches back up are not cut short, so the way back to something distinctive measures it.
import type { Bitmap } from '../pixels/bitmap.ts';
import type { Track } from './track.ts';

/**
 * The distance of the track's last step, which was of `notches`, or null if it cannot be told. `turn` gives the frame
 * after it. The page is left at its end again.
 */
export async function measureBack(
  track: Track,
  notches: number,
  notch: number,
  turn: (notches: number) => Promise<Bitmap>,
): Promise<number | null> {
  const { views } = track;
  const before = views.slice(0, -1);
  const placed = before.findLastIndex(({ isSure, by }) => !isSure || by === 'pixels');
  // What placed that view may have left it, but was in the one before.
  const mark = before[placed]!.isSure ? placed - 1 : placed;
  const rowsAfter = (index: number): number =>
    before.slice(index + 1).reduce((sum, { distance = 0 }) => sum + distance, 0);
  const nearest = Math.max(1, Math.round(rowsAfter(mark) / notch));
  let [back, distance]: [number, number | null] = [0, null];
  for (let wanted = nearest; wanted <= nearest + notches; wanted++) {
    const offset = track.offsetFrom(views[mark]!, await turn(back - wanted));
    back = wanted;
    if (offset === null) continue;
    // At the top of the page, the way back is cut short too.
    if (rowsAfter(0) - rowsAfter(mark) + offset > 0)
      distance = Math.round(offset + back * notch) - rowsAfter(mark);
    break;
  }
  await turn(back);
  return distance;
}
