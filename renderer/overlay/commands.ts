import { Check } from 'lucide-react';
import { create } from 'zustand';
import type { OverlayStart } from '../../core/ipc/overlay.ts';
import { MODE_IDS, MODES } from '../../core/tables/modes.ts';
import { hasCrop } from '../overlay-and-editor/annotation-commands.ts';
import { CANCEL, commandsOf, sectionsWith } from '../overlay-and-editor/commands.ts';
import { currentDocument, finish } from '../overlay-and-editor/finish.ts';
import { settled } from '../overlay-and-editor/gestures.ts';
import { selectMonitor, startSelection } from '../overlay-and-editor/selection.ts';
import { notifyFailure } from '../overlay-and-editor/store.ts';
import { actionCommands, type ActionCommands } from '../shared/actions.ts';
import { ICONS } from '../shared/icons.ts';
import { request } from '../shared/ipc.ts';
import type { Command } from '../shared/command.ts';

/** What this snip is for, where it is not an ordinary one. */
export const usePurpose = create<Pick<OverlayStart, 'prompt' | 'confirmLabel'>>(() => ({}));

const ACTIONS = actionCommands('overlay', finish);

export const actionsConfirmedAs = (label: string | undefined): ActionCommands =>
  label ? { ...ACTIONS, main: ACTIONS.main.map((command) => ({ ...command, label, icon: Check })) } : ACTIONS;

/** These take the selection into another mode. */
export const MODE_COMMANDS: readonly Command[] = MODE_IDS.flatMap((mode) => {
  const { fromOverlay, icon } = MODES[mode];
  const run = (): void =>
    void request('overlay:mode', { mode, document: currentDocument() }).catch(notifyFailure);
  return fromOverlay ? [{ ...fromOverlay, id: `mode.${mode}`, icon: ICONS[icon], run }] : [];
});

export const OVERLAY_SECTIONS = sectionsWith([...ACTIONS.all, ...MODE_COMMANDS, CANCEL], {
  title: 'Start',
  rows: [
    { id: 'selectMonitor', label: 'Select the monitor', keys: ['Ctrl+A'], run: settled(selectMonitor) },
    { label: 'Select a window', keys: ['Click'] },
    {
      id: 'startSelection',
      label: 'Start a selection',
      keys: ['Space'],
      enabled: () => !hasCrop(),
      run: settled(startSelection),
    },
  ],
});

export const COMMANDS: readonly Command[] = commandsOf(OVERLAY_SECTIONS);
