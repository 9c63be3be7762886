// Reading order: columns and panels one after the other, tables and forms row by row.
import { bottom, right, union, type Rect } from '../pixels/geometry.ts';
import { commonest, difference, median, type OpaqueImage } from './image.ts';
import { sharedHeight } from './strips.ts';
import type { Phrase, RecognisedText, Row } from './types.ts';
import { isWide, joinedText } from './wide.ts';

/** A channel of blank space, from band `from` to just before band `to`. */
interface Gutter {
  readonly x: number;
  readonly from: number;
  readonly to: number;
}

const onOneLine = ({ box: a }: Phrase, { box: b }: Phrase): boolean =>
  sharedHeight(a, b) >= 0.6 * Math.min(a.height, b.height);
const paperOf = (phrases: Row): number => commonest(phrases.map(({ background }) => background));
const samePaper = (a: number, b: number): boolean => difference(a, b) < 3;

export function readingOrder(phrases: readonly Phrase[], image: OpaqueImage): Row[] {
  const bands = toBands(phrases);
  const parts = splitAtGutter(bands, image) ?? splitAtWidestGaps(bands);
  return parts ? parts.flatMap((part) => readingOrder(part, image)) : bands.flatMap(toRows);
}

function splitAtGutter(bands: readonly Row[], image: OpaqueImage): Row[] | null {
  for (const gutter of findGutters(bands)) {
    // One line has no columns.
    if (gutter.to - gutter.from === 1 && toRows(bands[gutter.from]!).length === 1) continue;
    const { x, from, to } = withoutBars(gutter, bands);
    const [left, rest] = sides(bands.slice(from, to).flat(), x);
    if (!areColumns(left, rest, image)) continue;
    const section = bands.findIndex(
      (_, at) => at > from && at < to && beginsSection(bands[at - 1]!, bands[at]!, x),
    );
    if (section > 0) return [bands.slice(0, section).flat(), bands.slice(section).flat()];
    return [bands.slice(0, from).flat(), left, rest, bands.slice(to).flat()];
  }
  return null;
}

const boxOf = (band: Row): Rect => union(band.map(({ box }) => box));

/** After a deep gap both sides start afresh, as in a grid of cards. */
function beginsSection(above: Row, band: Row, x: number): boolean {
  const [[left], [rest]] = sides(band, x);
  if (!left || !rest || left.baseline !== rest.baseline || !samePaper(left.background, rest.background))
    return false;
  return boxOf(band).y - bottom(boxOf(above)) > 3 * left.letterHeight;
}

function splitAtWidestGaps(bands: readonly Row[]): Row[] | null {
  const gaps = bands.slice(1).map((band, i) => boxOf(band).y - bottom(boxOf(bands[i]!)));
  const wide = Math.max(0.75 * Math.max(...gaps), 1.5 * median(gaps), 8);
  const starts = [0, ...gaps.flatMap((gap, i) => (gap >= wide ? i + 1 : []))];
  return starts.length > 1 ? starts.map((start, i) => bands.slice(start, starts[i + 1]).flat()) : null;
}

export function toText(rows: readonly Row[]): RecognisedText {
  const lines = rows.map((row) => ({
    text: joinedText(row),
    box: union(row.map(({ box }) => box)),
    words: row.flatMap(({ words }) => words.map(({ text, box, confidence }) => ({ text, box, confidence }))),
  }));
  return { text: lines.map(({ text }) => text).join('\n'), lines };
}

function sides(phrases: Row, x: number): [Phrase[], Phrase[]] {
  return [phrases.filter(({ box }) => box.x < x), phrases.filter(({ box }) => box.x >= x)];
}

/** Splits wherever a level line can pass between the phrases. */
function toBands(phrases: readonly Phrase[]): Phrase[][] {
  const bands: Phrase[][] = [];
  let end = -Infinity;
  for (const phrase of phrases.toSorted((a, b) => a.box.y - b.box.y)) {
    const slack = phrase.box.height / 4;
    if (phrase.box.y + slack >= end) bands.push([]);
    bands.at(-1)!.push(phrase);
    end = Math.max(end, bottom(phrase.box) - slack);
  }
  return bands;
}

function toRows(band: Row): Row[] {
  const rows: Phrase[][] = [];
  for (const phrase of band) {
    const row = rows.findLast(([first]) => onOneLine(first!, phrase));
    if (row) row.push(phrase);
    else rows.push([phrase]);
  }
  return rows.map((row) => row.sort((a, b) => a.box.x - b.box.x));
}

/** The channels that run along the left edge of some phrase, tallest first. */
function findGutters(bands: readonly Row[]): Gutter[] {
  const gutters: Gutter[] = [];
  const edges = bands.map((band) => Int32Array.from(band.flatMap(({ box }) => [box.x, right(box)])));
  for (const x of new Set(bands.flat().map(({ box }) => box.x - (box.x % 4)))) {
    for (let from = 0, to = 0, hasStart = false; to <= bands.length; to++) {
      const meeting = to < bands.length ? meetingOf(edges[to]!, x) : 'crosses';
      if (meeting !== 'crosses') hasStart ||= meeting === 'starts';
      else {
        if (hasStart) gutters.push({ x, from, to });
        from = to + 1;
        hasStart = false;
      }
    }
  }
  return gutters.sort((a, b) => b.to - b.from - (a.to - a.from) || a.x - b.x);
}

/** `edges` has the left and the right one of each phrase of a band. */
function meetingOf(edges: Int32Array, x: number): 'crosses' | 'starts' | 'none' {
  let meeting: 'starts' | 'none' = 'none';
  for (let at = 0; at < edges.length; at += 2) {
    if (edges[at]! < x && edges[at + 1]! > x - 4) return 'crosses';
    if (edges[at]! >= x && edges[at]! < x + 8) meeting = 'starts';
  }
  return meeting;
}

/** Leaves out a title bar or a status bar, which crosses the gutter in a colour of its own. */
function withoutBars({ x, from, to }: Gutter, bands: readonly Row[]): Gutter {
  const papers = sides(bands.slice(from, to).flat(), x).map(paperOf);
  const isBar = (band: Row): boolean => {
    const [left, rest] = sides(band, x);
    const paper = paperOf(left.length > 0 ? left : rest);
    if (left.length === 0 || rest.length === 0) return !papers.some((other) => samePaper(other, paper));
    return (
      rest.some(({ background }) => samePaper(background, paper)) &&
      !papers.every((other) => samePaper(other, paper))
    );
  };
  return { x, from: from + Number(isBar(bands[from]!)), to: to - Number(isBar(bands[to - 1]!)) };
}

function areColumns(left: Row, rest: Row, image: OpaqueImage): boolean {
  const [leftRows, restRows] = [toBands(left).flatMap(toRows), toBands(rest).flatMap(toRows)];
  if (Math.min(leftRows.length, restRows.length) < 2) return false;
  if (isIndented(left, rest)) return false;
  const [before, after] = [leftRows.map((row) => row.at(-1)!), restRows.map((row) => row[0]!)];
  if (areLabels(before, after)) return false;
  const beside = before.filter(
    ({ box }) => bottom(box) > after[0]!.box.y && box.y < bottom(after.at(-1)!.box),
  );
  if ((isProse(beside) && isProse(after)) || areCards(beside, after, image)) return true;
  const [fewer, more] = before.length < after.length ? [before, after] : [after, before];
  const level = fewer.filter((a) => more.some((b) => areLevel(a, b))).length / fewer.length;
  const arePanels = !samePaper(paperOf(left), paperOf(rest)) && fewer.length >= 3;
  return level < 0.7 || (arePanels && (level < 1 || isProse(after) || more.length > 1.5 * fewer.length));
}

/** A form's labels, or an editor's line numbers, belong to what stands beside them, whatever its colour. */
function areLabels(before: Row, after: Row): boolean {
  const labels = before.filter(({ text }) => /:$|^\d+$/.test(text));
  const beside = after.filter((value) => labels.some((label) => onOneLine(label, value)));
  return labels.length >= 0.6 * before.length && beside.length >= Math.max(2, 0.6 * after.length);
}

/** The closing brackets and short keywords of code lie wholly left of the lines between them. */
function isIndented(left: Row, rest: Row): boolean {
  const isBeside = left.some((a) => rest.some((b) => onOneLine(a, b)));
  if (isBeside || !samePaper(paperOf(left), paperOf(rest))) return false;
  const closing = left.filter(({ text }) =>
    /[{}()[\]:;>]$|^(?:end\w*|fi|else|do|done|esac|then)$/.test(text),
  );
  const depth = boxOf(rest).x - boxOf(left).x;
  return (
    closing.length >= left.length / 2 || depth < 4 * median(rest.map(({ letterHeight }) => letterHeight))
  );
}

/** Each side lies in a box of its own, with some of the page between the two. */
function areCards(before: Row, after: Row, { width, pixels }: OpaqueImage): boolean {
  if (before.length < 2) return false;
  const [left, rest] = [boxOf(before), boxOf(after)];
  const changes = (start: number, step: number, length: number): number[] =>
    Array.from({ length: length - 1 }, (_, i) => i).filter(
      (i) => !samePaper(pixels[start + i * step]!, pixels[start + (i + 1) * step]!),
    );
  const isOneBox = ({ x, y, height }: Rect): boolean =>
    x >= 3 && changes(y * width + x - 3, width, height).length === 0;
  const across = changes(rest.y * width + right(left) + 1, 1, rest.x - right(left) - 2);
  return across.length >= 2 && across.at(-1)! - across[0]! >= 6 && isOneBox(left) && isOneBox(rest);
}

function areLevel({ box: a }: Phrase, { box: b }: Phrase): boolean {
  const slack = Math.max(a.height, b.height) / 6;
  return sharedHeight(a, b) >= Math.min(a.height, b.height) - slack;
}

/** Lines of several words, set close together, most of which fill their column. */
function isProse(phrases: Row): boolean {
  const width = phrases.reduce((widest, { box }) => Math.max(widest, box.width), 0);
  const full = phrases.filter(
    ({ box, text }) =>
      box.width > 0.65 * width &&
      (isWide(text) ? text.length >= 12 : text.length >= 20 && text.includes(' ')),
  );
  const pitch = median(
    phrases.slice(1).map(({ baseline, letterHeight }, i) => (baseline - phrases[i]!.baseline) / letterHeight),
  );
  const words = median(full.map(({ text, words }) => (isWide(text) ? text.length / 3 : words.length)));
  return full.length >= Math.max(2, 0.4 * phrases.length) && words >= 4 && pitch < 2.6;
}
