import { BringToFront, CopyPlus, ImagePlus, SendToBack, Trash2 } from 'lucide-react';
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
  selectNeighbour,
} from './arrange.ts';
import { settled } from './gestures.ts';
import { pastePicture, placeWithTool } from './place.ts';
import { nudge, stretch } from './selection.ts';
import { editing } from './store.ts';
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
  onSelected({ id: 'duplicate', label: 'Duplicate', keys: ['Ctrl+D'], icon: CopyPlus }, duplicateSelected),
  onSelected({ id: 'bringToFront', label: 'Bring to front', keys: ['Ctrl+Home'], icon: BringToFront }, () =>
    reorderSelected(Infinity),
  ),
  onSelected({ id: 'sendToBack', label: 'Send to back', keys: ['Ctrl+End'], icon: SendToBack }, () =>
    reorderSelected(-Infinity),
  ),
  onSelected({ id: 'delete', label: 'Delete', keys: ['Delete', 'Backspace'], icon: Trash2 }, deleteSelected),
];

export const PASTE: Command = {
  id: 'pasteImage',
  label: 'Paste image',
  keys: ['Ctrl+V'],
  icon: ImagePlus,
  enabled: hasCrop,
  run: pastePicture,
};

export const ANNOTATION_COMMANDS: readonly Command[] = [
  {
    id: 'drawWithTool',
    label: 'Draw with the tool',
    keys: ['Space'],
    enabled: () => editing().tool === eyedropperTool || (hasCrop() && editing().tool.kind !== undefined),
    run: settled(placeWithTool),
  },
  { id: 'selectNext', label: 'Select the next', keys: ['J'], run: settled(() => selectNeighbour(1)) },
  {
    id: 'selectPrevious',
    label: 'Select the previous',
    keys: ['Shift+J'],
    run: settled(() => selectNeighbour(-1)),
  },
  onSelected({ id: 'editText', label: 'Edit the text', keys: ['F2'] }, retypeSelected),
  { id: 'thickerOrLarger', label: 'Thicker or larger', keys: ['+', '='], run: () => stepThickness(1) },
  { id: 'thinnerOrSmaller', label: 'Thinner or smaller', keys: ['-'], run: () => stepThickness(-1) },
  onSelected({ id: 'bringForward', label: 'Bring forward', keys: ['Ctrl+PageUp', 'Ctrl+]'] }, () =>
    reorderSelected(1),
  ),
  onSelected({ id: 'sendBackward', label: 'Send backward', keys: ['Ctrl+PageDown', 'Ctrl+['] }, () =>
    reorderSelected(-1),
  ),
  ...SELECTED_COMMANDS,
];

type Step = (dx: number, dy: number) => void;

/** The four arrows with `modifier`, and ten times as far with Ctrl. */
function arrowCommands(
  id: string,
  label: string,
  modifier: string,
  enabled: () => boolean,
  step: Step,
): Command[] {
  return Object.entries(DIRECTIONS).flatMap(([key, [dx, dy]]) => [
    { id: `${id}.${key}`, label, enabled, keys: [`${modifier}${key}`], run: settled(() => step(dx, dy)) },
    {
      id: `${id}.${key}.far`,
      label,
      enabled,
      keys: [`Ctrl+${modifier}${key}`],
      run: settled(() => step(dx * FAST_STEP, dy * FAST_STEP)),
    },
  ]);
}

const picking = (): boolean => editing().tool === eyedropperTool;

/** Otherwise, in the editor window, the arrows are left to scroll. */
const cropping = (): boolean => !editing().sight || editing().tool === cropTool;

export const ARROW_COMMANDS: readonly Command[] = [
  ...arrowCommands('moveEyedropper', 'Move the eyedropper', '', picking, nudge),
  ...arrowCommands('move', 'Move', '', hasSelected, moveSelected),
  ...arrowCommands('resize', 'Resize', 'Shift+', hasSelected, (dx, dy) => dragSelectedGrip(0, dx, dy)),
  ...arrowCommands('moveOtherEnd', 'Move the other end', 'Alt+', hasSelected, (dx, dy) =>
    dragSelectedGrip(1, dx, dy),
  ),
  ...arrowCommands('moveCrop', 'Move the crop', '', cropping, nudge),
  ...arrowCommands('resizeCrop', 'Resize the crop', 'Shift+', cropping, stretch),
];
