import { ScissorsLineDashed } from 'lucide-react';
import type { ReshapeOf } from '../../core/document/canvas-schema.ts';
import { stripOf } from '../../core/document/reshape-geometry.ts';
import { reshaped } from '../../core/document/reshape.ts';
import { msg } from '../../core/language/message.ts';
import { distance, intersect, spanning, type Point, type Rect } from '../../core/pixels/geometry.ts';
import { notifyFailure } from '../overlay-and-editor/store.ts';
import type { WorkingDocument, Tool } from '../overlay-and-editor/tools/tool.ts';
import { layoutOf } from '../overlay-and-editor/layout.ts';

export type Cut = ReshapeOf<'cut'>;

/** What shows during the drag: the picture as it is, and the strip that would go. */
export interface CuttingDocument extends WorkingDocument {
  readonly cutting?: Cut | null;
}

/** How far a press may slip, in handle reaches, and still cut nothing. */
const SLIP = 0.4;

/** The columns or rows from `start` on, as far as the crop has them. */
export function cutOf(axis: Cut['axis'], start: number, length: number, crop: Rect): Cut | null {
  const rect = intersect(stripOf(axis, start, length, crop), crop);
  return rect && { kind: 'cut', axis, rect };
}

function cutBetween(from: Point, to: Point, crop: Rect): Cut | null {
  const box = spanning(from, to);
  return box.width > box.height ? cutOf('x', box.x, box.width, crop) : cutOf('y', box.y, box.height, crop);
}

/** A drag down takes out rows, and a drag across takes out columns. */
export const cutTool: Tool = {
  id: 'cut',
  label: msg('tool.cut'),
  key: 'Shift+X',
  icon: ScissorsLineDashed,
  cursor: () => 'crosshair',
  begin({ point: start }, { working, reach }) {
    const layout = layoutOf(working);
    const cutTo = (point: Point): Cut | null =>
      distance(start, point) > reach * SLIP ? cutBetween(start, point, layout.crop) : null;
    return {
      move: ({ point }): CuttingDocument => ({ ...working, cutting: cutTo(point) }),
      finish({ point }) {
        const cut = cutTo(point);
        try {
          return cut && { commit: reshaped(layout, cut) };
        } catch (error) {
          notifyFailure(error);
          return null;
        }
      },
    };
  },
};
