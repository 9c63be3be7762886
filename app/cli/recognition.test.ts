import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { compose, crop } from '../../core/pixels/bitmap.ts';
import { drawCode, drawText } from '../../e2e/support/pictures/lettering.ts';
import { countDifferences, readPicture, solid, writePng } from '../../e2e/support/pictures/pictures.ts';

const TEXT = 'Write to ada@example.com today\nBadge EMP-204817 opens the door';
const HOSTILE = 'one\x1b[2Jtwo\u009b\u202e\rthree';

/** Loaded into every thread: notes each try at the network, and lets none through. */
const WATCHER = `
  const note = (line) => require('node:fs').appendFileSync(__dirname + '/threads.log', line + '\\n');
  const refuse = () => { note('network'); throw new Error('offline'); };
  if (!require('node:worker_threads').isMainThread) note('worker');
  Object.defineProperty(globalThis, 'fetch', { get: () => refuse, set() {} });
  require('node:net').Socket.prototype.connect = require('node:dns').lookup = refuse;`;

describe.runIf(process.platform === 'linux')('ocr, scan and redact', () => {
  const root = mkdtempSync(join(tmpdir(), 'blitsnip-recognition-'));
  const folder = join(root, 'home');
  let page;

  /** Every run is also a check that it stayed offline. */
  function blitsnip(...args) {
    writeFileSync(join(root, 'threads.log'), '');
    const env = {
      ...process.env,
      HOME: folder,
      TMPDIR: folder,
      NODE_OPTIONS: `--require ${root}/watcher.cjs`,
    };
    const result = spawnSync(join(DIST, 'cli.cjs'), args, { cwd: folder, env, encoding: 'utf8' });
    expect(readFileSync(join(root, 'threads.log'), 'utf8')).toMatch(
      result.status === 0 ? /^worker\n$/ : /^(worker\n)?$/,
    );
    return result;
  }

  beforeAll(async () => {
    await bundle('cli');
    mkdirSync(folder);
    writeFileSync(join(root, 'watcher.cjs'), WATCHER);
    page = await drawText(TEXT);
    await writePng(page, join(folder, 'page.png'));
    await writePng(await drawCode('QRCODE', HOSTILE), join(folder, 'code.png'));
  });
  afterAll(() => rmSync(root, { recursive: true }));

  it('prints text, and leaves no file behind', () => {
    const before = readdirSync(folder);
    expect(blitsnip('ocr', 'page.png')).toMatchObject({ status: 0, stdout: `${TEXT}\n`, stderr: '' });
    expect(readdirSync(folder)).toEqual(before);
  });

  it('prints words with their boxes as JSON', () => {
    const report = JSON.parse(blitsnip('ocr', 'page.png', '--json').stdout);
    const number = expect.any(Number);
    const box = { x: number, y: number, width: number, height: number };
    const lines = TEXT.split('\n').map((text) => ({
      text,
      box,
      words: text.split(' ').map((word) => ({ text: word, box, confidence: number })),
    }));
    expect(report).toEqual({ width: page.width, height: page.height, text: TEXT, lines });
  });

  it('keeps the layout on request, and says how to add a language', async () => {
    await writePng(
      await drawText('Name          Size\nnotes          12\nΑποθήκευση αλλαγών'),
      join(folder, 'table.png'),
    );
    expect(blitsnip('ocr', 'table.png').stdout).toBe('Name Size\nnotes 12\n');
    expect(blitsnip('ocr', 'table.png', '--layout')).toMatchObject({
      status: 0,
      stdout: 'Name\tSize\nnotes\t12\n',
      stderr: expect.stringMatching(/^Left out 2 words .*--lang-dir/),
    });
    expect(Object.keys(JSON.parse(blitsnip('ocr', 'table.png', '--json').stdout))).toEqual([
      'width',
      'height',
      'text',
      'lines',
    ]);
  });

  it('keeps the control characters in a code from the terminal', () => {
    expect(blitsnip('scan', 'code.png').stdout).toBe('one\\u001b[2Jtwo\\u009b\\u202e\\u000dthree\n');
    const { stdout } = blitsnip('scan', 'code.png', '--json');
    expect(stdout).toMatch(/^[ -~]+\n$/);
    expect(JSON.parse(stdout).codes).toMatchObject([{ format: 'QRCode', text: HOSTILE }]);
  });

  it('says when there is no code', () => {
    expect(blitsnip('scan', 'page.png')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('No QR'),
    });
    expect(JSON.parse(blitsnip('scan', 'page.png', '--json').stdout).codes).toEqual([]);
  });

  it('paints over secrets and nothing else, and never prints them', async () => {
    const { stdout, stderr } = blitsnip(
      'redact',
      'page.png',
      'safe.png',
      '--json',
      '--pattern',
      'EMP-\\d+',
      '--pattern',
      'door',
    );
    const { secrets, warning } = JSON.parse(stdout);
    expect(secrets.map(({ kind }) => kind)).toEqual(['email', 'pattern', 'pattern']);
    expect(warning).toContain('can miss');
    expect(stdout + stderr).not.toMatch(/ada|example|204817/);

    const safe = await readPicture(join(folder, 'safe.png'));
    let changed = 0;
    for (const { box } of secrets) {
      expect(countDifferences(crop(safe, box), solid(box, [0, 0, 0]))).toBe(0);
      changed += countDifferences(crop(safe, box), crop(page, box));
    }
    expect(countDifferences(safe, page)).toBe(changed);
    expect(blitsnip('ocr', 'safe.png').stdout).toBe('Write to today\nBadge opens the\n');
  });

  it('reports kinds and places as text, with the warning', () => {
    const { stdout, stderr } = blitsnip('redact', 'page.png', 'safe.bmp');
    expect(stdout).toMatch(/^email\t\d+x\d+\+\d+\+\d+\n$/);
    expect(stderr).toMatch(/^Painted 1 box\. .*can miss/);
  });

  it('covers a code that holds a secret so that scan cannot read it, and leaves a plain link', async () => {
    const area = { x: 0, y: 0, width: 640, height: 260 };
    const codes = await Promise.all([
      drawCode('QRCODE', 'otpauth://totp/Site?secret=MZXW6YTBOJQXG5DF', '--scale=2'),
      drawCode('QRCODE', 'https://example.org/help', '--scale=2'),
      drawCode('CODE128', 'ada@example.org'),
    ]);
    const placed = codes.map((bitmap, index) => ({
      origin: { x: [20, 220, 20][index], y: index < 2 ? 10 : 155 },
      bitmap,
    }));
    await writePng(
      compose([{ origin: area, bitmap: solid(area, [255, 255, 255]) }, ...placed], area),
      join(folder, 'codes.png'),
    );
    expect(blitsnip('scan', 'codes.png').stdout.trim().split('\n')).toHaveLength(3);
    expect(blitsnip('redact', 'codes.png', 'codes-safe.png').status).toBe(0);
    expect(blitsnip('scan', 'codes-safe.png').stdout).toBe('https://example.org/help\n');
  });

  it('hides the kinds that are named, and words as they are typed', async () => {
    await writePng(
      await drawText('Name: Ada Lane\nada@example.org\nSee plan (B) today'),
      join(folder, 'form.png'),
    );
    const kinds = (...flags) =>
      blitsnip('redact', 'form.png', 'form-safe.png', ...flags).stdout.match(/^\S+/gm);
    expect(kinds('--kinds', 'Name', '--text', 'PLAN (b)')).toEqual(['name', 'pattern']);
    expect(kinds('--kinds', 'default, name')).toEqual(['name', 'email']);
  });

  it.each([
    [['redact', 'page.png', 'never.png', '--kinds', 'email,names'], 64, 'There is no kind "names"'],
    [['redact', 'page.png', 'never.png', '--text', ' '], 64, '--text needs a word'],
    [['redact', 'page.png', 'never.png', '--pattern', '[a-'], 64, 'The pattern [a- is not'],
    [['redact', 'page.png', '-', '--json'], 64, 'cannot both'],
    [['redact', 'page.png', 'never.png', '--lang', 'eng+pol', '--lang-dir', '.'], 1, 'pol.traineddata'],
    [['ocr', 'missing.png'], 1, 'missing.png'],
  ])('refuses %j', (args, status, message) => {
    expect(blitsnip(...args)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(readdirSync(folder)).not.toContain('never.png');
  });
});
