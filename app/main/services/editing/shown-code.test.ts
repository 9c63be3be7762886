import { expect, test } from 'vitest';
import { shownCode } from './shown-code.ts';

const shown = (text) => shownCode({ format: 'QRCode', text, box: { x: 0, y: 0, width: 1, height: 1 } });

test('only a plain web address is a link, spelled as the browser reads it', () => {
  expect(shown('HTTPS://bücher.example/a\n').link).toBe('https://xn--bcher-kva.example/a');
  for (const text of ['file:///a', 'javascript:1', 'https://a.example@b.example', 'see http://a.example'])
    expect(shown(text).link).toBeUndefined();
});

test('invisible characters are spelled out', () => {
  expect(shown('a\u202eb\r\nc').text).toBe('a\\u202eb\nc');
});
