import type { Rect } from '../../../core/pixels/geometry.ts';
import type { Phrase, Row } from '../../../core/recognition/types.ts';

const CELL = { width: 10, height: 24 };

/** What a perfect reading of `lines` in a fixed-width font gives. Two spaces or more end a phrase. */
export function typeset(lines: readonly string[]): Row[] {
  return lines.map((line, row) =>
    [...line.matchAll(/\S+(?: \S+)*/g)].map(({ 0: text, index: start }): Phrase => {
      const words = [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
        text: word,
        confidence: 80,
        box: cellsBox(row, start + index, word.length),
        starts: Array.from(word, (_, i) => (start + index + i) * CELL.width),
      }));
      const box = cellsBox(row, start, text.length);
      return { text, words, box, background: 0xffffff, baseline: box.y + 11, letterHeight: 11 };
    }),
  );
}

export function cellsBox(row: number, column: number, length: number): Rect {
  return { x: column * CELL.width, y: row * CELL.height + 6, width: length * CELL.width, height: 14 };
}
