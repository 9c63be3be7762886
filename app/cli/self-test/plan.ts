import { bottom, centre, inflate, intersect, right, type Point } from '../../../core/pixels/geometry.ts';
import type { Monitor } from '../../../native/types.ts';

/** One snip of the test. */
export interface Round {
  readonly title: string;
  readonly from: Point;
  readonly to: Point;
  readonly finish: 'copy' | 'save';
}

/** Every monitor along one diagonal, the first also back along the other, then every seam. */
export function planRounds(monitors: readonly Monitor[]): Round[] {
  const diagonals = monitors.flatMap(({ name, bounds }, index): Round[] => {
    const [left, top, last, lowest] = [bounds.x, bounds.y, right(bounds) - 1, bottom(bounds) - 1];
    const down: Round = {
      title: `${name}, top left to bottom right`,
      from: { x: left, y: top },
      to: { x: last, y: lowest },
      finish: 'copy',
    };
    const up: Round = {
      title: `${name}, bottom left to top right`,
      from: { x: left, y: lowest },
      to: { x: last, y: top },
      finish: 'save',
    };
    return index === 0 ? [down, up] : [down];
  });
  const seams = monitors.flatMap((first, index) =>
    monitors
      .slice(index + 1)
      .filter((second) => touch(first, second))
      .map((second): Round => {
        // Off the centres, which are level on monitors of one size, and would span a single row.
        const [from, to] = [offCentre(first, -1), offCentre(second, 1)];
        return { title: `From ${first.name} to ${second.name}`, from, to, finish: 'save' };
      }),
  );
  return [...diagonals, ...seams];
}

/** Along a side: two that meet only in a corner share no seam. */
function touch(first: Monitor, second: Monitor): boolean {
  const shared = intersect(inflate(first.bounds, 1), second.bounds);
  return shared !== null && shared.width * shared.height > 1;
}

function offCentre({ bounds }: Monitor, direction: number): Point {
  const { x, y } = centre(bounds);
  return {
    x: Math.round(x + (direction * bounds.width) / 8),
    y: Math.round(y + (direction * bounds.height) / 8),
  };
}
