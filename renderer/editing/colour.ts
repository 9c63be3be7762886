import { compose, toRgba, type PlacedBitmap } from '../../core/bitmap.ts';
import { messageOf } from '../../core/errors.ts';
import type { Point } from '../../core/geometry.ts';
import { request } from '../ipc.ts';
import { editing, notify } from './store.ts';

export function colourAt(source: readonly PlacedBitmap[], point: Point): string {
  const { data } = toRgba(compose(source, { ...point, width: 1, height: 1 }));
  const hex = [...data.subarray(0, 3)].map((channel) => channel.toString(16).padStart(2, '0'));
  return `#${hex.join('').toUpperCase()}`;
}

export function copyColour(): void {
  const { source, pointer } = editing();
  const colour = colourAt(source, pointer);
  request('snip:copyColour', colour).then(
    () => notify({ tone: 'done', text: `Copied ${colour}` }),
    (error: unknown) => notify({ tone: 'problem', text: messageOf(error) }),
  );
}
