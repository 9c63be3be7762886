import { Pipette } from 'lucide-react';
import { msg } from '../../../core/language/message.ts';
import { contains } from '../../../core/pixels/geometry.ts';
import type { Tool } from './tool.ts';

export const eyedropperTool: Tool = {
  id: 'eyedropper',
  label: msg('tool.eyedropper'),
  key: 'G',
  icon: Pipette,
  cursor: () => 'crosshair',
  begin: (_first, { working, limits }) => ({
    move: () => working,
    finish: ({ point }) => (contains(limits, point) ? { pick: point } : null),
  }),
};
