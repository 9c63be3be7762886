// What one movement of the page shows about the frame: what scrolls, what is fixed, and what changes by itself.
import { hasEdge, isCorner, isCrossed, keep } from '../motion/frame.ts';
import { blocksOf } from './blocks.ts';
import { CELL } from '../motion/grid.ts';
import { agrees, VERDICT, type FramePair } from '../motion/pair.ts';
import { contains, type Rect } from '../pixels/geometry.ts';
import { isStark, shiftOf } from './distances.ts';
import { thumbMove, type ThumbMove } from './thumb.ts';

/** Rows `top` to `bottom - 1`. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

export const COLUMN = { quiet: 0, changed: 1, moved: 2 } as const;

/** Cells are those of the later frame. */
export interface Step {
  /** The rows within which content was seen to move. Null when all of it was blank, or looked the same. */
  readonly band: Band | null;
  /** A `COLUMN` for each column of pixels. */
  readonly columns: Uint8Array;
  /** The cells in which something stood still. */
  readonly held: readonly number[];
  /** The cells that show something else than the same part of the page did before. */
  readonly differing: readonly number[];
  /** Those of them whose edges differ. */
  readonly failing: readonly number[];
  /** Those again that differ by more than a fixed gradient explains. */
  readonly stark: readonly number[];
  /** Blocks that were blank before and are not now, as where a picture has arrived. */
  readonly filled: readonly Rect[];
  /** Something small looks the same in rows that only one frame shows. A shorter step would tell whether it is fixed. */
  readonly mayHoldMore: boolean;
  /** The page's background stayed behind. */
  readonly hasBackdrop: boolean;
  readonly thumb: ThumbMove | null;
}

/** A row or a column needs this many edges that moved. A few agree by chance. */
const MIN_EDGES = 3;
/** Of the blank cells. */
const BACKDROP_SHARE = 0.1;

function movedEdges(
  pair: FramePair,
  distance: number,
  isMoved: (cell: number) => boolean,
): Pick<Step, 'band' | 'columns'> {
  const { before, after, grid, changes } = pair;
  const { width, height } = after;
  const [byRow, byColumn] = [new Uint16Array(height), new Uint16Array(width)];
  for (const i of changes.came) {
    if (
      !isMoved(grid.cellOf(i)) ||
      !isCrossed(after, i, 'y') ||
      !hasEdge(after, i, before, i + distance * width)
    )
      continue;
    byRow[Math.floor(i / width)]!++;
    byColumn[i % width]!++;
  }
  // Rows that are all alike moved too, though they look as they did.
  const corners = keep(pair.stillEdges, (i) => isCorner(after, i));
  const [alike, unlike] = [new Uint16Array(height), new Uint16Array(height)];
  for (const i of corners)
    (hasEdge(after, i, before, i + distance * width) ? alike : unlike)[Math.floor(i / width)]!++;
  for (const i of corners) {
    const y = Math.floor(i / width);
    if (alike[y]! < 4 * MIN_EDGES || unlike[y]! > 0) continue;
    byRow[y]!++;
    byColumn[i % width]!++;
  }
  const columns = Uint8Array.from(byColumn, (count) => (count >= 2 ? COLUMN.moved : COLUMN.quiet));
  const [first, last] = [
    byRow.findIndex((count) => count >= MIN_EDGES),
    byRow.findLastIndex((count) => count >= MIN_EDGES),
  ];
  if (first < 0) return { band: null, columns };
  const band = { top: first + Math.min(0, distance), bottom: last + 2 + Math.max(0, distance) };
  for (const edges of [changes.came, changes.went])
    for (const i of edges)
      if (i >= band.top * width && i < band.bottom * width && pair.changed[grid.cellOf(i)])
        columns[i % width] ||= COLUMN.changed;
  return { band, columns };
}

export function stepOf(pair: FramePair, distance: number): Step {
  const { before, after, grid } = pair;
  const { width, height, noise } = after;
  const fit = pair.fit(shiftOf(distance));
  const { band, columns } = movedEdges(pair, distance, (cell) => agrees(fit, cell));
  const { top, bottom } = band ?? { top: 0, bottom: height };
  const isSeenTwice = (y: number, by: number): boolean => y + by >= top && y + CELL + by <= bottom;
  const [edgesBefore, edgesAfter] = [
    pair.countByCell(before.edges, -distance * width),
    pair.countByCell(after.edges),
  ];

  const [failing, tinted] = [grid.where((cell) => fit.verdicts[cell] === VERDICT.fails), [] as number[]];
  let [blank, behind] = [0, 0];
  for (const cell of grid.where((each) => edgesBefore[each]! + edgesAfter[each]! === 0)) {
    const { x, y } = grid.around([cell]);
    if (y + distance < 0 || y + distance >= height) continue;
    const i = y * width + x;
    blank++;
    if (Math.abs(after.luma[i]! - before.luma[i + distance * width]!) <= noise / 3) continue;
    tinted.push(cell);
    if (Math.abs(after.luma[i]! - before.luma[i]!) <= noise / 5 && isSloped(pair, i)) behind++;
  }
  const hasBackdrop = behind > Math.max(8, BACKDROP_SHARE * blank);

  // A line that is seen in neither frame a second time can look like the one that took its place.
  const held = pair.heldAgainst(shiftOf(distance)).filter((cell) => {
    const { x, y } = grid.around([cell]);
    const isInPane = y + CELL > top && y < bottom && columns.subarray(x, x + CELL).includes(COLUMN.moved);
    return !isInPane || isSeenTwice(y, distance) || isSeenTwice(y, -distance);
  });
  const unproven = grid.where((cell) => {
    const { y } = grid.around([cell]);
    return pair.isStill(cell) && isSeenTwice(y, 0) && !isSeenTwice(y, distance) && !isSeenTwice(y, -distance);
  });
  const mayHoldMore = grid.groups(unproven, 2).some((group) => {
    const rect = grid.around(group);
    return Math.min(rect.width, rect.height) >= 2 * CELL && rect.height <= 6 * CELL;
  });
  const stark = failing.filter((cell) => isStark(pair, cell, distance));
  const thumb = thumbMove(pair);
  return {
    band,
    columns,
    held,
    differing: [...failing, ...tinted],
    failing,
    stark,
    filled: blocksOf(
      grid,
      [...stark, ...(hasBackdrop ? tinted.filter((cell) => isStark(pair, cell, distance)) : tinted)].filter(
        (cell) => edgesBefore[cell] === 0,
      ),
    ).filter((rect) => stark.some((cell) => contains(rect, grid.around([cell])))),
    mayHoldMore,
    hasBackdrop,
    thumb: thumb && isGearedTo(thumb, distance, bottom - top) ? thumb : null,
  };
}

/** A thumb goes by the share of its length that the page goes of its pane. The sides of two cards look like one too. */
const isGearedTo = ({ by, length }: ThumbMove, distance: number, pane: number): boolean =>
  by * distance > 0 && Math.abs(by) <= (2 * length * Math.abs(distance)) / pane + 4;

/** A gradient, unlike the inside of a button. */
function isSloped({ after: { luma, width } }: FramePair, i: number): boolean {
  const rise = (luma[i + 3 * CELL * width] ?? NaN) - (luma[i - 2 * CELL * width] ?? NaN);
  return rise !== 0 && Math.abs(rise) < 2 * CELL;
}
