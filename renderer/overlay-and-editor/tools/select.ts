import { MousePointer2 } from 'lucide-react';
import { boundsAround, moved } from '../../../core/document/annotations.ts';
import type { Annotation } from '../../../core/document/document.ts';
import { lensOf, standsApart } from '../../../core/document/lens.ts';
import { snapPoint } from '../../../core/elements/snap.ts';
import { msg } from '../../../core/language/message.ts';
import {
  contains,
  distance,
  inflate,
  translate,
  type Point,
  type Rect,
} from '../../../core/pixels/geometry.ts';
import type { Grip } from '../../paint/shape.ts';
import { shapeOf } from '../../paint/shapes/index.ts';
import { isInBand } from './band.ts';
import { dragGesture } from './drag.ts';
import {
  withAnnotation,
  withEach,
  type Gesture,
  type PointerInput,
  type Tool,
  type ToolContext,
  type WorkingDocument,
} from './tool.ts';

/** How far a press may slip, in handle reaches, and still be a click that moves nothing. */
const SLIP = 0.3;

export function gripAt(point: Point, { selected: all, reach }: ToolContext): Grip<Annotation> | undefined {
  const selected = all.length === 1 ? all[0] : undefined;
  const grips = selected ? shapeOf(selected).grips(selected) : [];
  const frame = selected && shapeOf(selected).frame?.(selected);
  // The grips of a small annotation must leave some of it to be moved by.
  const near = frame && contains(frame, point) ? Math.min(reach, frame.width / 4, frame.height / 4) : reach;
  const away = ({ at }: Grip<Annotation>): number => distance(at, point);
  return grips.filter((grip) => away(grip) <= near).sort((a, b) => away(a) - away(b))[0];
}

/** The topmost whose ink is there; failing that, a hollow one around it. */
export function annotationAt(
  point: Point,
  { working: { annotations }, reach }: ToolContext,
): Annotation | undefined {
  return (
    annotations.findLast((annotation) => shapeOf(annotation).hit(annotation, point, reach * 0.75)) ??
    annotations.findLast((annotation) => 'rect' in annotation && contains(annotation.rect, point))
  );
}

function shifted(annotation: Annotation, dx: number, dy: number, onOneAxis: boolean): Annotation {
  const across = Math.abs(dx) > Math.abs(dy);
  return moved(annotation, onOneAxis && !across ? 0 : dx, onOneAxis && across ? 0 : dy);
}

function dragged(annotation: Annotation, start: Point, dx: number, dy: number, shift: boolean): Annotation {
  const result = shifted(annotation, dx, dy, shift);
  if (annotation.kind === 'magnifier' && result.kind === 'magnifier' && standsApart(annotation)) {
    // The lens and its subject are each moved by themselves.
    const byLens = contains(inflate(lensOf(annotation), annotation.width), start);
    return byLens ? { ...annotation, at: result.at } : { ...annotation, rect: result.rect };
  }
  if (shift) return result;
  // A callout held by its bubble goes on pointing at the same thing.
  const byBubble = annotation.kind === 'callout' && contains(shapeOf(annotation).frame!(annotation), start);
  return byBubble && result.kind === 'callout' ? { ...result, tip: annotation.tip } : result;
}

/** A drag from where there is nothing selects what it reaches, and with Shift adds that. */
function bandGesture(
  { point: start, shift }: PointerInput,
  { working, selected, reach }: ToolContext,
): Gesture {
  const kept = new Set(shift ? selected : []);
  let band: Rect | undefined;
  function move({ point }: PointerInput): WorkingDocument {
    if (band || distance(point, start) > reach * SLIP) band = boundsAround([start, point]);
    return working;
  }
  return {
    move,
    finish: (input) => (move(input), band ? 'handled' : null),
    selects: () => ({
      band,
      annotations: working.annotations.filter(
        (each) => kept.has(each) || (band && isInBand(each, band, reach)),
      ),
    }),
  };
}

/** A drag moves all that are selected. A click selects `held` alone, and with Shift adds it or takes it out. */
function holdGesture(
  { point: start, shift: adds }: PointerInput,
  context: ToolContext,
  held: Annotation,
): Gesture {
  const { working, selected, reach } = context;
  const grip = gripAt(start, context);
  const wasSelected = selected.includes(held);
  let annotations = wasSelected ? selected : adds ? [...selected, held] : [held];
  const gesture = dragGesture(
    start,
    working,
    ({ point, shift, ctrl }) => {
      let [dx, dy] = [point.x - start.x, point.y - start.y];
      if (ctrl && grip && held.kind === 'ruler') {
        const end = snapPoint(translate(grip.at, dx, dy), context.snap);
        [dx, dy] = [end.x - grip.at.x, end.y - grip.at.y];
      }
      if (annotations.length > 1)
        return withEach(working, annotations, (each) => shifted(each, dx, dy, shift));
      return withAnnotation(working, grip ? grip.drag(dx, dy, shift) : dragged(held, start, dx, dy, shift));
    },
    reach * SLIP,
  );
  return {
    ...gesture,
    selects: () => ({ annotations }),
    finish(input) {
      const outcome = gesture.finish(input);
      if (!outcome && wasSelected) annotations = adds ? selected.filter((each) => each !== held) : [held];
      // Two quick clicks with Shift are no double click.
      return outcome ?? (adds ? 'handled' : null);
    },
  };
}

export const selectTool: Tool = {
  id: 'select',
  label: msg('tool.select'),
  key: 'V',
  icon: MousePointer2,
  cursor: (point, context) =>
    gripAt(point, context)?.cursor ?? (annotationAt(point, context) ? 'move' : 'default'),

  begin(input, context) {
    const held = gripAt(input.point, context) ? context.selected[0] : annotationAt(input.point, context);
    return held ? holdGesture(input, context, held) : bandGesture(input, context);
  },
};
