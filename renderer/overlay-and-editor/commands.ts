import {
  AppWindow,
  Copy,
  Download,
  FileImage,
  FileText,
  Keyboard,
  Pin,
  Printer,
  Redo2,
  Save,
  Undo2,
  X,
} from 'lucide-react';
import { clampPoint } from '../../core/pixels/geometry.ts';
import { redo, undo } from '../../core/document/undo.ts';
import { request } from '../shared/ipc.ts';
import { DISMISS_REPORT, RECOGNITION_COMMANDS } from './recognition/commands.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { COMMON_TOOLS, POINTER_TOOLS, RARE_TOOLS } from './tools/index.ts';
import type { Tool } from './tools/tool.ts';
import type { Command } from '../shared/command.ts';
import { ANNOTATION_COMMANDS, ARROW_COMMANDS, hasCrop, PASTE } from './annotation-commands.ts';
import { hasSelected, selectAnnotation } from './arrange.ts';
import { copyColour } from './colour.ts';
import { finish, moveToEditor } from './finish.ts';
import { cancelGesture, chooseTool, settled } from './gestures.ts';
import { SELECTION_COMMANDS } from './selection-commands.ts';
import { editing, useEditing } from './store.ts';

/** A heading of the shortcut sheet. A row that is no command only explains a key. */
export interface Section {
  readonly title: string;
  readonly rows: readonly (Command | Pick<Command, 'label' | 'keys' | 'icon'>)[];
}

export function toolCommand(tool: Tool): Command {
  return { label: tool.label, keys: [tool.key], icon: tool.icon, run: settled(() => chooseTool(tool)) };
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

export const CANCEL: Command = {
  label: 'Cancel',
  keys: ['Esc'],
  icon: X,
  run: () => void request('snip:cancel', undefined),
};

/** These have buttons of their own. */
export const OUTPUT_COMMANDS: readonly Command[] = [
  { label: 'Pin', keys: ['Ctrl+T'], icon: Pin, run: () => finish('pin') },
  { label: 'Save', keys: ['Ctrl+S'], icon: Download, run: () => finish('save') },
];

/** These wait in the menu. */
export const MORE_COMMANDS: readonly Command[] = [
  { label: 'Save as…', keys: ['Ctrl+Shift+S'], icon: Save, run: () => finish('saveAs') },
  { label: 'Save as BMP…', keys: ['Ctrl+Shift+B'], icon: FileImage, run: () => finish('saveAsBmp') },
  { label: 'Save as PDF…', keys: ['Ctrl+Shift+P'], icon: FileText, run: () => finish('savePdf') },
  { label: 'Print…', keys: ['Ctrl+P'], icon: Printer, run: () => finish('print') },
];

export const SHOW_SHEET: Command = {
  label: 'Keyboard shortcuts',
  keys: ['?', 'F1'],
  icon: Keyboard,
  run: settled(() =>
    useEditing.setState(({ pointer, limits }) => ({ sheetAt: clampPoint(pointer, limits) })),
  ),
};

export const COPY_COLOUR: Command = { label: 'Copy colour', keys: ['K'], run: copyColour };

export const OPEN_IN_EDITOR: Command = {
  label: 'Open in editor',
  keys: ['Ctrl+E'],
  icon: AppWindow,
  run: moveToEditor,
};

/** Esc backs out of one thing at a time. */
const ESCAPES: readonly Command[] = [
  {
    label: 'Cancel the drag',
    keys: ['Esc'],
    enabled: () => editing().active !== null && hasCrop(),
    run: cancelGesture,
  },
  {
    label: 'Put the eyedropper away',
    keys: ['Esc'],
    enabled: () => editing().tool === eyedropperTool,
    run: () => chooseTool(editing().lastTool),
  },
  { label: 'Deselect', keys: ['Esc'], enabled: hasSelected, run: () => selectAnnotation(undefined) },
  DISMISS_REPORT,
];

/** What the overlay and the editor window share, then the host's own rows. */
export function sectionsWith(outputs: readonly Command[], own: Section): Section[] {
  return [
    { title: 'Tools', rows: [...[...POINTER_TOOLS, ...COMMON_TOOLS, ...RARE_TOOLS].map(toolCommand), PASTE] },
    { title: 'Annotations', rows: [...STEP_COMMANDS, ...ANNOTATION_COMMANDS] },
    { title: 'Read', rows: RECOGNITION_COMMANDS },
    { title: 'Finish', rows: [COPY, ...OUTPUT_COMMANDS, ...MORE_COMMANDS, COPY_COLOUR, ...outputs] },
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
