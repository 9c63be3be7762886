// Text as it is laid out: code keeps its indentation, and a table has a tab between its cells.
import { right, union } from '../pixels/geometry.ts';
import { toText } from './order.ts';
import { median } from './image.ts';
import { findTables, type Table } from './tables.ts';
import type { RecognisedText, Row } from './types.ts';
import { isWide, joinedText } from './wide.ts';

/** What a spreadsheet would run. It takes a leading quote off first. */
const FORMULA = /^["\s]*[=+\-@]/;
const NUMBER = /^[+-]?\d[\d.,]*%?$/;

const asText = (cell: string): string => (FORMULA.test(cell) && !NUMBER.test(cell) ? `'${cell}` : cell);

export function toLayout(rows: readonly Row[]): RecognisedText {
  const blocks = toBlocks(rows).map((block) => {
    const pitch = fixedPitch(block);
    return { block, pitch, tables: findTables(block, pitch !== undefined) };
  });
  const isForSpreadsheet = blocks.some(({ tables }) => tables.length > 0);
  const texts = blocks.flatMap(({ block, pitch, tables }) => layOut(block, pitch, tables, isForSpreadsheet));
  const lines = toText(rows).lines.map((line, i) => ({ ...line, text: texts[i]!.replace(/^\n+/, '') }));
  return { text: texts.join('\n'), lines };
}

/** A block ends where the reading goes back up, to the next column. */
function toBlocks(rows: readonly Row[]): Row[][] {
  const blocks: Row[][] = [];
  rows.forEach((row, i) => {
    if (i === 0 || row[0]!.baseline <= rows[i - 1]![0]!.baseline) blocks.push([]);
    blocks.at(-1)!.push(row);
  });
  return blocks;
}

/** The width of a character, where most of the block is set in a font that has only one. */
function fixedPitch(block: readonly Row[]): number | undefined {
  // Chinese characters have one width in any font.
  const all = block.flat().flatMap((phrase) => phrase.words.filter(({ text }) => !isWide(text)));
  // Punctuation at its ends makes a word narrower.
  const plain = all.filter(({ text }) => /^\w.+\w$/.test(text));
  const words = plain.length > 0 ? plain : all.filter(({ text }) => text.length > 3);
  // The ink of a word is narrower than its cells by the room beside its first and last letter.
  const pitches = words.map(({ box, text }) => box.width / (text.length - 0.17));
  const rough = median(pitches);
  const fits = words.filter(({ box, text }) => Math.abs(box.width / rough - text.length + 0.17) <= 0.3);
  if (words.length === 0 || fits.length < 0.7 * words.length) return undefined;
  const spaces = block
    .flat()
    .flatMap((phrase) => phrase.words.slice(1).map(({ box }, i) => box.x - right(phrase.words[i]!.box)));
  if (spaces.length > 0 && median(spaces) < 0.95 * rough) return undefined;
  const long = block
    .flat()
    .filter(({ text }) => text.length >= 12)
    .map(({ box, text }) => box.width / (text.length - 0.3));
  const exact = median(long.filter((pitch) => Math.abs(pitch - rough) < 0.06 * rough));
  return exact || rough;
}

function layOut(
  block: readonly Row[],
  pitch: number | undefined,
  tables: readonly Table[],
  isGuarded: boolean,
): string[] {
  const cells = new Map(tables.flatMap((table) => [...table]));
  const isCode = (row: Row): boolean =>
    pitch !== undefined &&
    !cells.has(row) &&
    (fixedPitch([row]) !== undefined ||
      row.every(({ words }) =>
        words.every(({ text, box }) => Math.abs(box.width / pitch - text.length) < 1),
      ));
  const code = block.filter(isCode);
  const margin = code.length > 0 ? union(code.map((row) => row[0]!.box)).x : 0;
  const steps = block
    .slice(1)
    .map((row, i) => row[0]!.baseline - block[i]![0]!.baseline)
    .sort((a, b) => a - b);
  const lineHeight = steps[steps.length >> 2] ?? Infinity;
  return block.map((row, i) => {
    const inTable = cells.get(row);
    if (inTable) return inTable.map(asText).join('\t');
    const text = isCode(row) ? inColumns(row, margin, pitch!) : joinedText(row);
    const above = block[i - 1];
    const blanks =
      above && isCode(row) && isCode(above)
        ? Math.round((row[0]!.baseline - above[0]!.baseline) / lineHeight) - 1
        : 0;
    return '\n'.repeat(Math.min(2, Math.max(0, blanks))) + (isGuarded ? asText(text) : text);
  });
}

function inColumns(row: Row, margin: number, pitch: number): string {
  // A narrow sign stands in the middle of its cell.
  const columnOf = (x: number): number => Math.max(0, Math.floor((x - margin) / pitch + 0.42));
  return row.reduce((line, { text, box }) => (line && `${line} `).padEnd(columnOf(box.x)) + text, '');
}
