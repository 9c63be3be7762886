import { Copy, Download, Redo2, Save, Undo2, X } from 'lucide-react';
import { redo, undo } from '../../core/undo.ts';
import { request } from '../ipc.ts';
import { TOOLS } from '../tools/index.ts';
import type { Tool } from '../tools/tool.ts';
import type { Command } from '../ui/command.ts';
import { copyColour } from './colour.ts';
import { finish } from './finish.ts';
import { cancelGesture, settle } from './gestures.ts';
import { nudge, selectMonitor, startSelection, stretch } from './selection.ts';
import { editing, useEditing } from './store.ts';

const FAST_STEP = 10;
const DIRECTIONS = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] } as const;

const settled = (run: () => void) => (): void => {
  settle();
  run();
};

export function toolCommand(tool: Tool): Command {
  return {
    label: tool.label,
    keys: [tool.key],
    icon: tool.icon,
    run: settled(() => useEditing.setState({ tool })),
  };
}

export const STEP_COMMANDS: readonly Command[] = [
  {
    label: 'Undo',
    keys: ['Ctrl+Z'],
    icon: Undo2,
    enabled: () => editing().steps.past.length > 0,
    run: settled(() => useEditing.setState(({ steps }) => ({ steps: undo(steps) }))),
  },
  {
    label: 'Redo',
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    icon: Redo2,
    enabled: () => editing().steps.future.length > 0,
    run: settled(() => useEditing.setState(({ steps }) => ({ steps: redo(steps) }))),
  },
];

export const COPY: Command = {
  label: 'Copy',
  keys: ['Enter', 'Ctrl+C'],
  icon: Copy,
  run: () => finish('copy'),
};

export const OUTPUT_COMMANDS: readonly Command[] = [
  { label: 'Cancel', keys: ['Esc'], icon: X, run: () => void request('snip:cancel', undefined) },
  { label: 'Save as…', keys: ['Ctrl+Shift+S'], icon: Save, run: () => finish('saveAs') },
  { label: 'Save', keys: ['Ctrl+S'], icon: Download, run: () => finish('save') },
];

export const COPY_COLOUR: Command = { label: 'Copy colour', keys: ['K'], run: copyColour };

const ARROW_COMMANDS = Object.entries(DIRECTIONS).flatMap(([key, [dx, dy]]): Command[] => [
  { label: 'Move', keys: [key], run: settled(() => nudge(dx, dy)) },
  { label: 'Move faster', keys: [`Ctrl+${key}`], run: settled(() => nudge(dx * FAST_STEP, dy * FAST_STEP)) },
  { label: 'Resize', keys: [`Shift+${key}`], run: settled(() => stretch(dx, dy)) },
  {
    label: 'Resize faster',
    keys: [`Ctrl+Shift+${key}`],
    run: settled(() => stretch(dx * FAST_STEP, dy * FAST_STEP)),
  },
]);

/** The first enabled command with a key wins it. */
export const COMMANDS: readonly Command[] = [
  {
    label: 'Cancel the drag',
    keys: ['Esc'],
    enabled: () => editing().active !== null && editing().steps.present.crop !== null,
    run: cancelGesture,
  },
  { label: 'Select the monitor', keys: ['Ctrl+A'], run: settled(selectMonitor) },
  {
    label: 'Start a selection',
    keys: ['Space'],
    enabled: () => !editing().steps.present.crop,
    run: settled(startSelection),
  },
  ...ARROW_COMMANDS,
  ...TOOLS.map(toolCommand),
  ...STEP_COMMANDS,
  ...OUTPUT_COMMANDS,
  COPY,
  COPY_COLOUR,
];
