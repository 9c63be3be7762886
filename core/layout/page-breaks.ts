import type { Bitmap } from '../pixels/bitmap.ts';
import { accumulate, markSpan, profileRows, SIDE_LENGTH, type RowProfile } from './row-profile.ts';

/** For pages with room for so many rows, the first row of each. */
export type PageBreaker = (room: number) => number[];

// Shares of a page's room.

/** A last page with less on it is a sliver. */
const SLIVER = 0.2;
/** No break leaves a page emptier. */
const LEAST_FILL = 0.25;
/** The same, for a break that severs something anyway. */
const LEAST_FILL_IF_SEVERING = 0.6;

// How much of a page is worth leaving empty.

/** To keep a card, a table or a picture whole. */
const WHOLE_BLOCK = 0.4;
/** Besides, to keep a block within such a block whole. */
const WHOLE_INNER_BLOCK = 0.2;
/** For a gap twice as high as another: it parts paragraphs rather than lines. */
const DOUBLE_GAP = 0.2;
/** To keep a heading with what follows it. */
const HEADING_WITH_TEXT = 0.25;

/** A round corner may reach this far into a gap, beyond the straight side of its block. */
const CORNER = 48;
const HEADING_ROWS = 80;

/** Rows above each of which a cut severs no ink, and the same number of blocks' sides. */
interface Gap {
  readonly top: number;
  readonly end: number;
  readonly sides: number;
}

const heightOf = ({ top, end }: Gap): number => end - top;

/** How many sides each cut severs, of the blocks that a page could hold whole. */
function countSides({ ink, sides }: RowProfile, room: number): Int32Array {
  const marks = new Int32Array(ink.length);
  for (let i = 0; i < sides.length; i += 2)
    if (sides[i + 1]! - sides[i]! <= room) markSpan(marks, sides[i]!, sides[i + 1]!);
  return accumulate(marks);
}

/** The gaps that start up to `last`, and a few more, which tell what follows those. */
function findGaps(isClear: (y: number) => boolean, sides: Int32Array, first: number, last: number): Gap[] {
  const gaps: Gap[] = [];
  for (let y = first; y <= last + HEADING_ROWS; y++) {
    if (!isClear(y)) continue;
    const top = y;
    while (isClear(y + 1) && sides[y + 1] === sides[top]) y++;
    gaps.push({ top, end: y + 1, sides: sides[top]! });
  }
  return gaps;
}

/** Where no cut is clean, as beside a photo or a pattern, those count that sever far less than most. */
function gapsBetween(ink: Int32Array, sides: Int32Array, top: number, last: number): Gap[] {
  const from = (fill: number): number => top + Math.ceil(fill * (last - top));
  const clean = findGaps((y) => ink[y] === 0, sides, from(LEAST_FILL), last);
  if (clean.some((gap) => gap.top <= last)) return clean;
  const first = from(LEAST_FILL_IF_SEVERING);
  const counts = ink.slice(first, last + 1).sort();
  const [least, much] = [counts[0]!, counts[Math.floor(0.75 * counts.length)]!];
  if (4 * least > much) return [];
  return findGaps((y) => ink[y]! <= least + (much - least) / 20, sides, first, last);
}

/** The heights of what lies just above and just below a gap. Zero where that is not known. */
function neighbours(gaps: readonly Gap[], i: number): [above: number, below: number] {
  const { top, end } = gaps[i]!;
  return [top - (gaps[i - 1]?.end ?? top), (gaps[i + 1]?.top ?? end) - end];
}

/** Such a gap parts a letter from its dots or its accent. */
function isUnderAccents(gap: Gap, i: number, gaps: readonly Gap[]): boolean {
  const [above, below] = neighbours(gaps, i);
  return above > 0 && 3 * Math.max(above, heightOf(gap)) < Math.min(below, SIDE_LENGTH);
}

/** From 0 to 1. A heading is one line that is no nearer to what is above it, and most are taller than the next. */
function likenessToHeading(gaps: readonly Gap[], i: number): number {
  const [above, below] = neighbours(gaps, i);
  if (above === 0 || above > HEADING_ROWS || heightOf(gaps[i - 1]!) < 0.7 * heightOf(gaps[i]!)) return 0;
  return below > 0 && above > 1.1 * below ? 1 : 0.5;
}

/** The best row to start the next page with, up to `last`. */
function chooseBreak(gaps: readonly Gap[], last: number, room: number): number {
  const open = gaps.filter(({ top }) => top <= last);
  const usual = gaps.map(heightOf).sort((a, b) => a - b)[gaps.length >> 1] ?? 1;
  const fewest = open.reduce((least, { sides }) => Math.min(least, sides), Infinity);
  let best = { row: last, worth: -Infinity };
  open.forEach((gap, i) => {
    const [height, before] = [heightOf(gap), gaps[i - 1]];
    const middle = gap.top + (height >> 1);
    const row = Math.min(last, Math.max(middle, gap.end - CORNER));
    const isInCorner = before?.end === gap.top && row < Math.min(middle, gap.top + CORNER);
    const sides = isInCorner ? Math.max(before.sides, gap.sides) : gap.sides;
    const doublings = Math.max(-2, Math.min(2, Math.log2(height / usual)));
    // Within a block, a high gap may just be a smooth picture.
    const worthOfGap =
      sides === fewest
        ? DOUBLE_GAP * doublings
        : DOUBLE_GAP * Math.min(doublings, 0.5) -
          WHOLE_BLOCK -
          WHOLE_INNER_BLOCK * (1 - (fewest + 1) / sides);
    const worth = (row - last) / room + worthOfGap - HEADING_WITH_TEXT * likenessToHeading(gaps, i);
    if (worth >= best.worth) best = { row, worth };
  });
  return best.row;
}

/** Breaks go by the pixels alone, so they hold for any script and come at once. The picture is looked at only if need be. */
export function pageBreaker(picture: Bitmap): PageBreaker {
  let profile: RowProfile | undefined;
  return (room) => {
    const tops = [0];
    if (picture.height <= room) return tops;
    const { ink } = (profile ??= profileRows(picture));
    const sides = countSides(profile, room);
    // Blank rows at the end do not fill a last page.
    const inkEnd = ink.findLastIndex((count, y) => count > 0 || sides[y]! > 0) + 1;
    for (let top = 0; picture.height - top > room; tops.push(top)) {
      const end = inkEnd - top > LEAST_FILL_IF_SEVERING * room ? inkEnd : picture.height;
      const last = Math.min(top + room, end - Math.floor(SLIVER * room));
      const gaps = gapsBetween(ink, sides, top, last).filter((...each) => !isUnderAccents(...each));
      top = chooseBreak(gaps, last, room);
    }
    return tops;
  };
}
