import { FolderOpen, Maximize, Minus, Plus, X } from 'lucide-react';
import { commandsOf, sectionsWith } from '../overlay-and-editor/commands.ts';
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
    label: 'Open…',
    keys: ['Ctrl+O'],
    icon: FolderOpen,
    run: () => void request('editor:chooseFile', undefined).catch(notifyFailure),
  },
  {
    id: 'close',
    label: 'Close',
    keys: ['Ctrl+W'],
    icon: X,
    run: settled(() => void request('snip:cancel', undefined)),
  },
];

export const ZOOM_OUT: Command = {
  id: 'zoomOut',
  label: 'Zoom out',
  keys: ['Ctrl+-'],
  icon: Minus,
  run: () => stepZoom(-1),
};
export const ZOOM_IN: Command = {
  id: 'zoomIn',
  label: 'Zoom in',
  keys: ['Ctrl++', 'Ctrl+='],
  icon: Plus,
  run: () => stepZoom(1),
};
export const FIT: Command = {
  id: 'fitToWindow',
  label: 'Fit to the window',
  keys: ['Ctrl+0'],
  icon: Maximize,
  run: zoomToFit,
};
export const ACTUAL_SIZE: Command = {
  id: 'actualSize',
  label: 'Actual size',
  keys: ['Ctrl+1'],
  run: () => moveCamera((camera) => zoomedTo(camera, camera.actual)),
};

export const EDITOR_SECTIONS = sectionsWith([...EDITOR_ACTIONS.all, ...WINDOW_COMMANDS], {
  title: 'View',
  rows: [
    ZOOM_IN,
    ZOOM_OUT,
    FIT,
    ACTUAL_SIZE,
    { label: 'Zoom at the pointer', keys: ['Ctrl+Wheel'] },
    { label: 'Pan', keys: ['Middle drag'] },
    { id: 'removeCrop', label: 'Remove the crop', keys: ['Ctrl+A'], run: settled(selectEverything) },
  ],
}).concat(CANVAS_SECTION);

export const EDITOR_COMMANDS = commandsOf(EDITOR_SECTIONS);
