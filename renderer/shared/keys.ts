type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

function keyName({ key, code, ctrlKey }: KeyPress): string {
  if (key === ' ') return 'Space';
  // The French layout has no digits without Shift.
  if (ctrlKey && /^Digit\d$/.test(code) && !/^[-+=]$/.test(key)) return code.slice(5);
  if (key === 'Escape') return 'Esc';
  // A layout without Latin letters, such as Russian, goes by the key's place; any other by what is printed on it.
  if (/^\P{ASCII}$/u.test(key) && /^Key[A-Z]$/.test(code)) return code.slice(3);
  return key.length === 1 ? key.toUpperCase() : key.replace(/^Arrow/, '');
}

/** Spells a key press as commands do: `Ctrl+Shift+S`. Command on a Mac counts as Ctrl. */
export function chordOf(press: KeyPress): string {
  const name = keyName(press);
  // Shift is part of typing a sign such as "?", and which signs need it differs by layout.
  const shift = press.shiftKey && /^[A-Z]/.test(name);
  const parts = [(press.ctrlKey || press.metaKey) && 'Ctrl', press.altKey && 'Alt', shift && 'Shift', name];
  return parts.filter(Boolean).join('+');
}
