import { msg } from '../language/message.ts';

/** What a pin does besides actions, for its keys, toolbar, menu and shortcut sheet. The first key is the one shown. */
export const PIN_COMMANDS = {
  zoomIn: { label: msg('common.zoomIn'), keys: ['+', '=', 'Ctrl++', 'Ctrl+='] },
  zoomOut: { label: msg('common.zoomOut'), keys: ['-', 'Ctrl+-'] },
  fainter: { label: msg('pinCommand.fainter'), keys: ['[', 'PageDown'] },
  stronger: { label: msg('pinCommand.stronger'), keys: [']', 'PageUp'] },
  reset: { label: msg('pinCommand.reset'), keys: ['0', 'Ctrl+0'] },
  clickThrough: { label: msg('pinCommand.clickThrough'), keys: ['T'] },
  selectText: { label: msg('words.select'), keys: ['Shift+T'] },
  findText: { label: msg('words.find'), keys: ['Ctrl+F'] },
  undo: { label: msg('common.undo'), keys: ['Ctrl+Z'] },
  redo: { label: msg('common.redo'), keys: ['Ctrl+Shift+Z', 'Ctrl+Y'] },
  menu: { label: msg('pinCommand.menu'), keys: ['Shift+F10', 'ContextMenu'] },
  keys: { label: msg('common.keyboardShortcuts'), keys: ['?', 'F1'] },
  close: { label: msg('common.close'), keys: ['Esc', 'Ctrl+W'] },
} as const;

export type PinCommand = keyof typeof PIN_COMMANDS;
