// Signs that a page has more to show, if it is given time.
import type { MotionFrame } from '../motion/frame.ts';
import { CELL, Grid } from '../motion/grid.ts';
import { pixelWords } from '../pixels/bitmap.ts';
import { bottom, contains, intersect, right, type Rect } from '../pixels/geometry.ts';
import { blocksOf } from './blocks.ts';
import { runsOf, type Scenery } from './scenery.ts';
import type { Shot } from './views.ts';

/** A block of one colour, where a picture may yet arrive. */
export interface Blank {
  readonly rect: Rect;
  readonly colour: number;
  /** Placeholders are mostly grey. A `gap` has the colour of the page. */
  readonly look: 'grey' | 'coloured' | 'gap';
}

const MIN_GAP = 12 * CELL;

function isGrey(colour: number): boolean {
  const levels = [0, 8, 16].map((shift) => (colour >> shift) & 255);
  return Math.max(...levels) - Math.min(...levels) <= 24;
}

export function blanksIn({ bitmap, frame }: Shot, pane: Rect): Blank[] {
  const grid = new Grid(frame);
  const words = pixelWords(bitmap);
  const inked = new Uint8Array(grid.count);
  for (const i of frame.edges) inked[grid.cellOf(i)] = 1;
  const byColour = new Map<number, number[]>();
  for (const cell of grid.where((each) => !inked[each])) {
    const { x, y } = grid.around([cell]);
    if (y < pane.y || y + CELL > bottom(pane)) continue;
    const colour = words[y * frame.width + x]!;
    if (!byColour.has(colour)) byColour.set(colour, []);
    byColour.get(colour)!.push(cell);
  }
  // So small a block is mostly a gap between words, which has its own colour around it too.
  const isThumbnail = (rect: Rect, colour: number): boolean =>
    Math.max(rect.width, rect.height) <= 3 * CELL &&
    isGrey(colour) &&
    isFramed(words, frame.width, rect, colour);
  // A margin or a side bar runs from end to end, and the page itself from side to side.
  const blocks = [...byColour].flatMap(([colour, cells]) =>
    blocksOf(grid, cells, 2)
      .filter((rect) => Math.min(rect.width, rect.height) > 2 * CELL || isThumbnail(rect, colour))
      .filter((rect) => rect.height < pane.height - 2 * CELL && rect.x > 0)
      .map((rect): Blank => ({ rect, colour, look: isGrey(colour) ? 'grey' : 'coloured' })),
  );
  const paper = [...byColour].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
  const gaps = linesIn(frame, pane, []).flatMap(({ y }, index, lines): Blank[] => {
    const top = index > 0 ? bottom(lines[index - 1]!) : pane.y;
    return y - top >= MIN_GAP
      ? [{ rect: { ...pane, y: top, height: y - top }, colour: paper ?? 0, look: 'gap' }]
      : [];
  });
  return [
    ...blocks.filter(({ colour, rect }) => colour !== paper || isFramed(words, frame.width, rect, colour)),
    ...gaps,
  ];
}

/** A large placeholder can be the commonest colour. The page shows on both sides of it. */
function isFramed(words: Uint32Array, width: number, rect: Rect, colour: number): boolean {
  const sides = [Math.max(0, rect.x - CELL - 1), Math.min(width - 1, right(rect) + CELL)];
  return [0.25, 0.5, 0.75].every((share) =>
    sides.every((x) => words[(rect.y + Math.floor(share * rect.height)) * width + x] !== colour),
  );
}

/** The boxes around the runs of rows that have ink. Upright borders are none. */
function linesIn({ edges, luma, width, height }: MotionFrame, pane: Rect, fixed: readonly Rect[]): Rect[] {
  const [starts, ends] = [new Int32Array(height).fill(width), new Int32Array(height)];
  for (const i of edges) {
    const point = { x: i % width, y: Math.floor(i / width) };
    if (
      Math.abs(luma[i + width]! - luma[i]!) < 8 ||
      !contains(pane, point) ||
      fixed.some((rect) => contains(rect, point))
    )
      continue;
    starts[point.y] = Math.min(starts[point.y]!, point.x);
    ends[point.y] = point.x + 1;
  }
  return runsOf(height, (y) => ends[y]! > 0).map(([y, end]) => {
    const x = Math.min(...starts.subarray(y, end));
    return { x, y, width: Math.max(...ends.subarray(y, end)) - x, height: end - y };
  });
}

/** Three marks in a row at its end, each low and narrow. */
function endsInDots({ luma, width }: MotionFrame, line: Rect): boolean {
  const isInk = (x: number, y: number): boolean =>
    Math.abs(luma[y * width + x]! - luma[y * width + right(line) + 1]!) > 48;
  const rowsAt = (x: number): number[] =>
    Array.from({ length: line.height }, (_, row) => row).filter((row) => isInk(line.x + x, line.y + row));
  const marks = runsOf(line.width + 1, (x) => rowsAt(x).length > 0).slice(-3);
  const isDot = ([start, end]: [number, number]): boolean => {
    const rows = Array.from({ length: end - start }, (_, x) => rowsAt(start + x)).flat();
    return Math.max(end - start, Math.max(...rows) - Math.min(...rows)) <= 0.3 * line.height;
  };
  return marks.length === 3 && marks.every(isDot);
}

/** How the page ends: on a few words apart from the rest, as "Loading" is; on such words with dots; or otherwise. */
export function endingOf({ frame }: Shot, { pane, floats }: Scenery): 'dots' | 'note' | 'plain' {
  const rows = intersect({ ...pane, height: pane.height + 2 * CELL }, new Grid(frame).bounds)!;
  const lines = linesIn(
    frame,
    rows,
    floats.map(({ rect }) => rect),
  ).filter(({ height, y }) => height > 4 && y < bottom(pane));
  const [above, last] = [lines.at(-2), lines.at(-1)];
  if (!above || !last || last.width > 0.4 * frame.width || last.height > 4 * CELL) return 'plain';
  if (endsInDots(frame, last)) return 'dots';
  // The short last line of a paragraph or a list starts where the one above does, and follows it as closely as others do.
  const pitches = lines.slice(-3).map(({ y }, index, three) => y - (three[index - 1]?.y ?? NaN));
  const isClose = last.y - bottom(above) <= last.height || Math.abs(pitches.at(-1)! - pitches.at(-2)!) <= 1;
  return isClose && Math.abs(last.x - above.x) <= 4 ? 'plain' : 'note';
}
