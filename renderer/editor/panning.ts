import type { PointerEvent } from 'react';
import { editing } from '../overlay-and-editor/store.ts';
import { selectTool } from '../overlay-and-editor/tools/select.ts';
import { moveCamera } from './camera-store.ts';
import { scrolledTo, zoomedTo } from './camera.ts';

const MIDDLE_BUTTON = 1;
/** Wheel travel that doubles the zoom. */
const DOUBLING_DELTA = 400;

/** Not React's handler, which is passive and so cannot keep Ctrl+wheel from scrolling. */
export function zoomOnWheel(this: HTMLElement, event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  const { left, top } = this.getBoundingClientRect();
  const place = { left: event.clientX - left, top: event.clientY - top };
  moveCamera((camera) => zoomedTo(camera, camera.zoom * 2 ** (-event.deltaY / DOUBLING_DELTA), place));
}

function holdsNothing(): boolean {
  const { active } = editing();
  return active?.tool === selectTool && active.gesture.selects === undefined;
}

/** The middle button pans, and so does the Select tool on bare picture. */
export function startPan(event: PointerEvent): void {
  if (event.button === MIDDLE_BUTTON) event.preventDefault();
  else if (!holdsNothing()) return;
  let last: Pick<MouseEvent, 'clientX' | 'clientY'> = event;
  const panning = new AbortController();
  const pan = (next: MouseEvent): void => {
    const [dx, dy] = [next.clientX - last.clientX, next.clientY - last.clientY];
    last = next;
    moveCamera((camera) => scrolledTo(camera, { left: camera.left - dx, top: camera.top - dy }));
  };
  addEventListener('pointermove', pan, panning);
  for (const end of ['pointerup', 'pointercancel']) addEventListener(end, () => panning.abort(), panning);
}
