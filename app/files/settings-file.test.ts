import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { keepAside, parseSettingsFile } from './settings-file.ts';

const TEXT = '{\r\n  "folder": "//nas/Снимки, }"\r\n}\r\n';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['comments and a last comma', Buffer.from('// "mine"\n{ "folder": "//nas/Снимки, }", /* so */ }')],
])('%s', (_name, bytes) => {
  expect(parseSettingsFile(bytes)).toEqual({ folder: '//nas/Снимки, }' });
});

test.each([
  [String.raw`C:\Users\me`, String.raw`C:\Users\me`],
  [String.raw`C:\temp\new`, String.raw`C:\temp\new`],
  [String.raw`C:\\Users\\me`, String.raw`C:\Users\me`],
  [String.raw`\\nas\Shots`, String.raw`\\nas\Shots`],
])('the path %s', (typed, folder) => {
  expect(parseSettingsFile(Buffer.from(`{"folder": "${typed}"}`))).toEqual({ folder });
});

test('a legacy code page is not guessed at', () => {
  expect(() => parseSettingsFile(Buffer.from('{"folder": "/é"}', 'latin1'))).toThrow(
    'neither UTF-8 nor UTF-16',
  );
});

test('a second broken file does not replace the first', () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const kept = ['first', 'second'].map((text) => {
    writeFileSync(join(folder, 'settings.json'), text);
    return keepAside(join(folder, 'settings.json'));
  });
  expect(kept.map((path) => readFileSync(path, 'utf8'))).toEqual(['first', 'second']);
});
