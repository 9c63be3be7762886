// Rows whose phrases stand in columns.
import { centre, right } from '../pixels/geometry.ts';
import type { Span } from './columns.ts';
import { median } from './image.ts';
import type { Row, Word } from './types.ts';
import { joinedText } from './wide.ts';

/** The text of each row's cells, empty ones too. */
export type Table = ReadonlyMap<Row, readonly string[]>;

export function findTables(rows: readonly Row[], isFixedWidth: boolean): Table[] {
  const tables: Table[] = [];
  for (let start = 0; start < rows.length; start++) {
    const run = runFrom(rows, start);
    const columns = columnsOf(run);
    if (!isTable(run, columns, isFixedWidth)) continue;
    tables.push(new Map(run.map((row) => [row, cellsOf(row, columns)])));
    start += run.length - 1;
  }
  return tables;
}

/** Takes in rows while they keep to the channels between the columns so far. */
function runFrom(rows: readonly Row[], start: number): Row[] {
  const run = [rows[start]!];
  if (run[0]!.length < 2) return run;
  let columns = merged(spansOf(run[0]!));
  for (let at = start + 1; at < rows.length; at++) {
    const row = rows[at]!;
    const step = row[0]!.baseline - run.at(-1)![0]!.baseline;
    const joined = merged([...columns, ...spansOf(row)]);
    const shared = row.filter(({ box }) =>
      columns.some(({ from, to }) => box.x < to && right(box) > from),
    ).length;
    // One cell may run into the next, as a long heading does.
    const least = Math.max(2, Math.max(columns.length, row.length) - Number(row.length >= 3));
    if (step > 8 * row[0]!.letterHeight || joined.length < least || (row.length > 1 && shared < 2)) break;
    run.push(row);
    if (joined.length >= columns.length) columns = joined;
  }
  while (run.at(-1)!.length < 2) run.pop();
  return run;
}

const spansOf = (row: Row): Span[] => row.map(({ box }) => ({ from: box.x, to: right(box) }));

function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && span.from <= last.to)
      result[result.length - 1] = { from: last.from, to: Math.max(last.to, span.to) };
    else result.push(span);
  }
  return result;
}

/** The fullest rows say where the columns are. Others can only add to them. */
export function columnsOf(rows: readonly Row[]): Span[] {
  let columns: Span[] = [];
  for (const span of rows.toSorted((a, b) => b.length - a.length).flatMap(spansOf)) {
    const joined = merged([...columns, span]);
    if (joined.length >= columns.length) columns = joined;
  }
  // A heading set to the left over figures set to the right is one column with them.
  const fills = ({ from, to }: Span, row: Row): boolean =>
    row.some(({ box }) => box.x < to && right(box) > from);
  const isHeadingOnly = (span: Span): boolean =>
    fills(span, rows[0]!) && !rows.slice(1).some((row) => fills(span, row));
  return columns.reduce<Span[]>((kept, span) => {
    const last = kept.at(-1);
    const isPair = last && isHeadingOnly(last) && !fills(span, rows[0]!);
    return isPair ? [...kept.slice(0, -1), { from: last.from, to: span.to }] : [...kept, span];
  }, []);
}

function isTable(rows: readonly Row[], columns: readonly Span[], isFixedWidth: boolean): boolean {
  const full = rows.filter((row) => row.length >= 2);
  if (full.length < 2 || full.length < 0.5 * rows.length || columns.length < 2) return false;
  if (!isFixedWidth) return true;
  // Code has columns too: line numbers, and comments or values that are lined up.
  const isNumbered = full.every(
    (row, i) =>
      /^\d+$/.test(row[0]!.text) && (i === 0 || Number(row[0]!.text) > Number(full[i - 1]![0]!.text)),
  );
  const isCode =
    full.filter((row) => row.slice(1).some(({ text }) => /^(?:\/[/*]|#|:?= |=>|=$)|[;{,]$/.test(text)))
      .length >=
    0.4 * full.length;
  return !isCode && !(isNumbered && median(full.map((row) => row.length)) === 2);
}

function cellsOf(row: Row, columns: readonly Span[]): string[] {
  const cells = columns.map((): Word[] => []);
  const columnAt = (x: number): number =>
    Math.max(
      0,
      columns.findLastIndex(({ from }) => from <= x),
    );
  for (const { words } of row) for (const word of words) cells[columnAt(centre(word.box).x)]!.push(word);
  return cells.map(joinedText);
}
