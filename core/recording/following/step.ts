// What happened between two frames, cell by cell, in a form that needs no pixels. With these a box can be followed
// backwards, which a video cannot be decoded.
import { hasEdge, type MotionFrame } from '../../motion/frame.ts';
import { CELL, type Grid } from '../../motion/grid.ts';
import type { Motion } from '../../motion/motion.ts';
import type { FramePair } from '../../motion/pair.ts';
import { edgesIn } from '../../motion/patch.ts';
import { reversed } from '../../motion/shifts.ts';
import {
  bottom,
  contains,
  containsRect,
  intersect,
  right,
  union,
  type Point,
  type Rect,
} from '../../pixels/geometry.ts';

/** `changed` has no counterpart in the other frame. `moved` and those above it count the step's shifts. */
export const FATE = { blank: 0, still: 1, changed: 2, moved: 3 } as const;

/** Fewer edges than this in a cell may be noise. */
const MIN_EDGES = 6;
/** Of the edges that left their place, the share that one shift must explain. Two texts share a third by chance. */
const EXPLAINED = 0.7;

/** The least that four small figures come to. */
const WORD = { pixels: 40, width: 20, aspect: 1.5 };
const SAME_AREA = 0.5;
const SPECK = { width: 3 * CELL, height: 6 * CELL };

/** `area` is where it shows, such as a page between its header and the window's edge. It may be empty. */
export interface Move {
  readonly shift: Point;
  readonly area: Rect;
}

export const pixelsIn = (rect: Rect | null): number => (rect ? rect.width * rect.height : 0);

/** A step as one of its two frames sees it. */
export interface Side {
  /** A `FATE` for each cell, packed. */
  readonly fates: Packed;
  /** From this frame to the other. */
  readonly moves: readonly Move[];
}

export interface Step {
  readonly forward: Side;
  readonly backward: Side;
}

/** Pairs of a value and how often it repeats. A screen has long runs, and ten minutes have many steps. */
export type Packed = Uint8Array;

export function pack(cells: Uint8Array): Packed {
  const runs: number[] = [];
  for (let at = 0; at < cells.length;) {
    let length = 1;
    while (length < 255 && cells[at + length] === cells[at]) length++;
    runs.push(cells[at]!, length);
    at += length;
  }
  return Uint8Array.from(runs);
}

export function unpack(runs: Packed, { count }: Grid): Uint8Array {
  const cells = new Uint8Array(count);
  for (let run = 0, at = 0; run < runs.length; run += 2) cells.fill(runs[run]!, at, (at += runs[run + 1]!));
  return cells;
}

/** Whether a cell of `mask` lies under `box`. */
export function touches(mask: Uint8Array, grid: Grid, box: Rect): boolean {
  for (let y = box.y; y < bottom(box); y += CELL / 2)
    for (let x = box.x; x < right(box); x += CELL / 2)
      if (contains(grid.bounds, { x, y }) && mask[grid.cellAt(x, y)]) return true;
  return false;
}

/** Whether `pixels` lie as those of a short word do. The pointer and a spinner are no wider than they are tall. */
export function isWordShaped(pixels: readonly number[], width: number): boolean {
  if (pixels.length < WORD.pixels) return false;
  const spanOf = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const across = spanOf(pixels.map((i) => i % width));
  return across >= WORD.width && across >= WORD.aspect * spanOf(pixels.map((i) => Math.floor(i / width)));
}

/** `left` are the edges of `frame` that `other` lacks at their place. */
function fatesOf(
  pair: FramePair,
  frame: MotionFrame,
  other: MotionFrame,
  left: Int32Array,
  shifts: readonly Point[],
): Uint8Array {
  const { grid } = pair;
  const { width, height } = frame;
  const [all, unmatched] = [pair.countByCell(frame.edges), pair.countByCell(left)];
  const explained = shifts.map(({ x, y }) => {
    const counts = new Uint16Array(grid.count);
    for (let n = 0; n < left.length; n++) {
      const i = left[n]!;
      const row = (i / width) | 0;
      const column = i - row * width;
      const isInside = column + x >= 0 && column + x < width - 1 && row + y >= 0 && row + y < height - 1;
      if (isInside && hasEdge(frame, i, other, i + y * width + x)) counts[grid.cellAt(column, row)]!++;
    }
    return counts;
  });
  return new Uint8Array(grid.count).map((_, cell) => {
    if (all[cell]! < MIN_EDGES) return FATE.blank;
    if (!pair.changed[cell] || unmatched[cell]! < MIN_EDGES) return FATE.still;
    const index = explained.findIndex((counts) => counts[cell]! >= EXPLAINED * unmatched[cell]!);
    return index < 0 ? FATE.changed : FATE.moved + index;
  });
}

/** Around the cells that moved by shift number `index`, in both frames. One cell alone may fit by chance, anywhere. */
function areaOf(grid: Grid, sides: readonly Uint8Array[], index: number): Rect {
  const cells = sides.flatMap((fates) =>
    grid.where((cell) => [0, 1, 2].every((next) => fates[cell + next] === FATE.moved + index)),
  );
  return cells.length > 0 ? grid.around(cells) : { ...grid.bounds, width: 0, height: 0 };
}

/** Where a page has a blank stretch at its edge, one step shows too little of its area, so those before it count. */
function withEarlier({ shift, area }: Move, earlier: readonly Move[]): Move {
  const isSamePage = (move: Move): boolean =>
    move.shift.x === 0 && pixelsIn(intersect(move.area, area)) > SAME_AREA * pixelsIn(move.area);
  const page = shift.x === 0 ? earlier.find(isSamePage) : undefined;
  return { shift, area: page ? union([area, page.area]) : area };
}

/**
 * Compression, the resting pointer and the edge of a header leave specks in a page that scrolls. They are nothing new.
 * `left` lists the edges that `other` lacks at their place.
 */
function smoothOver(
  fates: Uint8Array,
  grid: Grid,
  moves: readonly Move[],
  left: MotionFrame,
  other: MotionFrame,
): void {
  if (moves.length === 0) return;
  for (const group of grid.groups(grid.where((cell) => fates[cell] === FATE.changed))) {
    const speck = grid.around(group);
    const isSmall = speck.width <= SPECK.width && speck.height <= SPECK.height;
    // In the other frame it lies further down, so it is not what came into view or left it.
    const isOnEdge = ({ area, shift }: Move): boolean =>
      speck.height === CELL && speck.y === area.y && shift.y > 0;
    const index = moves.findIndex(
      (move) => move.shift.x === 0 && containsRect(move.area, speck) && (isSmall || isOnEdge(move)),
    );
    if (index < 0) continue;
    const step = moves[index]!.shift.y * other.width;
    const own = isSmall ? edgesIn(left, speck).filter((i) => !hasEdge(left, i, other, i + step)) : [];
    if (isOnEdge(moves[index]!) || !isWordShaped(own, other.width))
      for (const cell of group) fates[cell] = FATE.moved + index;
  }
}

/** `earlier` are the moves of the last step that had any. */
export function stepOf(motion: Motion, earlier: readonly Move[]): Step {
  const { pair, shifts } = motion;
  const { before, after, changes, grid } = pair;
  const sides = [
    fatesOf(pair, before, after, changes.went, shifts),
    fatesOf(pair, after, before, changes.came, shifts.map(reversed)),
  ];
  const moves = shifts.map((shift, index) =>
    withEarlier({ shift, area: areaOf(grid, sides, index) }, earlier),
  );
  const back = moves.map(({ shift, area }) => ({ shift: reversed(shift), area }));
  smoothOver(sides[0]!, grid, moves, { ...before, edges: changes.went }, after);
  smoothOver(sides[1]!, grid, back, { ...after, edges: changes.came }, before);
  return { forward: { fates: pack(sides[0]!), moves }, backward: { fates: pack(sides[1]!), moves: back } };
}
