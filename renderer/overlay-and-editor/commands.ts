import { Keyboard, Redo2, Undo2 } from 'lucide-react';
import { clampPoint } from '../../core/pixels/geometry.ts';
import { redo, undo } from '../../core/document/undo.ts';
import { DISMISS_REPORT, RECOGNITION_COMMANDS } from './recognition/commands.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { COMMON_TOOLS, POINTER_TOOLS, RARE_TOOLS } from './tools/index.ts';
import type { Tool } from './tools/tool.ts';
import type { Command } from '../shared/command.ts';
import { ANNOTATION_COMMANDS, ARROW_COMMANDS, hasCrop, PASTE } from './annotation-commands.ts';
import { hasSelected, selectAnnotation } from './arrange.ts';
import { copyColour } from './colour.ts';
import { cancelGesture, chooseTool, settled } from './gestures.ts';
import { SELECTION_COMMANDS } from './selection-commands.ts';
import { editing, useEditing } from './store.ts';

/** A heading of the shortcut sheet. A row that is no command only explains a key. */
export interface Section {
  readonly title: string;
  readonly rows: readonly (Command | Pick<Command, 'label' | 'keys' | 'icon'>)[];
}

export function toolCommand(tool: Tool): Command {
  return {
    id: `tool.${tool.id}`,
    label: tool.label,
    keys: [tool.key],
    icon: tool.icon,
    run: settled(() => chooseTool(tool)),
  };
}

export const STEP_COMMANDS: readonly Command[] = [
  {
    id: 'undo',
    label: 'Undo',
    keys: ['Ctrl+Z'],
    icon: Undo2,
    enabled: () => editing().steps.past.length > 0,
    run: settled(() => useEditing.setState(({ steps }) => ({ steps: undo(steps) }))),
  },
  {
    id: 'redo',
    label: 'Redo',
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    icon: Redo2,
    enabled: () => editing().steps.future.length > 0,
    run: settled(() => useEditing.setState(({ steps }) => ({ steps: redo(steps) }))),
  },
];

export const SHOW_SHEET: Command = {
  id: 'keyboardShortcuts',
  label: 'Keyboard shortcuts',
  keys: ['?', 'F1'],
  icon: Keyboard,
  run: settled(() =>
    useEditing.setState(({ pointer, limits }) => ({ sheetAt: clampPoint(pointer, limits) })),
  ),
};

export const COPY_COLOUR: Command = { id: 'copyColour', label: 'Copy colour', keys: ['K'], run: copyColour };

/** Esc backs out of one thing at a time. */
const ESCAPES: readonly Command[] = [
  {
    id: 'cancelDrag',
    label: 'Cancel the drag',
    keys: ['Esc'],
    enabled: () => editing().active !== null && hasCrop(),
    run: cancelGesture,
  },
  {
    id: 'putEyedropperAway',
    label: 'Put the eyedropper away',
    keys: ['Esc'],
    enabled: () => editing().tool === eyedropperTool,
    run: () => chooseTool(editing().lastTool),
  },
  {
    id: 'deselect',
    label: 'Deselect',
    keys: ['Esc'],
    enabled: hasSelected,
    run: () => selectAnnotation(undefined),
  },
  DISMISS_REPORT,
];

/** What the overlay and the editor window share, then the host's own rows. */
export function sectionsWith(finishing: readonly Command[], own: Section): Section[] {
  return [
    { title: 'Tools', rows: [...[...POINTER_TOOLS, ...COMMON_TOOLS, ...RARE_TOOLS].map(toolCommand), PASTE] },
    { title: 'Annotations', rows: [...STEP_COMMANDS, ...ANNOTATION_COMMANDS] },
    { title: 'Read', rows: RECOGNITION_COMMANDS },
    { title: 'Finish', rows: [...finishing, COPY_COLOUR] },
    {
      title: 'Move and resize',
      rows: [
        { label: 'Move', keys: ['Arrows'] },
        { label: 'Resize', keys: ['Shift+Arrows'] },
        { label: 'Move the other end', keys: ['Alt+Arrows'] },
        { label: 'Ten pixels at a time', keys: ['Ctrl+Arrows'] },
        { label: 'Square, straight', keys: ['Shift+Drag'] },
        { label: 'Select with any tool', keys: ['Ctrl+Click'] },
      ],
    },
    { title: 'Selection', rows: SELECTION_COMMANDS },
    own,
  ];
}

/** The first enabled command with a key wins it. */
export function commandsOf(sections: readonly Section[]): Command[] {
  const listed = sections.flatMap(({ rows }) => rows.filter((row) => 'run' in row));
  return [...ESCAPES, ...ARROW_COMMANDS, ...listed, SHOW_SHEET];
}
