import { msg } from '../../core/language/message.ts';
import { hexOf } from '../../core/pixels/colour.ts';
import type { Point } from '../../core/pixels/geometry.ts';
import { request } from '../shared/ipc.ts';
import { paintArea } from '../paint/painter.ts';
import { readyToPaint } from './ready-to-paint.ts';
import { editing, notify, notifyFailure, useEditing } from './store.ts';
import { setStyle } from './styling.ts';

/** The colour that shows there, so never one that a redaction hides. */
export function colourAt(point: Point): string {
  const { source, steps } = editing();
  const { data } = paintArea(source, readyToPaint(source, steps.present), { ...point, width: 1, height: 1 });
  return hexOf(data.subarray(0, 3));
}

export function copyColour(): void {
  const colour = colourAt(editing().pointer).toUpperCase();
  request('snip:copyColour', colour).then(
    () => notify({ tone: 'done', text: msg('style.colour.copied', { colour }) }),
    notifyFailure,
  );
}

export function pickColour(point: Point): void {
  const colour = colourAt(point);
  setStyle('colour', colour);
  useEditing.setState(({ lastTool }) => ({ tool: lastTool }));
  notify({ tone: 'done', text: msg('style.colour.picked', { colour: colour.toUpperCase() }) });
}
