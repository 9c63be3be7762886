import { createLucideIcon } from 'lucide-react';
import { nextStep } from '../../../core/document/steps.ts';
import { msg } from '../../../core/language/message.ts';
import { newId, withAnnotation, type WorkingDocument, type PointerInput, type Tool } from './tool.ts';

const CircledOne = createLucideIcon('circled-one', [
  ['circle', { cx: '12', cy: '12', r: '10', key: 'ring' }],
  ['path', { d: 'm10 9.5 2.5-2v9', key: 'digit' }],
]);

export const stepTool: Tool = {
  id: 'step',
  label: msg('tool.step'),
  key: 'N',
  icon: CircledOne,
  kind: 'step',
  cursor: () => 'crosshair',

  begin(_first, { working, styles: { colour, size } }) {
    const common = { id: newId(), colour, size, ...nextStep(working.annotations) };
    const move = ({ point }: PointerInput): WorkingDocument =>
      withAnnotation(working, { ...common, kind: 'step', at: point });
    return { move, finish: (input) => ({ commit: move(input) }) };
  },
};
