import { CircleDashed, Lasso, Ruler, Shrink, SquareDashed } from 'lucide-react';
import { msg, verbatim, type Message } from '../../core/language/message.ts';
import { cropTool, outlineFor } from './tools/crop.ts';
import type { Selecting } from './tools/tool.ts';
import type { Command } from '../shared/command.ts';
import { shrinkToContent } from './elements/shrink.ts';
import { chooseTool, settled } from './gestures.ts';
import { resizeSelection, startSelection } from './selection.ts';
import { commit, editing, useEditing } from './store.ts';

const RATIOS = new Map<number | null, Message>([
  [null, msg('selection.anyRatio')],
  [1, verbatim('1:1')],
  [4 / 3, verbatim('4:3')],
  [3 / 2, verbatim('3:2')],
  [16 / 9, verbatim('16:9')],
  [3 / 4, verbatim('3:4')],
  [9 / 16, verbatim('9:16')],
]);

function changeSelecting(change: Partial<Selecting>): void {
  chooseTool(cropTool);
  useEditing.setState(({ selecting }) => ({ selecting: { ...selecting, ...change } }));
}

/** Choosing the current shape again goes back to a rectangle. A loop applies once it has been drawn. */
function toggleShape(wanted: Selecting['shape']): void {
  changeSelecting({ shape: editing().selecting.shape === wanted ? 'rectangle' : wanted });
  const { steps, selecting } = editing();
  const outline = outlineFor(selecting);
  if (steps.present.crop && outline?.kind !== steps.present.outline?.kind)
    commit({ ...steps.present, outline });
}

function setRatio(ratio: number | null): void {
  changeSelecting({ ratio });
  const { crop } = editing().steps.present;
  if (crop && ratio) resizeSelection({ width: Math.min(crop.width, crop.height * ratio) });
}

export const SHAPE_COMMANDS: Record<Selecting['shape'], Command> = {
  rectangle: {
    id: 'rectangularSelection',
    label: msg('selection.rectangular'),
    keys: [],
    icon: SquareDashed,
    run: settled(() => toggleShape('rectangle')),
  },
  ellipse: {
    id: 'ellipticalSelection',
    label: msg('selection.elliptical'),
    keys: ['O'],
    icon: CircleDashed,
    run: settled(() => toggleShape('ellipse')),
  },
  freeform: {
    id: 'freeformSelection',
    label: msg('selection.freeform'),
    keys: ['F'],
    icon: Lasso,
    run: settled(() => toggleShape('freeform')),
  },
};

export const RATIO_COMMANDS: readonly Command[] = [...RATIOS].map(([ratio, label]) => ({
  id: `ratio.${ratio}`,
  label,
  keys: [],
  run: settled(() => setRatio(ratio)),
}));

export const ratioName = (ratio: number | null): Message => RATIOS.get(ratio)!;

function nextRatio(): void {
  const ratios = [...RATIOS.keys()];
  setRatio(ratios[(ratios.indexOf(editing().selecting.ratio) + 1) % ratios.length] ?? null);
}

function typeSize(): void {
  chooseTool(cropTool);
  if (!editing().steps.present.crop) startSelection();
  useEditing.setState({ wantsSizeField: true });
}

export const SHRINK: Command = {
  id: 'shrinkToContent',
  label: msg('selection.shrink'),
  keys: ['Shift+C'],
  icon: Shrink,
  run: settled(shrinkToContent),
};

export const SELECTION_COMMANDS: readonly Command[] = [
  SHRINK,
  {
    id: 'typeSizeAndPosition',
    label: msg('selection.typeSize'),
    keys: ['W'],
    icon: Ruler,
    run: settled(typeSize),
  },
  { id: 'nextFixedRatio', label: msg('selection.nextRatio'), keys: ['Shift+W'], run: settled(nextRatio) },
  SHAPE_COMMANDS.ellipse,
  SHAPE_COMMANDS.freeform,
];
