import type { Point } from '../../../core/pixels/geometry.ts';
import type { Clicks } from '../../types.ts';
import { ownConnection, X11, type Connection } from '../protocol/index.ts';
import { readPointer } from '../protocol/queries.ts';

function watchClicks(x: Connection): Clicks | null {
  if (!X11.announceXInput(x, 2)) return null;
  x.tell(X11.xiSelectEvents(x.root, ['rawButtonPress']));
  return {
    take(): Point[] {
      const pointer = x.takeEvents().some(X11.asRawClick) && readPointer(x);
      return pointer ? [pointer.position] : [];
    },
    close: () => x.close(),
  };
}

/** Null without XInput. */
export const watchX11Clicks = (display?: string): Clicks | null => ownConnection(watchClicks, display);
