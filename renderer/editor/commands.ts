import { FolderOpen, Maximize, Minus, Plus, X } from 'lucide-react';
import { msg } from '../../core/language/message.ts';
import { commandsOf, sectionsWith, type Section } from '../overlay-and-editor/commands.ts';
import { finish } from '../overlay-and-editor/finish.ts';
import { settled } from '../overlay-and-editor/gestures.ts';
import { selectEverything } from '../overlay-and-editor/selection.ts';
import { notifyFailure } from '../overlay-and-editor/store.ts';
import { actionCommands } from '../shared/actions.ts';
import { request } from '../shared/ipc.ts';
import type { Command } from '../shared/command.ts';
import { moveCamera, stepZoom, zoomToFit } from './camera-store.ts';
import { zoomedTo } from './camera.ts';
import { CANVAS_SECTION } from './canvas-commands.ts';

export const EDITOR_ACTIONS = actionCommands('editor', finish);

export const WINDOW_COMMANDS: readonly Command[] = [
  {
    id: 'open',
    label: msg('editor.open'),
    keys: ['Ctrl+O'],
    icon: FolderOpen,
    run: () => void request('editor:chooseFile', undefined).catch(notifyFailure),
  },
  {
    id: 'close',
    label: msg('common.close'),
    keys: ['Ctrl+W'],
    icon: X,
    run: settled(() => void request('snip:cancel', undefined)),
  },
];

export const ZOOM_OUT: Command = {
  id: 'zoomOut',
  label: msg('common.zoomOut'),
  keys: ['Ctrl+-'],
  icon: Minus,
  run: () => stepZoom(-1),
};
export const ZOOM_IN: Command = {
  id: 'zoomIn',
  label: msg('common.zoomIn'),
  keys: ['Ctrl++', 'Ctrl+='],
  icon: Plus,
  run: () => stepZoom(1),
};
export const FIT: Command = {
  id: 'fitToWindow',
  label: msg('editor.zoom.fit'),
  keys: ['Ctrl+0'],
  icon: Maximize,
  run: zoomToFit,
};
export const ACTUAL_SIZE: Command = {
  id: 'actualSize',
  label: msg('editor.zoom.actual'),
  keys: ['Ctrl+1'],
  run: () => moveCamera((camera) => zoomedTo(camera, camera.actual)),
};

export const VIEW_SECTION: Section = {
  title: msg('shortcuts.section.view'),
  rows: [
    ZOOM_IN,
    ZOOM_OUT,
    FIT,
    ACTUAL_SIZE,
    { label: msg('shortcuts.zoomAtPointer'), keys: ['Ctrl+Wheel'] },
    { label: msg('shortcuts.pan'), keys: ['MiddleDrag'] },
    {
      id: 'removeCrop',
      label: msg('selection.removeCrop'),
      keys: ['Ctrl+A'],
      run: settled(selectEverything),
    },
  ],
};

export const EDITOR_SECTIONS = [
  ...sectionsWith([...EDITOR_ACTIONS.all, ...WINDOW_COMMANDS], VIEW_SECTION),
  CANVAS_SECTION,
];

export const EDITOR_COMMANDS = commandsOf(EDITOR_SECTIONS);
