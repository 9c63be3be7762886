import type { Point } from '../../../core/pixels/geometry.ts';
import type { WindowId } from '../../types.ts';
import type { Connection } from '../protocol/connection.ts';
import { watchEvents } from '../protocol/events.ts';
import { unlessRefused } from '../protocol/wire.ts';
import { isRawClick, openXInput, pointerPlaceIn, XI_EVENTS } from '../protocol/xinput.ts';

/**
 * Tells where the first press in `windows` was, unless the returned function is called before. It only listens: a
 * grab would hold later input back, and the server gives a held press or release the pointer's newest place.
 */
export function watchFirstPress(
  x: Connection,
  windows: readonly WindowId[],
  onPress: (place: Point) => void,
): () => void {
  const listen = openXInput(x);
  if (!listen) return () => undefined;
  let place: Point | null = null;
  let isStopped = false;
  const watcher = watchEvents(x, (event) => {
    place = pointerPlaceIn(event) ?? place;
    if (isStopped || !place || !isRawClick(event)) return;
    stop();
    onPress(place);
  });
  const stop = (): void => {
    if (isStopped) return;
    isStopped = true;
    watcher.close();
    for (const window of [x.root, ...windows]) unlessRefused(() => listen(window, []));
  };
  for (const window of windows) listen(window, [XI_EVENTS.enter, XI_EVENTS.motion]);
  listen(x.root, [XI_EVENTS.rawButtonPress]);
  watcher.checkSoon();
  return stop;
}
