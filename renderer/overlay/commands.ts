import { Check, ChevronsDown } from 'lucide-react';
import { create } from 'zustand';
import type { OverlayStart } from '../../core/ipc/overlay.ts';
import { hasCrop } from '../overlay-and-editor/annotation-commands.ts';
import { CANCEL, commandsOf, COPY, OPEN_IN_EDITOR, sectionsWith } from '../overlay-and-editor/commands.ts';
import { currentDocument } from '../overlay-and-editor/finish.ts';
import { settled } from '../overlay-and-editor/gestures.ts';
import { selectMonitor, startSelection } from '../overlay-and-editor/selection.ts';
import { notifyFailure } from '../overlay-and-editor/store.ts';
import { request } from '../shared/ipc.ts';
import type { Command } from '../shared/command.ts';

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
