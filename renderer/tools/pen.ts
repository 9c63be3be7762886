import { Pencil } from 'lucide-react';
import { distance } from '../../core/geometry.ts';
import { newId, withAnnotation, type Draft, type PointerInput, type Tool } from './tool.ts';

export const penTool: Tool = {
  label: 'Pen',
  key: 'P',
  icon: Pencil,
  cursor: () => 'crosshair',

  begin(first, { draft, style }) {
    const id = newId();
    let points = [first.point];
    const move = ({ point }: PointerInput): Draft => {
      if (distance(point, points.at(-1)!) > 0) points = [...points, point];
      return withAnnotation(draft, { ...style, id, kind: 'pen', points });
    };
    return { move, finish: (input) => ({ commit: move(input) }) };
  },
};
