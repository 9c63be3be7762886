import { MousePointer2 } from 'lucide-react';
import { moved } from '../../../core/document/annotations.ts';
import type { Annotation } from '../../../core/document/document.ts';
import { lensOf, standsApart } from '../../../core/document/lens.ts';
import { msg } from '../../../core/language/message.ts';
import { contains, distance, inflate, type Point } from '../../../core/pixels/geometry.ts';
import type { Grip } from '../../paint/shape.ts';
import { shapeOf } from '../../paint/shapes/index.ts';
import { dragGesture } from './drag.ts';
import { withAnnotation, type Tool, type ToolContext } from './tool.ts';

/** How far a press may slip, in handle reaches, and still be a click that moves nothing. */
const SLIP = 0.3;

export function gripAt(point: Point, { selected, reach }: ToolContext): Grip<Annotation> | undefined {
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

function dragged(annotation: Annotation, start: Point, dx: number, dy: number, shift: boolean): Annotation {
  const across = Math.abs(dx) > Math.abs(dy);
  const result = moved(annotation, shift && !across ? 0 : dx, shift && across ? 0 : dy);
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

export const selectTool: Tool = {
  id: 'select',
  label: msg('tool.select'),
  key: 'V',
  icon: MousePointer2,
  cursor: (point, context) =>
    gripAt(point, context)?.cursor ?? (annotationAt(point, context) ? 'move' : 'default'),

  begin({ point: start }, context) {
    const { working } = context;
    const grip = gripAt(start, context);
    const held = grip ? context.selected : annotationAt(start, context);
    if (!held) return { move: () => working, finish: () => null };
    const gesture = dragGesture(
      start,
      working,
      ({ point, shift }) => {
        const [dx, dy] = [point.x - start.x, point.y - start.y];
        return withAnnotation(working, grip ? grip.drag(dx, dy, shift) : dragged(held, start, dx, dy, shift));
      },
      context.reach * SLIP,
    );
    return { ...gesture, selects: held.id };
  },
};
