// Tables whose cells wrap. Their lines alone do not tell which belong together, but the rules or stripes between rows do.
import { centre, contains, right, union } from '../pixels/geometry.ts';
import { median, type OpaqueImage } from './image.ts';
import { kernel, scratch, withScratch } from './kernel.ts';
import { readingOrder } from './order.ts';
import { columnsOf } from './tables.ts';
import type { Phrase, Row } from './types.ts';
import { joinedText } from './wide.ts';

const SHORTEST_RULE = 160;
/** A grid's upright lines break a rule for this many pixels at most, and its ends may differ by as many. */
const SLACK = 3;
/** In heights of a tall letter. */
const TALLEST_ROW = 14;
const WIDEST_LEADING = 2.6;

interface Rules {
  readonly x: number;
  readonly end: number;
  readonly ys: number[];
}

/** Long level edges, by where they start and end. */
function findRules({ width, height, pixels }: OpaqueImage): Rules[] {
  const all: Rules[] = [];
  withScratch(() => {
    const edges = scratch(Int32Array, width);
    for (let y = 1; y < height; y++) {
      const rows = pixels.subarray((y - 1) * width, (y + 1) * width);
      const length = kernel('findLevelEdges', rows, width, SLACK, SHORTEST_RULE, edges);
      for (let at = 0; at < length; at += 2) {
        const [x, end] = [edges[at]!, edges[at + 1]!];
        const same = all.find(
          (rules) => Math.abs(rules.x - x) <= SLACK && Math.abs(rules.end - end) <= SLACK,
        );
        if (!same) all.push({ x, end, ys: [y] });
        else if (y - same.ys.at(-1)! > SLACK) same.ys.push(y);
      }
    }
  });
  return all.filter(({ ys }) => ys.length >= 2);
}

const byPlace = (a: Phrase, b: Phrase): number => a.baseline - b.baseline || a.box.x - b.box.x;

const joined = (lines: Row, baseline: number): Phrase => ({
  ...lines[0]!,
  text: joinedText(lines),
  words: lines.flatMap(({ words }) => words),
  box: union(lines.map(({ box }) => box)),
  baseline,
});

/** Null unless these are the rows of a table, with a cell that wraps. */
function tableOf(bands: readonly Row[]): Row[] | null {
  const columns = columnsOf(bands);
  const cells = bands.map((band) =>
    columns
      .map(({ from }, at) =>
        band.filter(
          ({ box }) => centre(box).x >= from && centre(box).x < (columns[at + 1]?.from ?? Infinity),
        ),
      )
      .filter((lines) => lines.length > 0),
  );
  const isWrapped = (lines: Row): boolean =>
    lines.at(-1)!.baseline - lines[0]!.baseline > lines[0]!.letterHeight;
  // Cards side by side have several lines in every column.
  const isTable = bands.length >= 2 && cells.every((row) => row.length >= 2 && !row.every(isWrapped));
  if (!isTable || !cells.flat().some(isWrapped) || cells.flat(2).length !== bands.flat().length) return null;
  return cells.map((row, at) => row.map((lines) => joined(lines, bands[at]![0]!.baseline)));
}

function paragraphsOf(lines: Row): Row[] {
  const paragraphs: Phrase[][] = [];
  lines.forEach((line, at) => {
    if (at === 0 || line.baseline - lines[at - 1]!.baseline > WIDEST_LEADING * line.letterHeight)
      paragraphs.push([]);
    paragraphs.at(-1)!.push(line);
  });
  return paragraphs;
}

/** The runs of bands between `rules`, with the one above the first and the one under the last, that could be rows. */
function runsBetween({ x, end, ys }: Rules, phrases: readonly Phrase[]): Row[][] {
  const steps = ys.slice(1).map((y, at) => y - ys[at]!);
  const edges = [ys[0]! - Math.min(...steps) - SLACK, ...ys, ys.at(-1)! + Math.max(...steps) + SLACK];
  const runs: Row[][] = [[]];
  for (const [at, y] of edges.slice(0, -1).entries()) {
    const area = { x, y, width: end - x, height: edges[at + 1]! - y };
    const within = phrases
      .filter(({ box }) => contains(area, centre(box)) && right(box) <= end + SLACK)
      .sort(byPlace);
    // Beyond the outer rules, a title or a note may stand close.
    const parts = paragraphsOf(within);
    const band = (at === 0 ? parts.at(-1) : at === ys.length ? parts[0] : within) ?? [];
    const isRow =
      columnsOf([band]).length >= 2 &&
      area.height <= TALLEST_ROW * median(band.map(({ letterHeight }) => letterHeight));
    if (isRow) runs.at(-1)!.push(band);
    else runs.push([]);
  }
  return runs.filter((run) => run.length >= 2);
}

/** As `readingOrder`, with one row for each of such a table's, and one phrase for each cell. */
export function orderWithWrappedCells(all: readonly Phrase[], image: OpaqueImage): Row[] {
  const tables = new Map<Phrase, Row[]>();
  let phrases = all;
  for (const rules of findRules(image).sort((a, b) => b.ys.length - a.ys.length)) {
    for (const run of runsBetween(rules, phrases)) {
      const table = tableOf(run);
      if (!table) continue;
      const taken = new Set(run.flat());
      // One phrase holds the table's place while the rest is put in order.
      const box = union([...taken].map((each) => each.box));
      tables.set({ ...table[0]![0]!, box }, table);
      phrases = phrases.filter((phrase) => !taken.has(phrase));
    }
  }
  return readingOrder([...phrases, ...tables.keys()], image).flatMap((row) => {
    const beside = row.filter((phrase) => !tables.has(phrase));
    return [...(beside.length > 0 ? [beside] : []), ...row.flatMap((phrase) => tables.get(phrase) ?? [])];
  });
}
