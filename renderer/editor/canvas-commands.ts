import {
  BetweenVerticalStart,
  CaretsToAxisDashedHorizontal,
  CaretsToAxisDashedVertical,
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
import { msg } from '../../core/language/message.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { FRAME } from '../overlay-and-editor/frame/command.ts';
import { toolCommand, type Section } from '../overlay-and-editor/commands.ts';
import { settled } from '../overlay-and-editor/gestures.ts';
import { editing } from '../overlay-and-editor/store.ts';
import type { Command } from '../shared/command.ts';
import { hasSelectedPicture, moveSelectedBeside, pasteBeside } from './adding.ts';
import { isJoined } from './arranging.ts';
import { changeLayout } from '../overlay-and-editor/layout.ts';
import { cutTool } from './cut-tool.ts';
import { usePanels } from '../overlay-and-editor/panels.ts';
import { NEXT_JOIN } from './joins.ts';

const turn = (moveIn: (rect: Rect) => Exclude<Reshape, { kind: 'keep' }>) => (): void =>
  changeLayout((layout) => reshaped(layout, moveIn(editing().limits)));

export const TURN_COMMANDS: readonly Command[] = [
  {
    id: 'rotateRight',
    label: msg('canvas.rotateRight'),
    keys: ['Ctrl+R'],
    icon: RotateCwSquare,
    run: turn((rect) => ({ kind: 'rotate', direction: 'right', rect })),
  },
  {
    id: 'rotateLeft',
    label: msg('canvas.rotateLeft'),
    keys: ['Ctrl+Shift+R'],
    icon: RotateCcwSquare,
    run: turn((rect) => ({ kind: 'rotate', direction: 'left', rect })),
  },
  {
    id: 'flipHorizontally',
    label: msg('canvas.flipHorizontally'),
    keys: ['Shift+H'],
    icon: CaretsToAxisDashedVertical,
    run: turn((rect) => ({ kind: 'flip', axis: 'x', rect })),
  },
  {
    id: 'flipVertically',
    label: msg('canvas.flipVertically'),
    keys: ['Shift+V'],
    icon: CaretsToAxisDashedHorizontal,
    run: turn((rect) => ({ kind: 'flip', axis: 'y', rect })),
  },
];

export const SIDES = [
  {
    side: 'right',
    icon: PanelRight,
    paste: msg('canvas.paste.right'),
    keys: ['Ctrl+Shift+V'],
    move: msg('canvas.put.right'),
    drop: msg('canvas.drop.right'),
  },
  {
    side: 'below',
    icon: PanelBottom,
    paste: msg('canvas.paste.below'),
    keys: ['Ctrl+Alt+V'],
    move: msg('canvas.put.below'),
    drop: msg('canvas.drop.below'),
  },
  {
    side: 'left',
    icon: PanelLeft,
    paste: msg('canvas.paste.left'),
    keys: [],
    move: msg('canvas.put.left'),
    drop: msg('canvas.drop.left'),
  },
  {
    side: 'above',
    icon: PanelTop,
    paste: msg('canvas.paste.above'),
    keys: [],
    move: msg('canvas.put.above'),
    drop: msg('canvas.drop.above'),
  },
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
  label: msg('canvas.scale'),
  keys: ['Shift+S'],
  icon: Scaling,
  run: settled(() => usePanels.setState({ scaling: true })),
};

export const ARRANGE: Command = {
  id: 'arrange',
  label: msg('canvas.arrange'),
  keys: ['Shift+G'],
  icon: BetweenVerticalStart,
  enabled: () => isJoined(),
  run: settled(() => usePanels.setState({ arranging: true })),
};

export const BACK_TO_1X: Command = {
  id: 'scaleTo1x',
  label: msg('canvas.scale.to1x'),
  keys: ['1'],
  icon: Shrink,
  run: () => setScale(1 / usePanels.getState().screenScale),
};

export const CUT = toolCommand(cutTool);

const TYPE_STRIP: Command = {
  id: 'typeStrip',
  label: msg('canvas.strip.type'),
  keys: ['Space'],
  enabled: () => editing().tool === cutTool,
  run: () => document.querySelector<HTMLElement>('.cut-bar input')?.focus(),
};

export const CANVAS_SECTION: Section = {
  title: msg('editor.picture'),
  rows: [
    FRAME,
    SCALE,
    BACK_TO_1X,
    CUT,
    TYPE_STRIP,
    NEXT_JOIN,
    ...TURN_COMMANDS,
    ...PASTE_BESIDE_COMMANDS.filter(({ keys }) => keys.length > 0),
    ARRANGE,
  ],
};
