import { Check, X } from 'lucide-react';
import { create } from 'zustand';
import type { Confirm, OverlayStart } from '../../core/ipc/overlay.ts';
import { msg } from '../../core/language/message.ts';
import { MODE_IDS, MODES } from '../../core/tables/modes.ts';
import { hasCrop } from '../overlay-and-editor/annotation-commands.ts';
import { commandsOf, sectionsWith, type Section } from '../overlay-and-editor/commands.ts';
import { highlightedElement, stepElement } from '../overlay-and-editor/elements/highlight.ts';
import { finish, finishBy } from '../overlay-and-editor/finish.ts';
import { currentDocument } from '../overlay-and-editor/proposing.ts';
import { settled } from '../overlay-and-editor/gestures.ts';
import { selectElement, selectMonitor, startSelection } from '../overlay-and-editor/selection.ts';
import { editing, notifyFailure } from '../overlay-and-editor/store.ts';
import { withoutCorners } from '../overlay-and-editor/tools/crop.ts';
import { actionCommands, type ActionCommands } from '../shared/actions.ts';
import { ICONS } from '../shared/icons.ts';
import { request } from '../shared/ipc.ts';
import type { Command, CommandFace } from '../shared/command.ts';
import { cancelSnip } from './cancelling.ts';

/** What this snip is for, where it is not an ordinary one. */
export const usePurpose = create<Pick<OverlayStart, 'prompt' | 'hidesHint' | 'confirm'>>(() => ({}));

const ACTIONS = actionCommands('overlay', finish);

export const confirmSnip = (): void => finishBy((painted) => request('overlay:confirm', painted));

/** With a button of another name for Enter, Copy keeps the keys that are left to it. */
export function actionsWith(confirm: Confirm | undefined): ActionCommands {
  if (!confirm) return ACTIONS;
  const main = [{ ...confirm, id: 'confirm', icon: Check, run: confirmSnip }];
  const displaced = ACTIONS.main
    .map((command) => ({ ...command, keys: command.keys.filter((key) => !confirm.keys.includes(key)) }))
    .filter(({ keys }) => keys.length > 0);
  const menu = [...displaced, ...ACTIONS.menu];
  return { ...ACTIONS, main, menu, all: [...main, ...ACTIONS.button, ...menu] };
}

export const pressMainButton = (): void => actionsWith(usePurpose.getState().confirm).main[0]!.run();

export const CANCEL: Command = {
  id: 'cancel',
  label: msg('common.cancel'),
  keys: ['Esc'],
  icon: X,
  run: cancelSnip,
};

/** These take the selection into another mode. */
export const MODE_COMMANDS: readonly Command[] = MODE_IDS.flatMap((mode) => {
  const { fromOverlay, icon } = MODES[mode];
  function run(): void {
    const selected = currentDocument();
    const document = { ...selected, outline: withoutCorners(selected.outline) };
    request('overlay:mode', { mode, document }).catch(notifyFailure);
  }
  return fromOverlay ? [{ ...fromOverlay, id: `mode.${mode}`, icon: ICONS[icon], run }] : [];
});

const whileHighlighted = (face: CommandFace, run: () => void): Command => ({
  ...face,
  enabled: () => highlightedElement(editing()) !== null,
  run,
});

const ELEMENT_COMMANDS: readonly Command[] = [
  whileHighlighted(
    { id: 'selectElement', label: msg('overlay.selectElement'), keys: ['Ctrl+Enter', 'Ctrl+Space'] },
    settled(selectElement),
  ),
  whileHighlighted({ id: 'outerElement', label: msg('overlay.outerElement'), keys: ['Ctrl+PageUp'] }, () =>
    stepElement(1),
  ),
  whileHighlighted({ id: 'innerElement', label: msg('overlay.innerElement'), keys: ['Ctrl+PageDown'] }, () =>
    stepElement(-1),
  ),
];

export const overlaySections = (confirm: Confirm | undefined): Section[] =>
  sectionsWith([...actionsWith(confirm).all, ...MODE_COMMANDS, CANCEL], {
    title: msg('shortcuts.section.start'),
    rows: [
      {
        id: 'selectMonitor',
        label: msg('overlay.selectMonitor'),
        keys: ['Ctrl+A'],
        run: settled(selectMonitor),
      },
      { label: msg('overlay.selectWindow'), keys: ['Click'] },
      ...ELEMENT_COMMANDS,
      {
        id: 'startSelection',
        label: msg('overlay.startSelection'),
        keys: ['Space'],
        enabled: () => !hasCrop(),
        run: settled(startSelection),
      },
    ],
  });

export const commandsNow = (): Command[] => commandsOf(overlaySections(usePurpose.getState().confirm));
