import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { UnfinishedWork } from '../work-queue.ts';
import { SettingsStore } from './store.ts';

const TEXT = String.raw`// Mine.
{
    "version": 1,
    "folder": "C:\Users\me", /* pasted */
    "ownActions": [
        // { "name": "Old", "program": "old" },
        { "name": "First", "program": "first" },
        { "name": "No program" },
        // { "name": "Later", "program": "later" },
        { "name": "Second", "program": "second" } // the usual one
    ],
    "unknown": 1e3,
    "counter": 7 // goes up
}
`;

let folder, path;
const open = () => new SettingsStore(path, new UnfinishedWork().newQueue(), async () => undefined);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  path = join(folder, 'settings.json');
});
afterEach(() => rmSync(folder, { recursive: true }));

function linkToDotfiles(text) {
  const target = join(folder, 'dotfiles/blitsnip.json');
  mkdirSync(join(folder, 'dotfiles'));
  writeFileSync(target, text);
  symlinkSync(target, path);
  return target;
}

describe('a change', () => {
  async function textAfter(change) {
    writeFileSync(path, TEXT);
    const store = open();
    await store.change(change(store.now));
    expect(open().now).toEqual(store.now);
    return readFileSync(path, 'utf8');
  }

  it.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 with tabs', (text) => Buffer.from(`\ufeff${text.replaceAll('    ', '\t')}`, 'utf16le')],
    ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('leaves every other byte of %s alone', async (_name, saved) => {
    writeFileSync(path, saved(TEXT));
    await open().change({ counter: 8, nameTemplate: 'Снимок' });
    const expected = TEXT.replace('7 // goes up', '8, // goes up\n    "nameTemplate": "Снимок"');
    expect(readFileSync(path)).toEqual(saved(expected));
  });

  it('removes one action, and neither a bad nor a commented-out one', async () => {
    expect(await textAfter(({ ownActions }) => ({ ownActions: ownActions.slice(1) }))).toBe(
      TEXT.replace(/ *\{ "name": "First".*\n/, ''),
    );
    expect(await textAfter(({ ownActions }) => ({ ownActions: ownActions.slice(0, 1) }))).toBe(
      TEXT.replace('{ "name": "Second", "program": "second" }', '').replace('program" },', 'program" }'),
    );
  });

  it('adds an action after the others', async () => {
    const text = await textAfter(({ ownActions }) => ({
      ownActions: [...ownActions, { ...ownActions[0], name: 'Third' }],
    }));
    expect(text.replace(/\n {8}\{\n {12}"name": "Third",[^}]*\n {8}\}/, '')).toBe(
      TEXT.replace('"second" }', '"second" },'),
    );
  });

  it('starts a missing file with its version', async () => {
    await open().change({ cursor: true });
    expect(readFileSync(path, 'utf8')).toBe('{\n  "version": 1,\n  "cursor": true\n}\n');
  });

  it.runIf(process.platform === 'linux')('goes through a symbolic link', async () => {
    const target = linkToDotfiles(TEXT);
    await open().change({ counter: 8 });
    expect(lstatSync(path).isSymbolicLink()).toBe(true);
    expect(readFileSync(target, 'utf8')).toBe(TEXT.replace('7', '8'));
  });
});

describe.runIf(process.platform === 'linux')('edits by hand', () => {
  it.each([
    ['a missing file', () => path],
    ['a file', () => (writeFileSync(path, '{}'), path)],
    ["a link's target", () => linkToDotfiles('{}')],
  ])('to %s apply, however they are saved', async (_name, prepare) => {
    const file = prepare();
    const store = open();
    store.watchFile(() => undefined);
    const overwrite = (text) => writeFileSync(file, text);
    const replace = (text) => (writeFileSync(`${file}.new`, text), renameSync(`${file}.new`, file));
    const keepBackup = (text) => (renameSync(file, `${file}~`), writeFileSync(file, text));
    const applies = (counter) => expect.poll(() => store.now.counter, { timeout: 5000 }).toBe(counter);
    for (const [index, save] of [overwrite, replace, replace, keepBackup, overwrite].entries()) {
      save(`{ "counter": ${index + 2} }`);
      await applies(index + 2);
    }
    rmSync(path);
    await applies(1);
    writeFileSync(path, '{ "counter": 9 }');
    await applies(9);
  });
});
