import { Type } from 'lucide-react';
import { translate } from '../../core/geometry.ts';
import { newId, type Style, type Tool } from './tool.ts';

export const textSize = ({ width }: Style): number => 12 + width * 3;

export const textTool: Tool = {
  label: 'Text',
  key: 'T',
  icon: Type,
  cursor: () => 'text',

  begin({ point }, { draft, style }) {
    const size = textSize(style);
    // The first line is centred on the click, as the I-beam suggests.
    const at = translate(point, 0, -Math.round(size * 0.6));
    return {
      move: () => draft,
      finish: () => ({
        type: { id: newId(), kind: 'text', at, text: '', span: 1, size, colour: style.colour },
      }),
    };
  },
};
