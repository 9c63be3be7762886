import { CircleDashed, Lasso, Ruler, SquareDashed } from 'lucide-react';
import { cropTool, outlineFor } from './tools/crop.ts';
import type { Selecting } from './tools/tool.ts';
import type { Command } from '../shared/command.ts';
import { chooseTool, settled } from './gestures.ts';
import { resizeSelection, startSelection } from './selection.ts';
import { commit, editing, useEditing } from './store.ts';

const RATIOS = {
  'Any ratio': null,
  '1:1': 1,
  '4:3': 4 / 3,
  '3:2': 3 / 2,
  '16:9': 16 / 9,
  '3:4': 3 / 4,
  '9:16': 9 / 16,
};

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
    label: 'Rectangular selection',
    keys: [],
    icon: SquareDashed,
    run: settled(() => toggleShape('rectangle')),
  },
  ellipse: {
    id: 'ellipticalSelection',
    label: 'Elliptical selection',
    keys: ['O'],
    icon: CircleDashed,
    run: settled(() => toggleShape('ellipse')),
  },
  freeform: {
    id: 'freeformSelection',
    label: 'Freeform selection',
    keys: ['F'],
    icon: Lasso,
    run: settled(() => toggleShape('freeform')),
  },
};

export const RATIO_COMMANDS: readonly Command[] = Object.entries(RATIOS).map(([label, ratio]) => ({
  id: `ratio.${ratio}`,
  label,
  keys: [],
  run: settled(() => setRatio(ratio)),
}));

export const ratioName = (ratio: number | null): string =>
  Object.entries(RATIOS).find(([, value]) => value === ratio)![0];

function nextRatio(): void {
  const ratios = Object.values(RATIOS);
  setRatio(ratios[(ratios.indexOf(editing().selecting.ratio) + 1) % ratios.length] ?? null);
}

function typeSize(): void {
  chooseTool(cropTool);
  if (!editing().steps.present.crop) startSelection();
  useEditing.setState({ wantsSizeField: true });
}

export const SELECTION_COMMANDS: readonly Command[] = [
  {
    id: 'typeSizeAndPosition',
    label: 'Type size and position',
    keys: ['W'],
    icon: Ruler,
    run: settled(typeSize),
  },
  { id: 'nextFixedRatio', label: 'Next fixed ratio', keys: ['Shift+W'], run: settled(nextRatio) },
  SHAPE_COMMANDS.ellipse,
  SHAPE_COMMANDS.freeform,
];
