import { Circle, Contrast, Eraser, EyeOff, MoveUpRight, Ruler, Slash, Spotlight, Square } from 'lucide-react';
import type { Annotation, AnnotationKind } from '../../../core/document/document.ts';
import { snapPoint } from '../../../core/elements/snap.ts';
import { msg } from '../../../core/language/message.ts';
import { spanning, type Point } from '../../../core/pixels/geometry.ts';
import { squared } from '../../../core/pixels/selection-drag.ts';
import type { Styles } from '../../../core/document/styles.ts';
import { snapAngle } from '../../paint/grips.ts';
import { dragGesture } from './drag.ts';
import { newId, withAnnotation, type Tool, type ToolFace } from './tool.ts';

type Draw = (id: string, from: Point, to: Point, styles: Styles) => Annotation;

/** A tool whose annotation is settled by where a drag starts and ends. */
function twoPointTool(
  face: ToolFace & { kind: AnnotationKind },
  constrain: typeof squared,
  draw: Draw,
): Tool {
  return {
    ...face,
    id: face.kind,
    cursor: () => 'crosshair',
    begin({ point: start }, { working, styles, snap }) {
      const id = newId();
      return dragGesture(start, working, ({ point, shift, ctrl }) => {
        const placed = (end: Point): Point => (ctrl && face.snaps ? snapPoint(end, snap) : end);
        const [from, to] = [placed(start), placed(point)];
        return withAnnotation(working, draw(id, from, shift ? constrain(from, to) : to, styles));
      });
    },
  };
}

const outlineTool = (kind: 'rectangle' | 'ellipse', face: ToolFace): Tool =>
  twoPointTool({ ...face, kind }, squared, (id, from, to, { colour, width, fill, dashed }) => ({
    id,
    kind,
    rect: spanning(from, to),
    colour,
    width,
    fill,
    ...(dashed && { dashed }),
  }));

const segmentTool = (kind: 'line' | 'arrow' | 'ruler', face: ToolFace): Tool =>
  twoPointTool({ ...face, kind }, snapAngle, (id, from, to, { colour, width, dashed, bend }) => ({
    id,
    kind,
    from,
    to,
    colour,
    width,
    ...(kind !== 'ruler' && dashed && { dashed }),
    ...(kind !== 'ruler' && bend !== 0 && { bend }),
  }));

const effectTool = (kind: 'spotlight' | 'invert' | 'erase', face: ToolFace): Tool =>
  twoPointTool({ ...face, kind }, squared, (id, from, to) => ({ id, kind, rect: spanning(from, to) }));

export const rectangleTool = outlineTool('rectangle', {
  label: msg('tool.rectangle'),
  key: 'R',
  icon: Square,
});
export const ellipseTool = outlineTool('ellipse', { label: msg('tool.ellipse'), key: 'C', icon: Circle });
export const lineTool = segmentTool('line', { label: msg('tool.line'), key: 'D', icon: Slash });
export const arrowTool = segmentTool('arrow', { label: msg('tool.arrow'), key: 'A', icon: MoveUpRight });
export const rulerTool = segmentTool('ruler', {
  label: msg('tool.ruler'),
  key: 'U',
  icon: Ruler,
  snaps: true,
});
export const spotlightTool = effectTool('spotlight', {
  label: msg('tool.spotlight'),
  key: 'E',
  icon: Spotlight,
});
export const invertTool = effectTool('invert', { label: msg('tool.invert'), key: 'I', icon: Contrast });
export const eraserTool = effectTool('erase', { label: msg('tool.eraser'), key: 'Shift+B', icon: Eraser });

export const redactTool = twoPointTool(
  { label: msg('tool.redact'), key: 'B', icon: EyeOff, kind: 'redact' },
  squared,
  (id, from, to, { redactionColour, look }) => ({
    id,
    kind: 'redact',
    rect: spanning(from, to),
    colour: redactionColour,
    look,
  }),
);
