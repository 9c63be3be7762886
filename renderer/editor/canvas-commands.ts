import {
  CaretsToAxisDashedHorizontal,
  CaretsToAxisDashedVertical,
  Frame,
  PanelBottom,
  PanelLeft,
  PanelRight,
  PanelTop,
  RotateCcwSquare,
  RotateCwSquare,
  Scaling,
  Shrink,
} from 'lucide-react';
import type { Reshape } from '../../core/document/canvas-schema.ts';
import { reshaped } from '../../core/document/reshape.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { toolCommand, type Section } from '../overlay-and-editor/commands.ts';
import { settled } from '../overlay-and-editor/gestures.ts';
import { editing } from '../overlay-and-editor/store.ts';
import type { Command } from '../shared/command.ts';
import { hasSelectedPicture, moveSelectedBeside, pasteBeside } from './adding.ts';
import { changeLayout } from './canvas.ts';
import { cutTool } from './cut-tool.ts';
import { focusPicture, usePanels } from './panels.ts';

const turn = (moveIn: (rect: Rect) => Exclude<Reshape, { kind: 'keep' }>) => (): void =>
  changeLayout((layout) => reshaped(layout, moveIn(editing().limits)));

export const TURN_COMMANDS: readonly Command[] = [
  {
    id: 'rotateRight',
    label: 'Rotate right',
    keys: ['Ctrl+R'],
    icon: RotateCwSquare,
    run: turn((rect) => ({ kind: 'rotate', direction: 'right', rect })),
  },
  {
    id: 'rotateLeft',
    label: 'Rotate left',
    keys: ['Ctrl+Shift+R'],
    icon: RotateCcwSquare,
    run: turn((rect) => ({ kind: 'rotate', direction: 'left', rect })),
  },
  {
    id: 'flipHorizontally',
    label: 'Flip horizontally',
    keys: ['Shift+H'],
    icon: CaretsToAxisDashedVertical,
    run: turn((rect) => ({ kind: 'flip', axis: 'x', rect })),
  },
  {
    id: 'flipVertically',
    label: 'Flip vertically',
    keys: ['Shift+V'],
    icon: CaretsToAxisDashedHorizontal,
    run: turn((rect) => ({ kind: 'flip', axis: 'y', rect })),
  },
];

export const SIDES = [
  {
    side: 'right',
    icon: PanelRight,
    paste: 'Paste on the right',
    keys: ['Ctrl+Shift+V'],
    move: 'Put on the right',
    drop: 'Add on the right',
  },
  {
    side: 'below',
    icon: PanelBottom,
    paste: 'Paste below',
    keys: ['Ctrl+Alt+V'],
    move: 'Put below',
    drop: 'Add below',
  },
  {
    side: 'left',
    icon: PanelLeft,
    paste: 'Paste on the left',
    keys: [],
    move: 'Put on the left',
    drop: 'Add on the left',
  },
  { side: 'above', icon: PanelTop, paste: 'Paste above', keys: [], move: 'Put above', drop: 'Add above' },
] as const;

export const PASTE_BESIDE_COMMANDS: readonly Command[] = SIDES.map(({ side, icon, paste, keys }) => ({
  id: `pasteBeside.${side}`,
  label: paste,
  keys,
  icon,
  run: () => pasteBeside(side),
}));

export const MOVE_BESIDE_COMMANDS: readonly Command[] = SIDES.map(({ side, icon, move }) => ({
  id: `moveBeside.${side}`,
  label: move,
  keys: [],
  icon,
  enabled: hasSelectedPicture,
  run: () => moveSelectedBeside(side),
}));

export function setScale(wanted: number, mergeKey?: string): void {
  const scale = wanted === 1 ? undefined : wanted;
  changeLayout((layout) => (layout.scale === scale ? layout : { ...layout, scale }), mergeKey);
}

export const SCALE: Command = {
  id: 'scale',
  label: 'Scale',
  keys: ['Shift+S'],
  icon: Scaling,
  run: settled(() => usePanels.setState({ scaling: true })),
};

export const BACK_TO_1X: Command = {
  id: 'scaleTo1x',
  label: 'Scale back to 1×',
  keys: ['1'],
  icon: Shrink,
  run: () => setScale(1 / usePanels.getState().screenScale),
};

export function toggleFramePanel(opened: 'open' | 'focused'): void {
  const isOpen = usePanels.getState().frame !== 'closed';
  usePanels.setState({ frame: isOpen ? 'closed' : opened });
  if (isOpen) focusPicture();
}

export const FRAME: Command = {
  id: 'frame',
  label: 'Frame',
  keys: ['Shift+F'],
  icon: Frame,
  run: settled(() => toggleFramePanel('focused')),
};

export const CUT = toolCommand(cutTool);

const TYPE_STRIP: Command = {
  id: 'typeStrip',
  label: 'Type the strip to cut',
  keys: ['Space'],
  enabled: () => editing().tool === cutTool,
  run: () => document.querySelector<HTMLElement>('.cut-bar input')?.focus(),
};

export const CANVAS_SECTION: Section = {
  title: 'Picture',
  rows: [
    FRAME,
    SCALE,
    BACK_TO_1X,
    CUT,
    TYPE_STRIP,
    ...TURN_COMMANDS,
    ...PASTE_BESIDE_COMMANDS.filter(({ keys }) => keys.length > 0),
  ],
};
