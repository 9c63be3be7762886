import type { Point } from '../../../core/pixels/geometry.ts';
import type { WindowId } from '../../types.ts';
import { unlessRefused, watchEvents, X11, type Connection } from '../protocol/index.ts';

/** The user may have swapped the buttons for one device, or for all. */
function isMainButton(x: Connection, { button, device }: { button: number; device: number }): boolean {
  const onDevice = unlessRefused(() => x.ask(X11.getDeviceButtonMapping(device)))?.[button - 1] ?? button;
  return x.ask(X11.getPointerMapping())[onDevice - 1] === X11.MAIN_BUTTON;
}

/**
 * Tells where the first press in `windows` was, if it was of the main button, unless the returned function is called
 * before. It only listens: an input grab would hold later input back, and the server gives a held press or release
 * the pointer's newest position.
 */
export function watchFirstPress(
  x: Connection,
  windows: readonly WindowId[],
  onPress: (position: Point) => void,
): () => void {
  if (!X11.announceXInput(x, 2)) return () => undefined;
  let position: Point | null = null;
  let isStopped = false;
  const watcher = watchEvents(x, (event) => {
    position = X11.asPointerPosition(event) ?? position;
    const click = X11.asRawClick(event);
    if (isStopped || !position || !click) return;
    stop();
    if (isMainButton(x, click)) onPress(position);
  });
  const stop = (): void => {
    if (isStopped) return;
    isStopped = true;
    watcher.close();
    for (const window of [x.root, ...windows]) x.tryTell(X11.xiSelectEvents(window, []));
  };
  for (const window of windows) x.tell(X11.xiSelectEvents(window, ['enter', 'motion']));
  x.tell(X11.xiSelectEvents(x.root, ['rawButtonPress']));
  watcher.checkSoon();
  return stop;
}
