import { BringToFront, CopyPlus, Hash, ImagePlus, SendToBack, Trash2 } from 'lucide-react';
import { msg, type Message } from '../../core/language/message.ts';
import { cropTool } from './tools/crop.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import type { Command, CommandFace } from '../shared/command.ts';
import {
  deleteSelected,
  dragSelectedGrip,
  duplicateSelected,
  hasSelected,
  moveSelected,
  reorderSelected,
  retypeSelected,
  selectAnnotations,
  selectNeighbour,
  stepInHand,
} from './arrange.ts';
import { settled } from './gestures.ts';
import { copySelected, cutSelected, paste, placeWithTool } from './place.ts';
import { nudge, stretch } from './selection.ts';
import { allSelectedIn, editing } from './store.ts';
import { stepThickness } from './styling.ts';

const FAST_STEP = 10;
const DIRECTIONS = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] } as const;

export const hasCrop = (): boolean => editing().steps.present.crop !== null;

const onSelected = (face: CommandFace, run: () => void): Command => ({
  ...face,
  enabled: hasSelected,
  run: settled(run),
});

/** These have buttons beside the style controls. */
export const SELECTED_COMMANDS: readonly Command[] = [
  onSelected(
    { id: 'duplicate', label: msg('annotation.duplicate'), keys: ['Ctrl+D'], icon: CopyPlus },
    duplicateSelected,
  ),
  onSelected(
    { id: 'bringToFront', label: msg('annotation.bringToFront'), keys: ['Ctrl+Home'], icon: BringToFront },
    () => reorderSelected(Infinity),
  ),
  onSelected(
    { id: 'sendToBack', label: msg('annotation.sendToBack'), keys: ['Ctrl+End'], icon: SendToBack },
    () => reorderSelected(-Infinity),
  ),
  onSelected(
    { id: 'delete', label: msg('common.delete'), keys: ['Delete', 'Backspace'], icon: Trash2 },
    deleteSelected,
  ),
];

export const PASTE: Command = {
  id: 'pasteImage',
  label: msg('annotation.pasteImage'),
  keys: ['Ctrl+V'],
  icon: ImagePlus,
  enabled: hasCrop,
  run: paste,
};

export const TYPE_NUMBER: Command = {
  id: 'typeNumber',
  label: msg('annotation.typeNumber'),
  keys: ['F2'],
  icon: Hash,
  enabled: () => stepInHand() !== undefined,
  run: settled(retypeSelected),
};

/** With one selected, as after a paste or a move, Ctrl+C still copies the snip. */
export const COPY_SEVERAL: Command = {
  id: 'copySeveralAnnotations',
  label: msg('annotation.copy'),
  keys: ['Ctrl+C'],
  enabled: () => allSelectedIn(editing()).length > 1,
  run: settled(copySelected),
};

export const ANNOTATION_COMMANDS: readonly Command[] = [
  {
    id: 'drawWithTool',
    label: msg('annotation.draw'),
    keys: ['Space'],
    enabled: () => editing().tool === eyedropperTool || (hasCrop() && editing().tool.kind !== undefined),
    run: settled(placeWithTool),
  },
  {
    id: 'selectNext',
    label: msg('annotation.selectNext'),
    keys: ['J'],
    run: settled(() => selectNeighbour(1)),
  },
  {
    id: 'selectPrevious',
    label: msg('annotation.selectPrevious'),
    keys: ['Shift+J'],
    run: settled(() => selectNeighbour(-1)),
  },
  {
    id: 'selectAllAnnotations',
    label: msg('annotation.selectAll'),
    keys: ['Ctrl+Shift+A'],
    run: settled(() => selectAnnotations(editing().steps.present.annotations)),
  },
  onSelected({ id: 'copyAnnotations', label: msg('annotation.copy'), keys: ['Ctrl+Alt+C'] }, copySelected),
  onSelected({ id: 'cutAnnotations', label: msg('annotation.cut'), keys: ['Ctrl+X'] }, cutSelected),
  TYPE_NUMBER,
  onSelected({ id: 'editText', label: msg('annotation.editText'), keys: ['F2'] }, retypeSelected),
  { id: 'thickerOrLarger', label: msg('annotation.thicker'), keys: ['+', '='], run: () => stepThickness(1) },
  { id: 'thinnerOrSmaller', label: msg('annotation.thinner'), keys: ['-'], run: () => stepThickness(-1) },
  onSelected(
    { id: 'bringForward', label: msg('annotation.bringForward'), keys: ['Ctrl+PageUp', 'Ctrl+]'] },
    () => reorderSelected(1),
  ),
  onSelected(
    { id: 'sendBackward', label: msg('annotation.sendBackward'), keys: ['Ctrl+PageDown', 'Ctrl+['] },
    () => reorderSelected(-1),
  ),
  ...SELECTED_COMMANDS,
];

type Move = (dx: number, dy: number) => void;

/** The four arrows with `modifier`, and ten times as far with Ctrl. */
function arrowCommands(
  id: string,
  label: Message,
  modifier: string,
  enabled: () => boolean,
  move: Move,
): Command[] {
  return Object.entries(DIRECTIONS).flatMap(([key, [dx, dy]]) => [
    { id: `${id}.${key}`, label, enabled, keys: [`${modifier}${key}`], run: settled(() => move(dx, dy)) },
    {
      id: `${id}.${key}.far`,
      label,
      enabled,
      keys: [`Ctrl+${modifier}${key}`],
      run: settled(() => move(dx * FAST_STEP, dy * FAST_STEP)),
    },
  ]);
}

const picking = (): boolean => editing().tool === eyedropperTool;

/** Otherwise, in the editor window, the arrows are left to scroll. */
const cropping = (): boolean => !editing().sight || editing().tool === cropTool;

export const ARROW_COMMANDS: readonly Command[] = [
  ...arrowCommands('moveEyedropper', msg('tool.moveEyedropper'), '', picking, nudge),
  ...arrowCommands('move', msg('common.move'), '', hasSelected, moveSelected),
  ...arrowCommands('resize', msg('annotation.resize'), 'Shift+', hasSelected, (dx, dy) =>
    dragSelectedGrip(0, dx, dy),
  ),
  ...arrowCommands('moveOtherEnd', msg('annotation.moveOtherEnd'), 'Alt+', hasSelected, (dx, dy) =>
    dragSelectedGrip(1, dx, dy),
  ),
  ...arrowCommands('moveCrop', msg('selection.moveCrop'), '', cropping, nudge),
  ...arrowCommands('resizeCrop', msg('selection.resizeCrop'), 'Shift+', cropping, stretch),
];
