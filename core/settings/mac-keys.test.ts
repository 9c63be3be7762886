import { expect, test } from 'vitest';
import { formatHotkey, parseHotkey } from './hotkey.ts';
import { defaultHotkeysOn, withMacKeyNames } from './mac-keys.ts';

test('on a Mac every mode that has a key elsewhere has one of its own, and none is PrintScreen', () => {
  const [mac, other] = [defaultHotkeysOn('darwin'), defaultHotkeysOn('linux')];
  for (const mode of Object.keys(other)) expect(mac[mode].length > 0, mode).toBe(other[mode].length > 0);
  const keys = Object.values(mac).flat();
  expect([...new Set(keys)].filter((key) => !key.includes('PrintScreen'))).toEqual(keys);
});

test("a Mac's names are shown, and can be typed into the settings file", () => {
  expect(withMacKeyNames('Ctrl+Alt+Super+A', 'hotkey')).toBe('Ctrl+Option+Cmd+A');
  expect(withMacKeyNames('Ctrl+Shift+S', 'command')).toBe('Cmd+Shift+S');
  expect(formatHotkey(parseHotkey('ctrl+Option+Cmd+A'))).toBe('Ctrl+Alt+Super+A');
});
