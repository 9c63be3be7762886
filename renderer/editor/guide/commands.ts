import { ArrowDown, ArrowUp, ClipboardPaste, EyeOff, History, Merge, Scan, Trash2, X } from 'lucide-react';
import { withoutStep, withStepMoved } from '../../../core/guide/edits.ts';
import { msg } from '../../../core/language/message.ts';
import { commandsOf, sectionsWith, STEP_COMMANDS, type Section } from '../../overlay-and-editor/commands.ts';
import { settled } from '../../overlay-and-editor/gestures.ts';
import { actionCommands } from '../../shared/actions.ts';
import type { Command } from '../../shared/command.ts';
import { CANVAS_SECTION } from '../canvas-commands.ts';
import { VIEW_SECTION } from '../commands.ts';
import { addStep, mergeWithNext } from './changes.ts';
import { askToClose, deliver } from './delivering.ts';
import {
  commitGuide,
  guideState,
  presentGuide,
  selectedIndex,
  selectStep,
  showDialog,
  stepThroughEdits,
} from './store.ts';

export const GUIDE_ACTIONS = actionCommands('guide', (action) => void deliver(action));

const hasNext = (): boolean => selectedIndex() < presentGuide().steps.length - 1;

export const moveStep = (from: number, to: number): void =>
  commitGuide(withStepMoved(presentGuide(), from, to));

const move = (by: number): (() => void) => settled(() => moveStep(selectedIndex(), selectedIndex() + by));

/** In place of the tools' own, which know one step alone. */
export const UNDO_COMMANDS = STEP_COMMANDS.map((command): Command => {
  const direction = command.id === 'undo' ? 'undo' : 'redo';
  return {
    ...command,
    enabled: () => guideState().edits[direction === 'undo' ? 'past' : 'future'].length > 0,
    run: settled(() => stepThroughEdits(direction)),
  };
});

export const ADD_COMMANDS: readonly Command[] = [
  {
    id: 'addFromScreen',
    label: msg('guide.add.screen'),
    keys: ['Ctrl+N'],
    icon: Scan,
    run: () => void addStep('screen'),
  },
  {
    id: 'addFromClipboard',
    label: msg('guide.add.clipboard'),
    keys: ['Ctrl+Shift+N'],
    icon: ClipboardPaste,
    run: () => void addStep('clipboard'),
  },
  {
    id: 'addFromHistory',
    label: msg('guide.add.history'),
    keys: ['Ctrl+H'],
    icon: History,
    run: () => showDialog('history'),
  },
];

export const DELETE_STEP: Command = {
  id: 'deleteStep',
  label: msg('guide.deleteStep'),
  keys: ['Ctrl+Delete'],
  icon: Trash2,
  enabled: () => presentGuide().steps.length > 1,
  run: settled(() => commitGuide(withoutStep(presentGuide(), selectedIndex()))),
};

export const LIST_COMMANDS: readonly Command[] = [
  {
    id: 'moveStepUp',
    label: msg('guide.moveUp'),
    keys: ['Alt+PageUp'],
    icon: ArrowUp,
    enabled: () => selectedIndex() > 0,
    run: move(-1),
  },
  {
    id: 'moveStepDown',
    label: msg('guide.moveDown'),
    keys: ['Alt+PageDown'],
    icon: ArrowDown,
    enabled: hasNext,
    run: move(1),
  },
  {
    id: 'mergeSteps',
    label: msg('guide.merge'),
    keys: ['Ctrl+M'],
    icon: Merge,
    enabled: hasNext,
    run: () => void mergeWithNext(),
  },
  DELETE_STEP,
];

export const HIDE_WORD: Command = {
  id: 'hideWord',
  label: msg('guide.hideWord'),
  keys: ['Ctrl+Shift+F'],
  icon: EyeOff,
  run: settled(() => showDialog('word')),
};

export const CLOSE: Command = {
  id: 'close',
  label: msg('common.close'),
  keys: ['Ctrl+W'],
  icon: X,
  run: askToClose,
};

const PAGING_COMMANDS: readonly Command[] = [
  {
    id: 'nextStep',
    label: msg('guide.nextStep'),
    keys: ['PageDown'],
    run: settled(() => selectStep(selectedIndex() + 1)),
  },
  {
    id: 'previousStep',
    label: msg('guide.previousStep'),
    keys: ['PageUp'],
    run: settled(() => selectStep(selectedIndex() - 1)),
  },
];

const EDIT_CAPTION: Command = {
  id: 'editCaption',
  label: msg('guide.editCaption'),
  keys: ['Ctrl+L'],
  run: settled(() => document.querySelector<HTMLInputElement>('.step-caption')?.select()),
};

const STEP_LIST_COMMANDS = [...PAGING_COMMANDS, EDIT_CAPTION, ...ADD_COMMANDS, ...LIST_COMMANDS, HIDE_WORD];

/** These work while a text is being typed, too. There Ctrl+Delete deletes a word. */
export const TYPING_COMMANDS = [
  ...STEP_LIST_COMMANDS.filter((command) => command !== DELETE_STEP),
  ...UNDO_COMMANDS,
  CLOSE,
];

const FINISHING = [...GUIDE_ACTIONS.all, CLOSE];

export const GUIDE_SECTIONS: readonly Section[] = [
  { title: msg('guide.list'), rows: STEP_LIST_COMMANDS },
  ...sectionsWith(FINISHING, VIEW_SECTION),
  CANVAS_SECTION,
].map(({ title, rows }) => ({
  title,
  rows: rows.map((row) => UNDO_COMMANDS.find(({ id }) => 'id' in row && id === row.id) ?? row),
}));

export const GUIDE_COMMANDS = commandsOf(GUIDE_SECTIONS);

/** For the moment before the tools have a picture. */
export const EARLY_COMMANDS = [...STEP_LIST_COMMANDS, ...FINISHING];
