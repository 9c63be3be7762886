import { intersect, type Rect } from '../../../core/pixels/geometry.ts';
import { arrangeMonitors } from '../../monitors.ts';
import type { Monitor } from '../../types.ts';
import { X11, type Connection } from '../protocol/index.ts';

function randrMonitors(x: Connection): Monitor[] {
  if (!x.has('RANDR') || x.ask(X11.queryVersion('RANDR', 1, 5)) < 5) return [];
  return x
    .ask(X11.rrGetMonitors(x.root))
    .map(({ name, ...rest }) => ({ name: x.ask(X11.getAtomName(name)), ...rest }));
}

export interface Layout {
  /** The root window, which may reach beyond the monitors. */
  readonly screen: Rect;
  /** Never empty, and one of them is primary. */
  readonly monitors: Monitor[];
}

/** The layout at this moment. Without RandR 1.5, or with every output off, the screen is the one monitor. */
export function readLayout(x: Connection): Layout {
  const screen = x.ask(X11.getGeometry(x.root)).bounds;
  const onScreen = randrMonitors(x).flatMap((monitor) => {
    const bounds = intersect(monitor.bounds, screen);
    return bounds ? [{ ...monitor, bounds }] : [];
  });
  const [first = { name: 'screen', bounds: screen, primary: true }, ...rest] = arrangeMonitors(onScreen);
  return { screen, monitors: [{ ...first, primary: !rest.some(({ primary }) => primary) }, ...rest] };
}
