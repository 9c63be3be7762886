import { bottom, right, type Point, type Rect } from '../pixels/geometry.ts';
import { hasEdge, isCorner, isCrossed, keep, type Axis, type MotionFrame } from './frame.ts';
import { Grid } from './grid.ts';

/** The edges that only the earlier frame has at their place, and those that only the later one has. */
export interface Changes {
  readonly went: Int32Array;
  readonly came: Int32Array;
}

/** What a cell says of a shift. It is `plain` when a rule or a border is all that agrees. */
export const VERDICT = { silent: 0, fails: 1, plain: 2, fits: 3 } as const;

/** How well one shift explains what changed. */
export interface Fit {
  /** How far the content moved. A page that scrolls down has a negative `y`. */
  readonly shift: Point;
  /** A `VERDICT` for each cell of the later frame. */
  readonly verdicts: Uint8Array;
}

/** Fewer edges than this in a cell may be noise, or chance. */
const MIN_EDGES = 6;

const mainAxisOf = ({ x, y }: Point): Axis => (Math.abs(x) > Math.abs(y) ? 'x' : 'y');

/** The edges of `frame`, by whether `other` has them at the same place. */
function sortEdges(frame: MotionFrame, other: MotionFrame): { stayed: Int32Array; left: Int32Array } {
  const { edges } = frame;
  const sorted = new Int32Array(edges.length);
  let [stayed, left] = [0, edges.length];
  for (let n = 0; n < edges.length; n++) {
    const i = edges[n]!;
    const stays = +hasEdge(frame, i, other, i);
    // It is written to both ends and kept at one, which is quicker than a branch.
    sorted[stayed] = sorted[left - 1] = i;
    stayed += stays;
    left -= 1 - stays;
  }
  return { stayed: sorted.subarray(0, stayed), left: sorted.subarray(stayed).reverse() };
}

/** Two frames of one size. What stood still is set aside first, so that it spoils no movement beside or behind it. */
export class FramePair {
  readonly grid: Grid;
  readonly changes: Changes;
  /** For each cell, whether it differs between the frames. */
  readonly changed: Uint8Array;
  /** For each cell, how many edges stood still in it. */
  readonly stayed: Uint16Array;
  /** Around all that changed. Content that moved came from within it. Null when nothing did. */
  readonly scope: Rect | null;
  /** The edges that both frames have at one place. */
  readonly stillEdges: Int32Array;

  constructor(
    readonly before: MotionFrame,
    readonly after: MotionFrame,
  ) {
    if (before.width !== after.width || before.height !== after.height)
      throw new Error(
        `Frames of ${before.width}x${before.height} and ${after.width}x${after.height} cannot be compared.`,
      );
    this.grid = new Grid(after);
    const now = sortEdges(after, before);
    this.changes = { went: sortEdges(before, after).left, came: now.left };
    this.stillEdges = now.stayed;
    this.stayed = this.countByCell(this.stillEdges);
    const [went, came] = [this.countByCell(this.changes.went), this.countByCell(this.changes.came)];
    this.changed = new Uint8Array(this.grid.count).map((_, cell) =>
      Number(this.isTooMany(went[cell]! + came[cell]!, 2 * this.stayed[cell]!)),
    );
    this.scope = this.boundsOfChange();
  }

  /** Whether a cell shows something, and shows it in both frames. */
  isStill(cell: number): boolean {
    return !this.changed[cell] && this.stayed[cell]! >= MIN_EDGES;
  }

  fit(shift: Point, { went, came }: Changes = this.changes): Fit {
    const { grid, before, after, scope } = this;
    const verdicts = new Uint8Array(grid.count);
    if (!scope) return { shift, verdicts };
    const counts = (): Uint16Array => new Uint16Array(grid.count);
    const [hits, misses, crossed, corners] = [counts(), counts(), counts(), counts()];
    const { width } = after;
    const step = shift.y * width + shift.x;
    // The part of the later frame whose content both frames show.
    const [left, end] = [scope.x + Math.max(0, shift.x), right(scope) + Math.min(0, shift.x)];
    const [top, foot] = [scope.y + Math.max(0, shift.y), bottom(scope) + Math.min(0, shift.y)];
    const axis = mainAxisOf(shift);
    const tally = (edges: Int32Array, isOld: boolean): void => {
      for (let n = 0; n < edges.length; n++) {
        const i = edges[n]! + (isOld ? step : 0);
        if (i < top * width || i >= foot * width) continue;
        const y = (i / width) | 0;
        const x = i - y * width;
        if (x < left || x >= end) continue;
        const cell = grid.cellAt(x, y);
        if (!(isOld ? hasEdge(before, i - step, after, i) : hasEdge(after, i, before, i - step))) {
          misses[cell]!++;
          continue;
        }
        hits[cell]!++;
        if (!isCrossed(after, i, axis)) continue;
        crossed[cell]!++;
        if (isCorner(after, i)) corners[cell]!++;
      }
    };
    tally(came, false);
    tally(went, true);
    for (let cell = 0; cell < grid.count; cell++) {
      if (this.isTooMany(misses[cell]!, hits[cell]!)) verdicts[cell] = VERDICT.fails;
      else if (crossed[cell]! >= MIN_EDGES && 4 * misses[cell]! <= hits[cell]!)
        verdicts[cell] = corners[cell]! >= MIN_EDGES ? VERDICT.fits : VERDICT.plain;
    }
    return { shift, verdicts };
  }

  /**
   * The cells with something that stood still although all else moved by `shift`. What merely looks the same at both
   * places, as one of many like rows does, is not among them.
   */
  heldAgainst(shift: Point): number[] {
    const { grid, before, after } = this;
    const { width, height } = after;
    const step = shift.y * width + shift.x;
    const axis = mainAxisOf(shift);
    const isInside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < width - 1 && y < height - 1;
    const held = keep(this.stillEdges, (i) => {
      if (!isCrossed(after, i, axis)) return false;
      const y = (i / width) | 0;
      const x = i - y * width;
      const hasSource = isInside(x - shift.x, y - shift.y);
      const hasTarget = isInside(x + shift.x, y + shift.y);
      if (hasSource && hasEdge(after, i, before, i - step)) return false;
      return hasTarget ? !hasEdge(before, i, after, i + step) : hasSource;
    });
    const counts = this.countByCell(held);
    const others = this.countByCell(this.changes.came);
    // Some edges of any two texts coincide.
    return grid.where((cell) => counts[cell]! >= MIN_EDGES && 2 * counts[cell]! >= others[cell]!);
  }

  /** How many of `pixels` lie in each cell, once `step` is added to their indices. */
  countByCell(pixels: Int32Array, step = 0): Uint16Array {
    const counts = new Uint16Array(this.grid.count);
    const { width, height } = this.after;
    let [rowStart, firstCell] = [-width, 0];
    for (let n = 0; n < pixels.length; n++) {
      const i = pixels[n]! + step;
      if (i < 0 || i >= width * height) continue;
      if (i < rowStart || i >= rowStart + width) {
        rowStart = i - (i % width);
        firstCell = this.grid.cellOf(rowStart);
      }
      counts[firstCell + ((i - rowStart) >> 4)]!++;
    }
    return counts;
  }

  private isTooMany(misses: number, hits: number): boolean {
    const isExact = this.before.noise + this.after.noise === 0;
    return misses >= MIN_EDGES && misses * (isExact ? 12 : 5) > hits;
  }

  private boundsOfChange(): Rect | null {
    const { grid, changed } = this;
    const { width, height } = this.after;
    let [left, top, end, foot] = [width, height, -1, -1];
    for (const edges of [this.changes.went, this.changes.came])
      for (let n = 0, y = 0; n < edges.length; n++) {
        while (edges[n]! >= (y + 1) * width) y++;
        const x = edges[n]! - y * width;
        if (!changed[grid.cellAt(x, y)]) continue;
        if (x < left) left = x;
        if (x > end) end = x;
        if (y < top) top = y;
        if (y > foot) foot = y;
      }
    return end < 0 ? null : { x: left, y: top, width: end - left + 1, height: foot - top + 1 };
  }
}

export const agrees = ({ verdicts }: Fit, cell: number): boolean => verdicts[cell]! >= VERDICT.plain;
