import { MessageSquareText, Type } from 'lucide-react';
import type { Writing } from '../../../core/document/annotations.ts';
import { msg } from '../../../core/language/message.ts';
import { distance, translate, type Point } from '../../../core/pixels/geometry.ts';
import { snapAngle } from '../../paint/grips.ts';
import { shapeOf } from '../../paint/shapes/index.ts';
import { measured } from '../../paint/wrapping.ts';
import {
  newId,
  withAnnotation,
  type WorkingDocument,
  type Gesture,
  type PointerInput,
  type Tool,
} from './tool.ts';

/** The first line is centred on the click, as the I-beam suggests. */
const lineAt = (point: Point, size: number): Point => translate(point, 0, -Math.round(size * 0.6));

function retyping(working: WorkingDocument, point: Point): Gesture | undefined {
  const writing = working.annotations.findLast(
    (annotation): annotation is Writing =>
      'text' in annotation && shapeOf(annotation).hit(annotation, point, 0),
  );
  return writing && { move: () => working, finish: () => ({ type: writing }) };
}

export const textTool: Tool = {
  id: 'text',
  label: msg('tool.text'),
  key: 'T',
  icon: Type,
  kind: 'text',
  cursor: () => 'text',

  begin({ point }, { working, styles: { colour, size, textFill: fill } }) {
    const type: Writing = {
      id: newId(),
      kind: 'text',
      at: lineAt(point, size),
      text: '',
      span: 1,
      size,
      colour,
      fill,
    };
    return retyping(working, point) ?? { move: () => working, finish: () => ({ type }) };
  },
};

/** Dragged from what it points at to where its text goes. A click puts the text above and to the right. */
export const calloutTool: Tool = {
  id: 'callout',
  label: msg('tool.callout'),
  key: 'Y',
  icon: MessageSquareText,
  kind: 'callout',
  cursor: () => 'crosshair',

  begin({ point: tip }, { working, limits, styles: { colour, size } }) {
    const id = newId();
    const lift = Math.round(size * 2.5);
    const beside = translate(tip, lift / 2, tip.y - limits.y > lift + size ? -lift : lift);
    const calloutAt = ({ point, shift }: PointerInput): Writing => {
      const end = distance(tip, point) < size / 2 ? beside : shift ? snapAngle(tip, point) : point;
      return measured({ id, kind: 'callout', tip, at: lineAt(end, size), text: '', span: 1, size, colour });
    };
    return (
      retyping(working, tip) ?? {
        move: (input) => withAnnotation(working, calloutAt(input)),
        finish: (input) => ({ type: calloutAt(input) }),
      }
    );
  },
};
