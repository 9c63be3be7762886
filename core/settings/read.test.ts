import { expect, test } from 'vitest';
import { readSettings } from './read.ts';
import { DEFAULT_SETTINGS } from './schema.ts';

test('the defaults read back as they are', () => {
  expect(readSettings({ version: 1, ...DEFAULT_SETTINGS })).toEqual({
    chosen: DEFAULT_SETTINGS,
    problems: [],
  });
});

test('values are read as people type them', () => {
  const typed = {
    format: 'JPG',
    jpegQuality: '80',
    bmpDepth: 8,
    cursor: 'True',
    hotkeys: { region: 'shift + ctrl + x' },
  };
  expect(readSettings(typed)).toEqual({
    chosen: {
      format: 'jpeg',
      jpegQuality: 80,
      bmpDepth: '8',
      cursor: true,
      hotkeys: { region: ['Ctrl+Shift+X'] },
    },
    problems: [],
  });
});

test.each([
  [{ jpegQuality: 0 }, '“jpegQuality” cannot be 0. Expected a whole number from 1 to 100.'],
  [{ history: null }, '“history” cannot be null'],
  [{ folder: 'snips' }, 'Expected a full path'],
  [{ nameTemplate: '{nope}' }, 'There is no field {nope}'],
  [{ hotkeys: { region: ['X'] } }, '“hotkeys.region” cannot be ["X"]. That key needs Ctrl'],
  [{ hotkeys: { region: ['Ctrl+Nope'] } }, 'Expected keys like'],
  [{ hotkeys: [] }, '“hotkeys” cannot be []'],
  [{ constructor: 1 }, '"constructor" is not a setting'],
  [{ version: 2 }, '“version” is 2'],
])('%j is named, and costs no other value', (bad, message) => {
  expect(readSettings({ cursor: true, ...bad })).toEqual({
    chosen: { cursor: true, hotkeys: {} },
    problems: [expect.stringContaining(message)],
  });
});
