import { intersect, type Rect, type Size } from '../pixels/geometry.ts';

/** The side of a cell, in pixels: about a line of text. */
export const CELL = 16;

/** A frame cut into cells, which are counted row by row. A mask has one byte for each. */
export class Grid {
  readonly columns: number;
  readonly rows: number;
  readonly count: number;
  readonly bounds: Rect;

  constructor({ width, height }: Size) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.count = this.columns * this.rows;
    this.bounds = { x: 0, y: 0, width, height };
  }

  cellAt(x: number, y: number): number {
    return (y >> 4) * this.columns + (x >> 4);
  }

  /** The cell of the pixel with that index. */
  cellOf(pixel: number): number {
    const y = (pixel / this.bounds.width) | 0;
    return this.cellAt(pixel - y * this.bounds.width, y);
  }

  rowOf(cell: number): number {
    return Math.floor(cell / this.columns);
  }

  where(test: (cell: number) => unknown): number[] {
    const cells: number[] = [];
    for (let cell = 0; cell < this.count; cell++) if (test(cell)) cells.push(cell);
    return cells;
  }

  /** The pixels of the smallest block that holds `cells`, of which there must be one. */
  around(cells: readonly number[]): Rect {
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
    for (const cell of cells) {
      left = Math.min(left, cell % this.columns);
      right = Math.max(right, (cell % this.columns) + 1);
      top = Math.min(top, this.rowOf(cell));
      bottom = Math.max(bottom, this.rowOf(cell) + 1);
    }
    const block = {
      x: left * CELL,
      y: top * CELL,
      width: (right - left) * CELL,
      height: (bottom - top) * CELL,
    };
    return intersect(block, this.bounds)!;
  }

  /** `cells` in groups, in each of which every cell is within `reach` cells of another. */
  groups(cells: readonly number[], reach = 1): number[][] {
    const left = new Uint8Array(this.count);
    for (const cell of cells) left[cell] = 1;
    const groups: number[][] = [];
    for (const seed of cells) {
      if (!left[seed]) continue;
      const group = [seed];
      left[seed] = 0;
      for (const cell of group) {
        const [column, row] = [cell % this.columns, this.rowOf(cell)];
        for (let y = Math.max(0, row - reach); y <= Math.min(this.rows - 1, row + reach); y++)
          for (let x = Math.max(0, column - reach); x <= Math.min(this.columns - 1, column + reach); x++) {
            const near = y * this.columns + x;
            if (left[near]) group.push(near);
            left[near] = 0;
          }
      }
      groups.push(group);
    }
    return groups;
  }
}
