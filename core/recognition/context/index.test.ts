import { expect, test } from 'vitest';
import { inContext } from './index.ts';
import { ICON } from '../placeholders.ts';

/** Letters that both scripts have come from the model as Latin ones. */
function settle(...texts) {
  const lines = texts.map((text, row) => {
    const box = { x: 0, y: 20 * row, width: 100, height: 12 };
    return { box, words: text.split(' ').map((word) => ({ text: word, box, confidence: 99, starts: [] })) };
  });
  return inContext(lines).map(({ words }) => words.map(({ text }) => text).join(' '));
}

test('a word of twins takes the script of its line, or else of the lines nearby', () => {
  expect(settle('Bce файлы', 'MOCKBA', 'Порт TCP', 'Диск C:')).toEqual([
    'Все файлы',
    'МОСКВА',
    'Порт TCP',
    'Диск C:',
  ]);
  expect(settle('Открыть', 'copy a file')).toEqual(['Открыть', 'copy a file']);
});

test('an English page gets no Cyrillic key, and no character for an icon or a plus', () => {
  expect(settle('Your code', 'JBSW ЕНРК ЗРХР', '十44 20', '畷 Home')).toEqual([
    'Your code',
    'JBSW EHPK 3PXP',
    '+44 20',
    `${ICON} Home`,
  ]);
  expect(settle('Calendar 予定', '日')).toEqual(['Calendar 予定', '日']);
});

test('quotes, brackets and kana agree with their neighbours', () => {
  expect(settle('Die „Straße" ist', '点击"保存"按钮（可选)', '先頭ヘ', 'へルプ')).toEqual([
    'Die „Straße“ ist',
    '点击“保存”按钮（可选）',
    '先頭へ',
    'ヘルプ',
  ]);
});
