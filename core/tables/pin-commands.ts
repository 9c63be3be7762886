/** What a pin does besides actions, for its keys, toolbar, menu and shortcut sheet. The first key is the one shown. */
export const PIN_COMMANDS = {
  zoomIn: { label: 'Zoom in', keys: ['+', '=', 'Ctrl++', 'Ctrl+='] },
  zoomOut: { label: 'Zoom out', keys: ['-', 'Ctrl+-'] },
  fainter: { label: 'Fainter', keys: ['[', 'PageDown'] },
  stronger: { label: 'Stronger', keys: [']', 'PageUp'] },
  reset: { label: 'Actual size, opaque', keys: ['0', 'Ctrl+0'] },
  clickThrough: { label: 'Let clicks through', keys: ['T'] },
  menu: { label: 'Menu', keys: ['Shift+F10', 'ContextMenu'] },
  keys: { label: 'Keyboard shortcuts', keys: ['?', 'F1'] },
  close: { label: 'Close', keys: ['Esc', 'Ctrl+W'] },
} as const;

export type PinCommand = keyof typeof PIN_COMMANDS;
