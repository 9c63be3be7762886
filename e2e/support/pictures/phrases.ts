import { intersect, sameRect, type Rect } from '../../../core/pixels/geometry.ts';
import { secretsIn, type Wanted } from '../../../core/recognition/secrets/find.ts';
import type { Phrase, Row, SecretKind } from '../../../core/recognition/types.ts';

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

/** «» mark the secret. Gives the kinds found, and the words that are wrongly left bare or wrongly hidden. */
export function judge(marked: string, wanted?: Wanted): { kinds: SecretKind[]; wrong: string[] } {
  const lines = marked.split('\n');
  const secrets = secretsIn(
    [typeset(lines.map((line) => line.replace(/[«»]/g, '')))],
    { width: 4000, height: 400 },
    wanted,
  );
  const isHidden = (cells: Rect): boolean =>
    secrets.some(({ box }) => sameRect(intersect(box, cells) ?? box, cells));
  const wrong = lines.flatMap((line, row) => {
    let column = 0;
    return line.split(/[«»]/).flatMap((part, i) => {
      const words = [...part.matchAll(i % 2 ? /\S+/g : /\w{3,}/g)];
      const start = column;
      column += part.length;
      return words
        .filter(
          ({ 0: word, index }) => isHidden(cellsBox(row, start + index, word.length)) !== Boolean(i % 2),
        )
        .map(([word]) => word);
    });
  });
  return { kinds: [...new Set(secrets.map(({ kind }) => kind))], wrong };
}
