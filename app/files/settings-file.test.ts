import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { english } from '../../core/language/translate.ts';
import { keepAside, parseSettingsFile, readSettingsFile } from './settings-file.ts';

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const TEXT = '{\r\n  "folder": "//nas/Снимки, }"\r\n}\r\n';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['comments and a last comma', Buffer.from('// "mine"\n{ "folder": "//nas/Снимки, }", /* so */ }')],
])('%s', (_name, bytes) => {
  expect(parseSettingsFile(bytes).json).toEqual({ folder: '//nas/Снимки, }' });
});

test.each([
  [String.raw`C:\Users\me`, String.raw`C:\Users\me`],
  [String.raw`C:\temp\new`, String.raw`C:\temp\new`],
  [String.raw`C:\\Users\\me`, String.raw`C:\Users\me`],
  [String.raw`\\nas\Shots`, String.raw`\\nas\Shots`],
  [String.raw`\\nas\users`, String.raw`\\nas\users`],
])('the path %s', (typed, folder) => {
  expect(parseSettingsFile(Buffer.from(`{"folder": "${typed}"}`)).json).toEqual({ folder });
});

test.each([
  ['a legacy code page', Buffer.from('{"folder": "/é"}', 'latin1'), 'it is neither UTF-8 nor UTF-16'],
  ['a missing comma', Buffer.from('// mine\r\n{ "a": 1\r\n"b": 2 }'), 'its JSON has an error in line 3'],
  ['a cut-off end', Buffer.from('{ "a": 1 /* so'), 'its JSON has an error in line 1'],
  ['a list', Buffer.from('[]'), 'it does not hold a JSON object'],
])('%s is named, and not guessed at', (_name, bytes, cause) => {
  const path = join(temporaryFolder(), 'settings.json');
  writeFileSync(path, bytes);
  expect(english(readSettingsFile(path).broken)).toBe(cause);
});

test('a second broken file does not replace the first', () => {
  const folder = temporaryFolder();
  const kept = ['first', 'second'].map((text) => {
    writeFileSync(join(folder, 'settings.json'), text);
    return keepAside(join(folder, 'settings.json'));
  });
  expect(kept.map((path) => readFileSync(path, 'utf8'))).toEqual(['first', 'second']);
});
