import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { markdownOf } from '../../../core/guide/export/markdown.ts';
import { oneLine } from '../../../core/guide/export/text.ts';
import {
  AWKWARD_TEXTS,
  colourOfStep,
  guideOf,
  TEXTS_OF_ALL_SCRIPTS,
} from '../../../e2e/support/pictures/guides.ts';
import { pixelAt, readPicture, solid } from '../../../e2e/support/pictures/pictures.ts';
import { writeGuide } from './write.ts';

let folder: string;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'blitsnip-guide-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const size = { width: 8, height: 8 };
const guide = (count: number, shade = 0) =>
  guideOf({ steps: Array(count).fill({ size }) }, (index) => solid(size, colourOfStep(index + shade)));
const write = (name: string, count: number, shade = 0) =>
  writeGuide(join(folder, name), 'md', guide(count, shade));
const linksOf = (name: string) =>
  [...fs.readFileSync(join(folder, name), 'utf8').matchAll(/\]\((.*)\)/g)].map(([, link]) =>
    join(decodeURIComponent(link)),
  );
const files = () =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.statSync(join(folder, name)).isFile())
    .sort();

describe.runIf(process.platform === 'linux')('as cmark-gfm reads it', () => {
  const GITHUB = ['table', 'strikethrough', 'autolink', 'tasklist', 'footnotes'].flatMap((name) => [
    '-e',
    name,
  ]);
  const render = (input: string | Buffer, flags = GITHUB) =>
    execFileSync('cmark-gfm', ['--unsafe', ...flags], { input, encoding: 'utf8' });
  const html = (text: string) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

  test.each([[[]], [GITHUB]])('any text stays text, with the flags %j', (flags) => {
    const signs = fc.constantFrom(
      ...'\\`*_[]()<>&#|~$!-+=:.1a ^/@;"',
      '    ',
      'www.',
      'http://',
      'a@b.cd',
      '&lt;',
      '[x]',
    );
    const texts = [...AWKWARD_TEXTS, ...TEXTS_OF_ALL_SCRIPTS, '---', '-|-', ':-:', '12) x', '    code', '^1']
      .concat(fc.sample(fc.string({ unit: signs, maxLength: 12 }), { seed: 1, numRuns: 3000 }))
      .filter(oneLine);
    const steps = texts.map((text) => ({ number: null, caption: text, note: `${text}\n${text}` }));
    const markdown = markdownOf(
      { ...guideOf({ steps }), altText: (step) => step.caption },
      texts.map(() => 'p.png'),
    );
    const expected = texts
      .map((text) => html(text.trim()))
      .map(
        (text) =>
          `<h2>${text}</h2>\n<p>${text}<br />\n${text}</p>\n<p><img src="p.png" alt="${text}" /></p>\n`,
      );
    expect(
      render(markdown, flags)
        .replace(/<\/?code>/g, '')
        .split(/(?=<h2>)/),
    ).toEqual(expected);
  });

  test.each([
    'how to (v2) [new].md',
    'Инструкция №1.md',
    '50% #1 a&b?.md',
    'javascript:x.md',
    `${'я'.repeat(126)}.md`,
  ])('the links of %s lead to its pictures', async (name) => {
    await write(name, 2);
    const sources = [...render(fs.readFileSync(join(folder, name))).matchAll(/<img src="(.*?)"/g)];
    expect(sources).toHaveLength(2);
    for (const [index, [, source]] of sources.entries()) {
      const picture = await readPicture(fs.readFileSync(new URL(source, `file://${folder}/`)));
      expect(pixelAt(picture, 0, 0)).toEqual([...colourOfStep(index), 255]);
    }
  });
});

describe('exporting again', () => {
  test('leaves no picture of the earlier export, also when that has lost its text or been renamed', async () => {
    for (const meanwhile of [() => 'a.md', () => (fs.rmSync(join(folder, 'a.md')), 'a.md')]) {
      await write('a.md', 3);
      await write(meanwhile(), 2, 1);
      expect(files()).toEqual([...linksOf('a.md'), 'a.md']);
    }
    fs.renameSync(join(folder, 'a.md'), join(folder, 'b.md'));
    await write('b.md', 1, 9);
    expect(fs.readdirSync(folder).sort()).toEqual(['b-pictures', 'b.md']);
  });

  test('keeps files of others, even under our names', async () => {
    await write('a.md', 2);
    const theirs = [linksOf('a.md')[0], join('a-pictures', 'step-01.png'), join('a-pictures', 'notes.txt')];
    for (const name of theirs) fs.writeFileSync(join(folder, name), 'theirs');
    for (let round = 0; round < 2; round++) await write('a.md', 1);
    expect(files()).toEqual([...theirs, ...linksOf('a.md'), 'a.md'].sort());
    for (const name of theirs) expect(fs.readFileSync(join(folder, name), 'utf8')).toBe('theirs');
  });

  test('keeps the pictures of an export that was renamed, in a folder apart', async () => {
    await write('a.md', 2);
    fs.renameSync(join(folder, 'a.md'), join(folder, 'old.md'));
    for (const shade of [5, 7]) await write('a.md', 2, shade);
    expect(files()).toEqual([...linksOf('a.md'), ...linksOf('old.md'), 'a.md', 'old.md'].sort());
    expect(linksOf('a.md')[0]).toMatch(/^a-pictures-2/);
  });

  test('goes round a file that has the name of the folder', async () => {
    fs.writeFileSync(join(folder, 'a-pictures'), 'theirs');
    await write('a.md', 1);
    expect(files()).toEqual(['a-pictures', ...linksOf('a.md'), 'a.md']);
  });
});
