import { intersect, sameRect, type Rect } from '../core/pixels/geometry.ts';
import type { Monitor } from './types.ts';

function covers(outer: Rect, inner: Rect): boolean {
  const shared = intersect(outer, inner);
  return shared !== null && sameRect(shared, inner);
}

/**
 * Sorts left to right, then top to bottom. A monitor that shows nothing but another's pixels is a mirror and
 * is left out; the one that stays is primary if either was.
 */
export function arrangeMonitors(monitors: readonly Monitor[]): Monitor[] {
  const area = ({ bounds }: Monitor): number => bounds.width * bounds.height;
  const largestFirst = monitors
    .filter((monitor) => area(monitor) > 0)
    .sort((a, b) => area(b) - area(a) || Number(b.primary) - Number(a.primary));
  const kept: Monitor[] = [];
  for (const monitor of largestFirst) {
    const index = kept.findIndex(({ bounds }) => covers(bounds, monitor.bounds));
    if (index < 0) kept.push(monitor);
    else if (monitor.primary) kept[index] = { ...kept[index]!, primary: true };
  }
  return kept.sort((a, b) => a.bounds.x - b.bounds.x || a.bounds.y - b.bounds.y);
}
