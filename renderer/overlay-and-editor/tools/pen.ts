import { Highlighter, Pencil } from 'lucide-react';
import { MAX_STROKE_POINTS } from '../../../core/document/annotation-schema.ts';
import { msg } from '../../../core/language/message.ts';
import { distance, type Point } from '../../../core/pixels/geometry.ts';
import type { Styles } from '../../../core/document/styles.ts';
import { snapAngle } from '../../paint/grips.ts';
import {
  newId,
  withAnnotation,
  type WorkingDocument,
  type PointerInput,
  type Tool,
  type ToolFace,
} from './tool.ts';

/** Samples nearer than this are the tremor of the hand and the steps of the pixel grid. */
const MIN_GAP = 3;
/** Samples farther apart than this come from a quick stroke, which is smooth already. */
const QUICK_GAP = 16;

function smoothed(samples: readonly Point[]): Point[] {
  return samples.map((point, index) => {
    const [before, after] = [samples[index - 1], samples[index + 1]];
    if (!before || !after || distance(before, after) > 2 * QUICK_GAP) return point;
    return { x: (before.x + 2 * point.x + after.x) / 4, y: (before.y + 2 * point.y + after.y) / 4 };
  });
}

function freehandTool(
  kind: 'pen' | 'highlighter',
  face: ToolFace,
  inkOf: (styles: Styles) => { colour: string; width: number },
): Tool {
  return {
    ...face,
    id: kind,
    kind,
    cursor: () => 'crosshair',
    begin({ point: first }, { working, styles }) {
      const common = { ...inkOf(styles), id: newId(), kind };
      const samples = [first];
      const move = ({ point, shift }: PointerInput): WorkingDocument => {
        const far = distance(point, samples.at(-1)!) >= MIN_GAP;
        if (far && samples.length < MAX_STROKE_POINTS) samples.push(point);
        return withAnnotation(working, {
          ...common,
          points: shift ? [first, snapAngle(first, point)] : smoothed(samples),
        });
      };
      return { traces: true, move, finish: (input) => ({ commit: move(input) }) };
    },
  };
}

export const penTool = freehandTool(
  'pen',
  { label: msg('tool.pen'), key: 'P', icon: Pencil },
  ({ colour, width }) => ({
    colour,
    width,
  }),
);

export const highlighterTool = freehandTool(
  'highlighter',
  { label: msg('tool.highlighter'), key: 'M', icon: Highlighter },
  (styles) => ({ colour: styles.highlighterColour, width: styles.highlighterWidth }),
);
