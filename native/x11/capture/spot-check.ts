import { bottom, intersect, right, sameRect, translate, type Rect } from '../../../core/pixels/geometry.ts';
import { X11, type Connection } from '../protocol/index.ts';
import type { DrawnTiles } from './drawn-tiles.ts';

const ROWS = 24;

/** A driver may put OpenGL or video on the screen past the server's account of damage. A few rows show if it does. */
export class SpotCheck {
  private last: { part: Rect; moment: number; rows: (Uint8Array | null)[] } | undefined;

  /** `takeDamage` adds to `tiles` all that the server has drawn so far. */
  constructor(
    private readonly x: Connection,
    private readonly area: Rect,
    private readonly tiles: DrawnTiles,
    private readonly takeDamage: () => void,
  ) {}

  /** Since the last call. */
  findsUntoldChange(screen: Rect): boolean {
    const { x, area, last, tiles } = this;
    const part = intersect(area, screen);
    if (!part) return false;
    const ys = Array.from(
      { length: ROWS },
      (_, row) => part.y + Math.floor(((row + 0.5) * part.height) / ROWS),
    );
    // What was drawn before these rows are read must not excuse a change after that.
    this.takeDamage();
    const moment = tiles.moment();
    const rows = x.askEach(ys.map((y) => X11.getImage(x.root, { ...part, y, height: 1 })));
    this.takeDamage();
    this.last = { part, moment, rows };
    if (!last || !sameRect(last.part, part)) return false;

    const told = tiles.since(last.moment).map((each) => translate(each, area.x, area.y));
    const offset = (column: number): number => (Math.max(0, column - part.x) * x.rootFormat.bitsPerPixel) / 8;
    return ys.some((y, index) => {
      const [before, now] = [last.rows[index], rows[index]];
      if (!before || !now) return false;
      const differ = (from: number, to: number): boolean =>
        Buffer.compare(before.subarray(offset(from), offset(to)), now.subarray(offset(from), offset(to))) !==
        0;
      const drawn = told.find((each) => each.y <= y && y < bottom(each));
      return drawn
        ? differ(part.x, drawn.x) || differ(right(drawn), right(part))
        : differ(part.x, right(part));
    });
  }
}
