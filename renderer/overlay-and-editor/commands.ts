import { Keyboard, Redo2, Undo2 } from 'lucide-react';
import { msg, type Message } from '../../core/language/message.ts';
import { clampPoint } from '../../core/pixels/geometry.ts';
import { redo, undo } from '../../core/document/undo.ts';
import { DISMISS_REPORT, RECOGNITION_COMMANDS, WORD_COMMANDS } from './recognition/commands.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { COMMON_TOOLS, POINTER_TOOLS, RARE_TOOLS } from './tools/index.ts';
import type { Tool } from './tools/tool.ts';
import type { Command } from '../shared/command.ts';
import { ANNOTATION_COMMANDS, ARROW_COMMANDS, COPY_SEVERAL, hasCrop, PASTE } from './annotation-commands.ts';
import { hasSelected, selectAnnotation } from './arrange.ts';
import { copyColour } from './colour.ts';
import { cancelGesture, chooseTool, settled } from './gestures.ts';
import { SELECTION_COMMANDS } from './selection-commands.ts';
import { editing, useEditing } from './store.ts';

/** A heading of the shortcut sheet. A row that is no command only explains a key. */
export interface Section {
  readonly title: Message;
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
    label: msg('common.undo'),
    keys: ['Ctrl+Z'],
    icon: Undo2,
    enabled: () => editing().steps.past.length > 0,
    run: settled(() => useEditing.setState(({ steps }) => ({ steps: undo(steps) }))),
  },
  {
    id: 'redo',
    label: msg('common.redo'),
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    icon: Redo2,
    enabled: () => editing().steps.future.length > 0,
    run: settled(() => useEditing.setState(({ steps }) => ({ steps: redo(steps) }))),
  },
];

export const SHOW_SHEET: Command = {
  id: 'keyboardShortcuts',
  label: msg('common.keyboardShortcuts'),
  keys: ['?', 'F1'],
  icon: Keyboard,
  run: settled(() =>
    useEditing.setState(({ pointer, limits }) => ({ sheetAt: clampPoint(pointer, limits) })),
  ),
};

export const COPY_COLOUR: Command = {
  id: 'copyColour',
  label: msg('style.colour.copy'),
  keys: ['K'],
  run: copyColour,
};

/** Esc backs out of one thing at a time. */
const ESCAPES: readonly Command[] = [
  {
    id: 'cancelDrag',
    label: msg('tool.cancelDrag'),
    keys: ['Esc'],
    enabled: () => editing().active !== null && hasCrop(),
    run: cancelGesture,
  },
  {
    id: 'putEyedropperAway',
    label: msg('tool.putEyedropperAway'),
    keys: ['Esc'],
    enabled: () => editing().tool === eyedropperTool,
    run: () => chooseTool(editing().lastTool),
  },
  {
    id: 'deselect',
    label: msg('annotation.deselect'),
    keys: ['Esc'],
    enabled: hasSelected,
    run: () => selectAnnotation(undefined),
  },
  DISMISS_REPORT,
];

export const MOVE_SECTION: Section = {
  title: msg('shortcuts.section.move'),
  rows: [
    { label: msg('common.move'), keys: ['Arrows'] },
    { label: msg('annotation.resize'), keys: ['Shift+Arrows'] },
    { label: msg('annotation.moveOtherEnd'), keys: ['Alt+Arrows'] },
    { label: msg('shortcuts.tenPixels'), keys: ['Ctrl+Arrows'] },
    { label: msg('shortcuts.constrain'), keys: ['Shift+Drag'] },
    { label: msg('shortcuts.snap'), keys: ['Ctrl+Drag'] },
    { label: msg('shortcuts.selectWithAnyTool'), keys: ['Ctrl+Click'] },
    { label: msg('shortcuts.selectSeveral'), keys: ['Shift+Click'] },
  ],
};

/** What the overlay and the editor window share, then the host's own rows. */
export function sectionsWith(finishing: readonly Command[], own: Section): Section[] {
  return [
    {
      title: msg('shortcuts.section.tools'),
      rows: [...[...POINTER_TOOLS, ...COMMON_TOOLS, ...RARE_TOOLS].map(toolCommand), PASTE],
    },
    { title: msg('shortcuts.section.annotations'), rows: [...STEP_COMMANDS, ...ANNOTATION_COMMANDS] },
    { title: msg('shortcuts.section.read'), rows: RECOGNITION_COMMANDS },
    { title: msg('shortcuts.section.finish'), rows: [...finishing, COPY_COLOUR] },
    MOVE_SECTION,
    { title: msg('selection.title'), rows: SELECTION_COMMANDS },
    own,
  ];
}

/** The first enabled command with a key wins it. */
export function commandsOf(sections: readonly Section[]): Command[] {
  const listed = sections.flatMap(({ rows }) => rows.filter((row) => 'run' in row));
  return [...ESCAPES, ...WORD_COMMANDS, COPY_SEVERAL, ...ARROW_COMMANDS, ...listed, SHOW_SHEET];
}
