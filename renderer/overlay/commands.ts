import { Check, ChevronsDown } from 'lucide-react';
import { create } from 'zustand';
import type { OverlayStart } from '../../core/ipc/overlay.ts';
import { hasCrop } from '../editing/annotation-commands.ts';
import { CANCEL, commandsOf, COPY, OPEN_IN_EDITOR, sectionsWith } from '../editing/commands.ts';
import { currentDocument } from '../editing/finish.ts';
import { settled } from '../editing/gestures.ts';
import { selectMonitor, startSelection } from '../editing/selection.ts';
import { notifyFailure } from '../editing/store.ts';
import { request } from '../ipc.ts';
import type { Command } from '../ui/command.ts';

/** What this snip is for, where it is not an ordinary one. */
export const usePurpose = create<Pick<OverlayStart, 'prompt' | 'confirmLabel'>>(() => ({}));

export const confirmCommand = (label: string | undefined): Command =>
  label ? { ...COPY, label, icon: Check } : COPY;

/** Ways out of the overlay that the editor window does not have. */
export const OVERLAY_OUTPUTS: readonly Command[] = [
  OPEN_IN_EDITOR,
  {
    label: 'Scrolling capture',
    keys: ['L'],
    icon: ChevronsDown,
    run: () => void request('overlay:scroll', currentDocument()).catch(notifyFailure),
  },
];

export const OVERLAY_SECTIONS = sectionsWith([...OVERLAY_OUTPUTS, CANCEL], {
  title: 'Start',
  rows: [
    { label: 'Select the monitor', keys: ['Ctrl+A'], run: settled(selectMonitor) },
    { label: 'Select a window', keys: ['Click'] },
    { label: 'Start a selection', keys: ['Space'], enabled: () => !hasCrop(), run: settled(startSelection) },
  ],
});

export const COMMANDS: readonly Command[] = commandsOf(OVERLAY_SECTIONS);
