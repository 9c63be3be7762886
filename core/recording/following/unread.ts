import { CELL, type Grid } from '../../motion/grid.ts';
import { contains, translate, type Point, type Rect } from '../../pixels/geometry.ts';
import { FATE, unpack, type Side } from './step.ts';

/** What is no larger than this, and stays in its place no longer, may be the pointer on its way, or a spinner. */
export const POINTER = { cells: 3, seconds: 0.1 };
/** What has rested this long is read, since it might fade too gently for its going to be noticed. */
const REST_SECONDS = 1;

interface Speck extends Point {
  readonly since: number;
}

/**
 * The content that has come into view and has not been read. It is carried along as it moves, and is due at the last
 * frame that shows it whole. So nothing is missed, and a page that scrolls is read once a screen, not once a frame.
 */
export class Unread {
  private specks: Speck[] = [];

  constructor(private readonly grid: Grid) {}

  get isEmpty(): boolean {
    return this.specks.length === 0;
  }

  /** `cells` are new at `time`. */
  add(cells: readonly number[], time: number): void {
    const { grid } = this;
    const isNew = new Set(cells);
    this.specks = this.specks.filter(({ x, y }) => !isNew.has(grid.cellAt(x, y)));
    for (const cell of cells) this.specks.push({ ...this.middleOf(cell), since: time });
  }

  /** Whether the frame that `forward` leaves at `time` has to be read. `losesWord` judges what is brief and small. */
  isDue(forward: Side, time: number, losesWord: (rect: Rect) => boolean): boolean {
    if (this.isEmpty) return false;
    const fates = unpack(forward.fates, this.grid);
    const lost = this.specks.filter(({ x, y }) => fates[this.grid.cellAt(x, y)] === FATE.changed);
    if (lost.some(({ since }) => time - since >= POINTER.seconds) || this.isMoreThanPointers(lost))
      return true;
    return this.hasRested(time) || this.groupsOf(lost).some(losesWord);
  }

  hasRested(time: number): boolean {
    return this.isMoreThanPointers(this.specks.filter(({ since }) => time - since >= REST_SECONDS));
  }

  carry({ fates: packed, moves }: Side, time: number): void {
    const { grid } = this;
    const fates = unpack(packed, grid);
    this.specks = this.specks.flatMap((speck) => {
      const fate = fates[grid.cellAt(speck.x, speck.y)]!;
      // The middle of a cell can come to lie beside the ink that it stands for.
      const move =
        fate === FATE.blank ? moves.find(({ area }) => contains(area, speck)) : moves[fate - FATE.moved];
      if (!move) return speck;
      const moved = {
        ...translate(speck, move.shift.x, move.shift.y),
        since: Math.max(speck.since, time - POINTER.seconds),
      };
      return contains(grid.bounds, moved) ? moved : [];
    });
  }

  /** A mask of the cells that are unread, or next to one. All is then read. */
  take(): Uint8Array {
    const { grid } = this;
    const mask = new Uint8Array(grid.count);
    for (const { x, y } of this.specks.splice(0))
      for (const down of [-CELL, 0, CELL])
        for (const across of [-CELL, 0, CELL])
          if (contains(grid.bounds, { x: x + across, y: y + down }))
            mask[grid.cellAt(x + across, y + down)] = 1;
    return mask;
  }

  private middleOf(cell: number): Point {
    const { x, y, width, height } = this.grid.around([cell]);
    return { x: x + (width >> 1), y: y + (height >> 1) };
  }

  private groupsOf(specks: readonly Speck[]): Rect[] {
    const { grid } = this;
    if (specks.length === 0) return [];
    return grid.groups(specks.map(({ x, y }) => grid.cellAt(x, y))).map((group) => grid.around(group));
  }

  private isMoreThanPointers(specks: readonly Speck[]): boolean {
    return this.groupsOf(specks).some(({ width, height }) => Math.max(width, height) > POINTER.cells * CELL);
  }
}
