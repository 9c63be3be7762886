import { pixelWords, type Bitmap } from '../../../../../core/pixels/bitmap.ts';
import { bottom, intersect, union, type Rect } from '../../../../../core/pixels/geometry.ts';
import { moveRows, patchBytes, type Scroll } from '../../../../../core/recording/i420.ts';
import { changedParts } from '../../../services/screen/changed-parts.ts';

/** A smaller change is sent quickly as it is. */
const SMALLEST = { width: 64, bands: 8 };
const PROBES = { count: 8, narrowest: 32, widest: 400, agreeing: 3 };

/** The even distance by which some rows of `parts` have moved within `box`. An odd one would part rows that share a colour. */
function distanceIn(before: Bitmap, now: Bitmap, parts: readonly Rect[], box: Rect): number | undefined {
  const [old, fresh, { width }] = [pixelWords(before), pixelWords(now), now];
  const probes = Array.from({ length: PROBES.count }, (_, index) => {
    const part = intersect(parts[Math.floor(((index + 0.5) * parts.length) / PROBES.count)]!, box);
    if (!part) return [];
    for (let y = part.y; y < bottom(part); y++) {
      let start = y * width + part.x + 1;
      let end = start - 1 + Math.min(part.width, PROBES.widest);
      // From an edge, since a plain row is like many others, and without a border that stands still.
      while (start < end && (fresh[start] === fresh[start - 1] || fresh[start] === old[start])) start++;
      while (start < end && fresh[end - 1] === old[end - 1]) end--;
      if (end - start >= PROBES.narrowest) return [{ y, start, end }];
    }
    return [];
  }).flat();
  for (let dy = 2; 2 * Math.abs(dy) <= box.height; dy = dy > 0 ? -dy : 2 - dy) {
    let agreeing = 0;
    for (const { y, start, end } of probes) {
      if (y + dy < box.y || y + dy >= bottom(box)) continue;
      let at = start;
      while (at < end && fresh[at] === old[at + dy * width]) at++;
      if (at === end && ++agreeing >= Math.max(PROBES.agreeing, probes.length / 2)) return dy;
    }
  }
  return undefined;
}

/**
 * Scrolls `before` as the screen seems to have scrolled, and gives what then still differs. A wrong guess therefore
 * costs only time. `parts` are where the two differ.
 */
export function scrolled(
  before: Bitmap,
  now: Bitmap,
  parts: readonly Rect[],
): { scroll: Scroll; parts: Rect[]; isSmaller: boolean } | undefined {
  if (parts.length < SMALLEST.bands) return undefined;
  const box = intersect(union(parts), { x: 0, y: 0, width: now.width & ~1, height: now.height & ~1 });
  const dy = box && box.width >= SMALLEST.width && distanceIn(before, now, parts, box);
  if (!dy) return undefined;
  const scroll = { area: { ...box, y: box.y - Math.min(0, dy), height: box.height - Math.abs(dy) }, dy };
  moveRows(before.data, 4 * before.width, { ...scroll.area, x: 4 * box.x, width: 4 * box.width }, dy);
  const rest = changedParts(before, now, [union(parts)]);
  return { scroll, parts: rest, isSmaller: patchBytes(rest) < patchBytes(parts) };
}
