import type { Point } from '../../../core/pixels/geometry.ts';
import type { Clicks } from '../../types.ts';
import { Connection } from '../protocol/connection.ts';
import { queryPointer } from '../protocol/queries.ts';
import { isRawClick, openXInput, XI_EVENTS } from '../protocol/xinput.ts';

/** Null without XInput. */
export function watchX11Clicks(display?: string): Clicks | null {
  const x = new Connection(display);
  const listen = openXInput(x);
  if (!listen) {
    x.close();
    return null;
  }
  listen(x.root, [XI_EVENTS.rawButtonPress]);
  return {
    take(): Point[] {
      let clicked = false;
      for (let event; (event = x.nextEvent());) clicked ||= isRawClick(event);
      const pointer = clicked && queryPointer(x);
      return pointer ? [pointer.position] : [];
    },
    close: () => x.close(),
  };
}
