import { MoveUpRight, Square } from 'lucide-react';
import type { Annotation } from '../../core/document.ts';
import { spanning, type Point } from '../../core/geometry.ts';
import { dragGesture } from './drag.ts';
import { newId, withAnnotation, type Style, type Tool } from './tool.ts';

type Draw = (from: Point, to: Point, common: Style & { id: string }) => Annotation;

/** A tool whose annotation is settled by where a drag starts and ends. */
function twoPointTool(face: Pick<Tool, 'label' | 'key' | 'icon'>, draw: Draw): Tool {
  return {
    ...face,
    cursor: () => 'crosshair',
    begin({ point: from }, { draft, style }) {
      const common = { ...style, id: newId() };
      return dragGesture(from, draft, ({ point }) => withAnnotation(draft, draw(from, point, common)));
    },
  };
}

export const rectangleTool = twoPointTool(
  { label: 'Rectangle', key: 'R', icon: Square },
  (from, to, common) => ({
    ...common,
    kind: 'rectangle',
    rect: spanning(from, to),
  }),
);

export const arrowTool = twoPointTool(
  { label: 'Arrow', key: 'A', icon: MoveUpRight },
  (from, to, common) => ({
    ...common,
    kind: 'arrow',
    from,
    to,
  }),
);
