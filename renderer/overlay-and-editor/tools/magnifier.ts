import { ZoomIn } from 'lucide-react';
import type { AnnotationOf } from '../../../core/document/document.ts';
import { lensOf } from '../../../core/document/lens.ts';
import { msg } from '../../../core/language/message.ts';
import {
  centre,
  distance,
  inflate,
  intersect,
  keepInside,
  spanning,
  translate,
  type Point,
  type Rect,
} from '../../../core/pixels/geometry.ts';
import { squared } from '../../../core/pixels/selection-drag.ts';
import { newId, withAnnotation, type WorkingDocument, type PointerInput, type Tool } from './tool.ts';

const GAP = 32;
/** What a click enlarges reaches this far each way. */
const CLICK_REACH = 32;
const CLICK_SLIP = 3;
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;

/** The middle of a lens that is inside `room` and beside its subject, or where nothing is free, over it. */
function placeLens(magnifier: AnnotationOf<'magnifier'>, room: Rect): Point {
  const { rect, width } = magnifier;
  const over = inflate(lensOf(magnifier), Math.ceil(width));
  if (over.width > room.width || over.height > room.height) return centre(rect);
  const [across, down] = [(rect.width + over.width) / 2 + GAP, (rect.height + over.height) / 2 + GAP];
  const free = SIDES.map(([x, y]) =>
    keepInside(translate(over, x * Math.round(across), y * Math.round(down)), room),
  ).find((place) => !intersect(place, inflate(rect, GAP / 2)));
  return centre(free ?? keepInside(over, room));
}

/** Dragged around the detail to enlarge. */
export const magnifierTool: Tool = {
  id: 'magnifier',
  label: msg('tool.magnifier'),
  key: 'Z',
  icon: ZoomIn,
  kind: 'magnifier',
  cursor: () => 'crosshair',

  begin({ point: from }, { working, limits, styles: { colour, width, zoom, round } }) {
    const id = newId();
    const room = working.crop ?? limits;
    const move = ({ point, shift }: PointerInput): WorkingDocument => {
      const asked =
        distance(from, point) <= CLICK_SLIP
          ? inflate({ ...from, width: 0, height: 0 }, CLICK_REACH)
          : spanning(from, shift ? squared(from, point) : point);
      const rect = intersect(asked, room) ?? asked;
      const over = { id, kind: 'magnifier', rect, at: centre(rect), zoom, round, colour, width } as const;
      return withAnnotation(working, { ...over, at: placeLens(over, room) });
    };
    return { move, finish: (input) => ({ commit: move(input) }) };
  },
};
