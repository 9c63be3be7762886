import type { ReactNode } from 'react';
import { CommandButton } from '../../shared/CommandButton.tsx';
import { usePanels } from '../panels.ts';
import { FRAME, toggleFramePanel } from './command.ts';

export function FrameButton(): ReactNode {
  const isOpen = usePanels(({ frame }) => frame !== 'closed');
  return <CommandButton command={{ ...FRAME, run: () => toggleFramePanel('open') }} pressed={isOpen} />;
}
