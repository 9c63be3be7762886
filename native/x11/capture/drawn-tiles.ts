import { bottom, intersect, right, union, type Rect, type Size } from '../../../core/pixels/geometry.ts';

const TILE = { width: 64, height: 16 };

/** When each part of a picture was last drawn on. Moments count up from 1, and at first all of it is new. */
export class DrawnTiles {
  private readonly whole: Rect;
  private readonly columns: number;
  private readonly moments: Float64Array;
  private now = 1;

  constructor({ width, height }: Size) {
    this.whole = { x: 0, y: 0, width, height };
    this.columns = Math.ceil(width / TILE.width);
    this.moments = new Float64Array(this.columns * Math.ceil(height / TILE.height)).fill(this.now);
  }

  add(drawn = this.whole): void {
    const part = intersect(drawn, this.whole);
    if (!part) return;
    const [from, to] = [Math.floor(part.x / TILE.width), Math.ceil(right(part) / TILE.width)];
    for (let row = Math.floor(part.y / TILE.height); row * TILE.height < bottom(part); row++)
      this.moments.fill(this.now, row * this.columns + from, row * this.columns + to);
  }

  /** A moment after all that has been added, and before all that will be. */
  moment(): number {
    return this.now++;
  }

  /** Boxes around what was added after `moment`, from the top down. No two share a row. */
  since(moment: number): Rect[] {
    const parts: Rect[] = [];
    for (let start = 0, y = 0; start < this.moments.length; start += this.columns, y += TILE.height) {
      let [from, to] = [0, this.columns];
      while (from < to && this.moments[start + from]! <= moment) from++;
      while (from < to && this.moments[start + to - 1]! <= moment) to--;
      if (from === to) continue;
      const part = { x: from * TILE.width, y, width: (to - from) * TILE.width, height: TILE.height };
      const joinsLast = parts.length > 0 && bottom(parts.at(-1)!) === y;
      parts.push(joinsLast ? union([parts.pop()!, part]) : part);
    }
    return parts.map((part) => intersect(part, this.whole)!);
  }
}
