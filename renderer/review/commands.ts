import { Camera, Check, FolderSearch, Redo2, Undo2, VolumeOff } from 'lucide-react';
import { renumbered } from '../../core/document/steps.ts';
import { redo, undo } from '../../core/document/undo.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { boxIdOf } from '../../core/recording/track.ts';
import { ANNOTATION_COMMANDS, PASTE } from '../overlay-and-editor/annotation-commands.ts';
import { hasSelected, selectAnnotation } from '../overlay-and-editor/arrange.ts';
import { commandsOf, MOVE_SECTION, toolCommand, type Section } from '../overlay-and-editor/commands.ts';
import { FRAME } from '../overlay-and-editor/frame/command.ts';
import { chooseTool, settled } from '../overlay-and-editor/gestures.ts';
import { placeWithTool } from '../overlay-and-editor/place.ts';
import { SELECTION_COMMANDS } from '../overlay-and-editor/selection-commands.ts';
import { selectEverything } from '../overlay-and-editor/selection.ts';
import { editing, selectedIdsIn } from '../overlay-and-editor/store.ts';
import type { ToolSet } from '../overlay-and-editor/Toolbar.tsx';
import { cropTool } from '../overlay-and-editor/tools/crop.ts';
import { COMMON_TOOLS, POINTER_TOOLS, RARE_TOOLS } from '../overlay-and-editor/tools/index.ts';
import { selectTool } from '../overlay-and-editor/tools/select.ts';
import { redactTool } from '../overlay-and-editor/tools/two-point.ts';
import { actionCommands, type ActionCommands } from '../shared/actions.ts';
import type { Command } from '../shared/command.ts';
import { request } from '../shared/ipc.ts';
import { CLOSE_WINDOW } from '../shared/window.ts';
import { cancelWork, isIdle } from './busy.ts';
import { deliver } from './delivering.ts';
import { FOLLOW } from './following.ts';
import { HIDE_SECRETS, LIST_SECRETS, showSecrets } from './secrets.ts';
import { pause } from './playback.ts';
import { commit, proposeNow, review, setSteps, showFailure, useReview } from './store.ts';
import { PLAYING_COMMANDS, TIMING_COMMANDS } from './time-commands.ts';
import { goToNeighbour } from './timing.ts';
import { selectedMark } from './tools.ts';

const ACTIONS = actionCommands('review', (action) => void deliver(action), isIdle);

/** `confirm` names Enter, where the steps that follow a capture do more than copy. */
export function actionsWith(confirm: Message | undefined): ActionCommands {
  if (!confirm) return ACTIONS;
  const run = (): void => void deliver('accept');
  const main = [{ id: 'confirm', label: confirm, keys: ['Enter'], icon: Check, enabled: isIdle, run }];
  const button = [...ACTIONS.button, ...ACTIONS.main].map((command) => ({
    ...command,
    keys: command.keys.filter((key) => key !== 'Enter'),
  }));
  return { ...ACTIONS, main, button, all: [...main, ...button] };
}

export const REVEAL: Command = {
  id: 'reveal',
  label: msg('common.showInFolder'),
  keys: ['Ctrl+R'],
  icon: FolderSearch,
  enabled: () => review().file !== null,
  run: () => void request('review:reveal', undefined).catch(showFailure),
};

export const MUTE: Command = {
  id: 'mute',
  label: msg('review.mute'),
  keys: ['M'],
  icon: VolumeOff,
  enabled: () => review().facts.hasSound,
  run: () => commit({ muted: !review().edit.muted }),
};

export const SNIP_FRAME: Command = {
  id: 'snipFrame',
  label: msg('review.snipFrame'),
  keys: ['Ctrl+E'],
  icon: Camera,
  run: settled(() => {
    pause();
    Promise.all([proposeNow(), request('review:snip', review().time)]).catch(showFailure);
  }),
};

const STEPS: readonly Command[] = [
  {
    id: 'undo',
    label: msg('common.undo'),
    keys: ['Ctrl+Z'],
    icon: Undo2,
    enabled: () => review().steps.past.length > 0,
    run: settled(() => setSteps(undo(review().steps))),
  },
  {
    id: 'redo',
    label: msg('common.redo'),
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    icon: Redo2,
    enabled: () => review().steps.future.length > 0,
    run: settled(() => setSteps(redo(review().steps))),
  },
];

/** M, I and Shift+B mute, trim and add a box here. */
const OTHER_KEYS: Partial<Record<string, string>> = {
  highlighter: 'Shift+M',
  invert: 'Ctrl+I',
  erase: 'Shift+E',
};

export const TOOLS: ToolSet = {
  common: COMMON_TOOLS,
  steps: STEPS,
  commandOf: (tool) => ({ ...toolCommand(tool), keys: [OTHER_KEYS[tool.id] ?? tool.key] }),
};

/** For those without a pointer: the arrow keys then place it. */
const ADD_BOX: Command = {
  id: 'addBox',
  label: msg('review.addBox'),
  keys: ['Shift+B'],
  run: settled(() => {
    pause();
    chooseTool(COMMON_TOOLS.find(({ id }) => id === redactTool.id)!);
    placeWithTool();
  }),
};

function deleteMark(): void {
  const [{ annotations }, ids] = [review().edit, new Set([...selectedIdsIn(editing())].map(boxIdOf))];
  commit({
    annotations: renumbered(
      annotations.filter(({ id }) => !ids.has(id)),
      annotations,
    ),
  });
}

const hasMark = (): boolean => selectedMark() !== undefined;

const hasMarks = (): boolean => hasMark() || hasSelected();

/** Space plays here, and these reach the marks that do not show at the playhead too. */
const DIFFERENCES: Partial<Record<string, Partial<Command>>> = {
  drawWithTool: { keys: ['Shift+Space'], run: settled(() => (pause(), placeWithTool())) },
  selectNext: { run: () => goToNeighbour(1) },
  selectPrevious: { run: () => goToNeighbour(-1) },
  delete: { enabled: hasMarks, run: settled(deleteMark) },
};

const isCropping = (): boolean => editing().tool === cropTool;

const CROPPING: readonly Command[] = [
  // O ends the clip, but for while the crop is being worked on.
  ...SELECTION_COMMANDS.map((command) =>
    command.id.endsWith('Selection') ? { ...command, enabled: isCropping } : command,
  ),
  { id: 'removeCrop', label: msg('selection.removeCrop'), keys: ['Ctrl+A'], run: settled(selectEverything) },
  FRAME,
];

export const sectionsOf = ({ all }: ActionCommands): Section[] => [
  { title: msg('editor.picture'), rows: CROPPING },
  { title: msg('review.section.play'), rows: PLAYING_COMMANDS },
  {
    title: msg('review.section.time'),
    rows: [...TIMING_COMMANDS, { label: msg('review.span.choose'), keys: ['Shift+Drag'] }, MUTE],
  },
  {
    title: msg('shortcuts.section.tools'),
    rows: [...[...POINTER_TOOLS, ...TOOLS.common, ...RARE_TOOLS].map(TOOLS.commandOf), PASTE],
  },
  {
    title: msg('shortcuts.section.annotations'),
    rows: [
      ...STEPS,
      HIDE_SECRETS,
      LIST_SECRETS,
      ADD_BOX,
      FOLLOW,
      ...ANNOTATION_COMMANDS.map((command) => ({ ...command, ...DIFFERENCES[command.id] })),
    ],
  },
  MOVE_SECTION,
  { title: msg('shortcuts.section.finish'), rows: [...all, SNIP_FRAME, REVEAL] },
];

const escape = (id: string, enabled: () => boolean, run: () => void): Command => ({
  id,
  label: msg('common.cancel'),
  keys: ['Esc'],
  enabled,
  run,
});

/** Esc backs out of one thing at a time. */
export const keyedCommands = (sections: readonly Section[]): Command[] => [
  escape('cancelWork', () => !isIdle(), cancelWork),
  ...commandsOf(sections),
  escape('letGoOfMark', hasMark, () => selectAnnotation(undefined)),
  escape(
    'letGoOfSpan',
    () => review().span !== null,
    () => useReview.setState({ span: null }),
  ),
  escape(
    'putToolAway',
    () => editing().tool !== selectTool,
    () => chooseTool(selectTool),
  ),
  escape(
    'closeSecrets',
    () => review().listsSecrets,
    () => showSecrets(false),
  ),
  { ...CLOSE_WINDOW, run: settled(CLOSE_WINDOW.run) },
];
