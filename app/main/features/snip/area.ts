import { contains, intersect, translate, union, type Rect } from '../../../../core/pixels/geometry.ts';
import type { AreaChoice } from '../../../../core/ipc/scripts.ts';
import type { Needs } from '../../services/index.ts';
import type { FrozenDesktop } from '../../services/screen/frozen-desktop.ts';
import type { Mode, Opening } from '../../services/taking/mode.ts';

/** Whole screens do not count as the last region. */
function isRegion(choice: AreaChoice | undefined): boolean {
  return choice === undefined || choice === 'last' || (typeof choice === 'object' && 'width' in choice);
}

function refuse(reason: string): never {
  throw new Error(reason);
}

/** Null when there is no last region on the monitors as they are now: the user then selects one. */
function resolveArea(
  choice: AreaChoice,
  { pictures, pointer }: FrozenDesktop,
  lastRegion: Rect | null,
): Rect | null {
  const screens = pictures.map(({ monitor }) => monitor.bounds);
  const onScreen = (area: Rect | null): Rect | null =>
    area && screens.some((screen) => intersect(screen, area)) ? intersect(area, union(screens)) : null;

  if (choice === 'all') return union(screens);
  if (choice === 'last') return onScreen(lastRegion);
  const underPointer = screens.find((screen) => contains(screen, pointer)) ?? screens[0]!;
  if (choice === 'pointer') return underPointer;
  if (!('screen' in choice)) return onScreen(choice) ?? refuse('The region lies on no screen.');
  const { screen: number, part } = choice;
  const screen =
    (number === 'pointer' ? underPointer : screens[number]) ??
    refuse(`There is no screen ${number}. The screens are numbered 0 to ${screens.length - 1}.`);
  if (!part) return screen;
  return (
    intersect(translate(part, screen.x, screen.y), screen) ?? refuse('The region lies outside the screen.')
  );
}

export function openingOn(
  desktop: FrozenDesktop,
  area: AreaChoice | undefined,
  lastRegion: Rect | null,
): Opening {
  return {
    desktop,
    selection: area ? resolveArea(area, desktop, lastRegion) : null,
    isRegion: isRegion(area),
  };
}

/** Starts with `area` selected. */
export const areaMode = ({ state }: Needs<'state'>, area: AreaChoice): Mode => ({
  open: (desktop) => openingOn(desktop, area, state.now.lastRegion),
});
