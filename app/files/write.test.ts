import { execFileSync } from 'node:child_process';
import { promises as fs, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createNewFile, replaceFile } from './write.ts';

const onLinux = it.runIf(process.platform === 'linux');
const LONGEST_NAME = `${'я'.repeat(125)}a.bmp`;
const NEW = Buffer.from('new');

let folder;
const inFolder = (...names) => join(folder, ...names);
const contents = (path = folder) =>
  Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]));
const systemError = (code) => Object.assign(new Error(code), { code });
const breakCall = (call, code) => vi.spyOn(fs, call).mockRejectedValue(systemError(code));

function breakOpenFiles(call, code) {
  const { open } = fs;
  vi.spyOn(fs, 'open').mockImplementation(async (...args) =>
    Object.assign(await open(...args), { [call]: () => Promise.reject(systemError(code)) }),
  );
}

beforeEach(async () => {
  folder = await fs.mkdtemp(join(tmpdir(), 'blitsnip-'));
});

afterEach(async () => {
  vi.restoreAllMocks();
  await fs.rm(folder, { recursive: true });
});

describe('replaceFile', () => {
  it.each(['a.b.c.bmp', '截图.bmp', LONGEST_NAME])(
    'makes and replaces %s, leaving nothing else',
    async (name) => {
      await replaceFile(inFolder(name), Buffer.from('a longer old one'));
      await replaceFile(inFolder(name), NEW);
      expect(contents()).toEqual({ [name]: 'new' });
    },
  );

  it.each([
    ['the disk is full', () => breakOpenFiles('write', 'ENOSPC')],
    ['the disk reported an error', () => breakOpenFiles('sync', 'EIO')],
    ['the disk is read-only', () => breakCall('open', 'EROFS')],
    ['you have no permission to write there', () => breakCall('access', 'EACCES')],
    ['another program is using it', () => breakCall('rename', 'EBUSY')],
  ])('keeps the old file and leaves no other when %s', async (cause, sabotage) => {
    await fs.writeFile(inFolder('a.bmp'), 'old');
    sabotage();
    await expect(replaceFile(inFolder('a.bmp'), NEW)).rejects.toThrow(
      `Could not save ${inFolder('a.bmp')}: ${cause}.`,
    );
    expect(contents()).toEqual({ 'a.bmp': 'old' });
  });

  onLinux.each([
    ['missing/a.bmp', 'there is no such folder'],
    ['missing/', 'there is no such folder'],
    ['file/a.bmp', 'a part of the path is a file, not a folder'],
    ['.', 'it is a folder'],
    [`a${LONGEST_NAME}`, 'the name is too long'],
  ])('refuses %s because %s', async (name, cause) => {
    await fs.writeFile(inFolder('file'), 'old');
    await expect(replaceFile(inFolder(name), NEW)).rejects.toThrow(
      `Could not save ${inFolder(name)}: ${cause}.`,
    );
    expect(contents()).toEqual({ file: 'old' });
  });

  onLinux('keeps the permissions of the old file, unless given others', async () => {
    const modeAfter = async (options) => {
      await replaceFile(inFolder('a'), NEW, options);
      return (await fs.stat(inFolder('a'))).mode & 0o777;
    };
    expect([await modeAfter({ mode: 0o666 }), await modeAfter(), await modeAfter({ mode: 0o600 })]).toEqual([
      0o666, 0o666, 0o600,
    ]);
  });

  onLinux('writes through a symbolic link, whether or not its target exists', async () => {
    await fs.symlink('target', inFolder('link'));
    for (const text of ['first', 'second']) {
      await replaceFile(inFolder('link'), Buffer.from(text));
      expect(contents()).toEqual({ link: text, target: text });
    }
    expect(await fs.readlink(inFolder('link'))).toBe('target');
  });

  onLinux('reports a loop of links', async () => {
    await fs.symlink('loop', inFolder('loop'));
    await expect(replaceFile(inFolder('loop'), NEW)).rejects.toThrow('form a loop');
  });

  onLinux('writes into a named pipe instead of replacing it', async () => {
    execFileSync('mkfifo', [inFolder('pipe')]);
    const [read] = await Promise.all([fs.readFile(inFolder('pipe')), replaceFile(inFolder('pipe'), NEW)]);
    expect(read).toEqual(NEW);
    expect((await fs.stat(inFolder('pipe'))).isFIFO()).toBe(true);
  });
});

describe.each(['with', 'without'])('createNewFile %s hard links', (kind) => {
  beforeEach(() => {
    if (kind === 'without') breakCall('link', 'EPERM');
  });

  it('makes the folders, and numbers the names that are taken', async () => {
    const names = [];
    for (const text of 'abc')
      names.push(basename(await createNewFile(inFolder('Снимки', '2026', 'a.b.bmp'), Buffer.from(text))));
    expect(names).toEqual(['a.b.bmp', 'a.b (2).bmp', 'a.b (3).bmp']);
    expect(contents(inFolder('Снимки', '2026'))).toEqual({
      [names[0]]: 'a',
      [names[1]]: 'b',
      [names[2]]: 'c',
    });
  });

  it('loses none of twenty saves that race for one name', async () => {
    const texts = Array.from({ length: 20 }, (_, index) => `save ${index}`);
    const paths = await Promise.all(
      texts.map((text) => createNewFile(inFolder('new', 'a.bmp'), Buffer.from(text))),
    );
    expect(paths.map((path) => readFileSync(path, 'utf8'))).toEqual(texts);
    expect(readdirSync(inFolder('new'))).toHaveLength(20);
  });

  onLinux('shortens a name at the limit by whole characters, to fit the number', async () => {
    await createNewFile(inFolder(LONGEST_NAME), NEW);
    expect(await createNewFile(inFolder(LONGEST_NAME), NEW)).toBe(inFolder(`${'я'.repeat(123)} (2).bmp`));
  });

  onLinux('counts a folder and a dangling link as taken', async () => {
    await fs.mkdir(inFolder('a.bmp'));
    await fs.symlink('nowhere', inFolder('a (2).bmp'));
    expect(await createNewFile(inFolder('a.bmp'), NEW)).toBe(inFolder('a (3).bmp'));
  });

  it('leaves nothing when the disk fills at the last step', async () => {
    if (kind === 'with') breakCall('link', 'ENOSPC');
    breakCall('rename', 'ENOSPC');
    await expect(createNewFile(inFolder('a.bmp'), NEW)).rejects.toThrow(
      `${inFolder('a.bmp')}: the disk is full.`,
    );
    expect(contents()).toEqual({});
  });
});
