import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pageBreaker } from '../../../core/layout/page-breaks.ts';
import { layOutPrint } from '../../../core/layout/print-layout.ts';
import { createBitmap, crop } from '../../../core/pixels/bitmap.ts';
import { flattenOnWhite } from '../../../core/pixels/on-white.ts';
import { countDifferences, noise, readPicture } from '../../../e2e/support/pictures/pictures.ts';
import { streamPdf } from './write.ts';

/** A bar parts two words that have no space between them. */
const LINES = [
  'The quick (brown) fox \\ jumps) Tj ET',
  'Größe der Übersicht für Straßenpläne',
  '¿Cuántos años tiene el niño?',
  'Cœur brûlé à Noël, déjà reçu',
  'Configurações não são opções',
  'Настройки учётной записи',
  '保存先の|フォルダーを|選んでください',
  '请选择保存文件的位置 PDF 𠮷',
];

/** Twelve pixels to a sign. */
function rowOf(line, y, left = 24) {
  let x = left;
  const words = line.split(/[ |]/).map((text) => {
    const box = { x, y, width: 12 * [...text].length, height: 16 };
    x += box.width + 6;
    return { text, box };
  });
  const box = { x: left, y, width: x - left, height: 16 };
  return [{ text: line.replaceAll('|', ''), box, words, baseline: y + 12, letterHeight: 12 }];
}

describe.runIf(process.platform === 'linux')('a PDF, as poppler reads it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-pdf-'));
  const file = join(folder, 'out.pdf');
  afterAll(() => rmSync(folder, { recursive: true }));

  /** At 96 dpi on A4. */
  async function write(picture, rows) {
    const layout = layOutPrint(picture, { paper: 'A4', scale: 'true' }, 1, pageBreaker(picture));
    await writeFile(file, streamPdf(picture, layout, rows));
    return layout;
  }

  /** With no font of the system's in reach. Poppler tells of any flaw on standard error. */
  function poppler(program, ...args) {
    const env = { PATH: process.env.PATH, FONTCONFIG_FILE: join(folder, 'fonts.conf') };
    const { stdout, stderr } = spawnSync(program, args, { env, maxBuffer: 2 ** 26 });
    expect(String(stderr)).toBe('');
    return stdout;
  }
  beforeAll(() => writeFile(join(folder, 'fonts.conf'), '<fontconfig><cachedir>/</cachedir></fontconfig>'));

  const textOf = (...flags) => String(poppler('pdftotext', ...flags, file, '-'));
  const linesIn = (text) => text.split(/[\n\f]+/).filter(Boolean);
  const blank = (width, height) => createBitmap({ width, height }, 'rgba');

  test('gives each line of eight languages once, on its page, and shows none', async () => {
    const rows = LINES.map((line, i) => rowOf(line, 100 + 200 * i));
    await write(blank(600, 1700), rows);
    const lines = rows.map(([{ text }]) => text);
    expect(textOf().split('\f').map(linesIn)).toEqual([lines.slice(0, 5), lines.slice(5), []]);
    expect(String(poppler('pdffonts', file))).toMatch(
      /-\nBlitsnipBlank +CID TrueType +Identity-H +yes no +yes .*\n$/,
    );
    const drawn = () => poppler('pdftoppm', '-r', '40', file);
    const withText = drawn();
    await write(blank(600, 1700), []);
    expect(withText.equals(drawn())).toBe(true);
  });

  test('has each word where the picture has it', async () => {
    const row = rowOf(LINES[5], 100);
    await write(blank(600, 700), [row]);
    const found = [
      ...textOf('-bbox', '-r', '96').matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)"/g),
    ];
    const [left, top] = [(210 * 96) / 25.4 / 2 - 300, (12 * 96) / 25.4];
    expect(found.map((match) => match.slice(1).map(Number))).toEqual(
      row[0].words.map(({ box: { x, y, width, height } }) => [
        expect.closeTo(left + x, 1),
        expect.closeTo(top + y, -0.7),
        expect.closeTo(left + x + width, 1),
        expect.closeTo(top + y + height, -0.7),
      ]),
    );
  });

  test('has each word once on sheets side by side, with thousands of different signs', async () => {
    const signs = Array.from({ length: 3000 }, (_, i) => String.fromCodePoint(0x4e00 + i)).join('');
    const lines = signs.match(/.{100}/g).map((line) => line.match(/.{10}/g).join(' '));
    const { pages } = await write(
      blank(1400, 700),
      lines.map((line, i) => rowOf(line, 20 + 22 * i)),
    );
    expect(pages.map(({ x }) => x)).toEqual([0, 700]);
    expect(textOf().split(/\s+/).filter(Boolean).sort()).toEqual(signs.match(/.{10}/g));
  });

  test('holds every pixel without loss, on white, and no font when there is no text', async () => {
    const picture = noise({ width: 101, height: 1500 }, 3);
    picture.data.fill(100, 0, 4000);
    const { pages } = await write(picture, []);
    poppler('pdfimages', '-png', file, join(folder, 'part'));
    expect(pages).toHaveLength(2);
    for (const [i, part] of pages.entries()) {
      const stored = await readPicture(join(folder, `part-00${i}.png`));
      expect(countDifferences(stored, flattenOnWhite(crop(picture, part)))).toBe(0);
    }
    expect(String(poppler('pdffonts', file))).not.toContain('Blank');
  });
});
