import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { drawText } from '../../e2e/support/pictures/lettering.ts';
import { writePng } from '../../e2e/support/pictures/pictures.ts';

const LINES = 'one two three four five six seven eight nine ten'
  .split(' ')
  .map((word) => `This is line ${word}`);

describe.runIf(process.platform === 'linux')('a PDF from the command', () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-pdf-'));
  const blitsnip = (line, locale = 'C') =>
    spawnSync(join(DIST, 'cli.cjs'), line.split(' '), {
      cwd: folder,
      env: { PATH: process.env.PATH, LANG: locale },
    });
  const read = (program, pdf, ...args) => String(execFileSync(program, ['-', ...args], { input: pdf }));

  beforeAll(async () => {
    await bundle('cli');
    await writePng(await drawText(LINES.join('\n')), join(folder, 'page.png'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('has each line that the crop leaves once, over several pages', () => {
    const { stdout, stderr } = blitsnip('convert page.png - --format pdf --dpi 21 --crop 150x245+0+0');
    expect(String(stderr)).toBe('');
    const pages = read('pdftotext', stdout, '-').split('\f').slice(0, -1);
    expect(pages).toHaveLength(2);
    expect(pages.join('').split('\n').filter(Boolean)).toEqual(LINES.slice(0, 9));
  });

  it.each([
    ['', 'C', '(A4)'],
    ['', 'en_US.UTF-8', '(letter)'],
    [' --paper a3', 'en_US.UTF-8', '(A3)'],
  ])('takes its paper from "%s" or the locale %s', (flag, locale, paper) => {
    const { stdout } = blitsnip(`convert page.png - --format pdf --no-text${flag}`, locale);
    expect(read('pdfinfo', stdout)).toContain(paper);
    expect(read('pdftotext', stdout, '-')).toBe('\f');
  });

  it.each([
    ['out.pdf --bpp 8', 64, '--bpp is for bmp output, and this is pdf.'],
    ['out.png --no-text', 64, '--no-text is for pdf output, and this is png.'],
    ['out.PDF --paper B5', 64, 'Choose one of A4, Letter, A3, Legal.'],
    ['out.pdf --lang-dir nowhere --lang xyz', 1, 'With --no-text'],
    ['out.pdf --scale 1000% --dpi 1', 1, 'pages, and 10000 is the most. Give a higher --dpi.'],
  ])('refuses %s, and writes nothing', (rest, code, words) => {
    const { status, stderr } = blitsnip(`convert page.png ${rest}`);
    expect([status, String(stderr)]).toEqual([code, expect.stringContaining(words)]);
    expect(readdirSync(folder)).toEqual(['page.png']);
  });
});
