import { contains, intersect, union, type Rect } from '../../../core/pixels/geometry.ts';
import type { AreaChoice } from '../../../core/ipc/scripts.ts';
import { remembered } from '../state.ts';
import type { FrozenDesktop } from './frozen-desktop.ts';

/** Whole screens do not count as the last region. */
export function isRegion(choice: AreaChoice | undefined): boolean {
  return choice === undefined || choice === 'last' || (typeof choice === 'object' && 'width' in choice);
}

/** Null when there is no last region on the monitors as they are now: the user then selects one. */
export function resolveArea(choice: AreaChoice, { pictures, pointer }: FrozenDesktop): Rect | null {
  const screens = pictures.map(({ monitor }) => monitor.bounds);
  const onScreen = (area: Rect | null): Rect | null =>
    area && screens.some((screen) => intersect(screen, area)) ? intersect(area, union(screens)) : null;

  if (choice === 'all') return union(screens);
  if (choice === 'last') return onScreen(remembered().lastRegion);
  if (choice === 'pointer') return screens.find((screen) => contains(screen, pointer)) ?? screens[0]!;
  const area = 'screen' in choice ? screens[choice.screen] : onScreen(choice);
  if (area) return area;
  throw new Error(
    'screen' in choice
      ? `There is no screen ${choice.screen}. The screens are numbered 0 to ${screens.length - 1}.`
      : 'The region lies on no screen.',
  );
}
