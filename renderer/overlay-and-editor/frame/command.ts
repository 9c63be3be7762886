import { Frame } from 'lucide-react';
import { msg } from '../../../core/language/message.ts';
import type { Command } from '../../shared/command.ts';
import { settled } from '../gestures.ts';
import { focusPicture, usePanels } from '../panels.ts';

export function toggleFramePanel(opened: 'open' | 'focused'): void {
  const isOpen = usePanels.getState().frame !== 'closed';
  usePanels.setState({ frame: isOpen ? 'closed' : opened });
  if (isOpen) focusPicture();
}

export const FRAME: Command = {
  id: 'frame',
  label: msg('frame.title'),
  keys: ['Shift+F'],
  icon: Frame,
  run: settled(() => toggleFramePanel('focused')),
};
