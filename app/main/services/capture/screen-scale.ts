import { scaleAt } from '../../shell/displays.ts';
import type { Snip } from './snip.ts';

/** Of a picture that has no place on the desktop, the best guess is the monitor under the pointer. */
export function screenScaleOf({ origin, document }: Snip): number {
  return origin.screenScale ?? scaleAt(origin.onDesktop ? document.crop : undefined);
}
