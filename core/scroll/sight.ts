// Which view has the clearest sight of each part of the page.
import { bottom, centre, inflate, right, type Rect } from '../pixels/geometry.ts';
import type { Piece } from './pieces.ts';
import { SHADOW, type Fixture, type Scenery } from './scenery.ts';
import type { PlacedView } from './views.ts';

/** The clearance within a float: none, but better than that under a header, which hides the whole row. */
const COVERED = -0.5;

export class Sight {
  /** From the top of the page down. Of two at one place, the later comes first. */
  readonly ordered: readonly PlacedView[];
  readonly bounds: Rect;

  constructor(
    readonly views: readonly PlacedView[],
    readonly scenery: Scenery,
    readonly frame: Rect,
  ) {
    this.ordered = views.toSorted((a, b) => a.at - b.at || b.index - a.index);
    this.bounds = { ...frame, height: this.ordered.at(-1)!.at + frame.height };
  }

  /** Those that may cover some of the columns of `rect`. */
  floatsAcross(rect: Rect): Fixture[] {
    return this.scenery.floats.filter(
      (float) => float.rect.x - SHADOW < right(rect) && right(float.rect) + SHADOW > rect.x,
    );
  }

  /** How far a row of the result lies from all that could cover it in `view`. The ends keep their header and footer. */
  clearance(view: PlacedView, row: number, floats: readonly Fixture[]): number {
    const { pane } = this.scenery;
    const y = row - view.at;
    if (y < 0 || y >= this.frame.height) return -Infinity;
    const isLast = view.at + this.frame.height === this.bounds.height;
    let least = Math.min(
      view.at === 0 ? 2 * this.frame.height - y : y - pane.y,
      isLast ? this.frame.height + y : bottom(pane) - 1 - y,
    );
    for (const { rect, first, last } of floats)
      if (view.index >= first && view.index <= last)
        least = Math.min(least, Math.max(COVERED, rect.y - 1 - y, y - bottom(rect)));
    return least;
  }

  showsAll(view: PlacedView, rect: Rect): boolean {
    const floats = this.floatsAcross(rect);
    for (let row = rect.y; row < bottom(rect); row++) if (this.clearance(view, row, floats) < 0) return false;
    return true;
  }

  /** The last `rows` of the result, each part from the view that is furthest from covering it. */
  clearest(rows = Infinity): Piece[] {
    const height = Math.min(rows, this.bounds.height);
    const area = { ...this.bounds, y: this.bounds.height - height, height };
    const sides = this.scenery.floats.flatMap(({ rect }) => [
      inflate(rect, SHADOW).x,
      right(inflate(rect, SHADOW)),
    ]);
    const cuts = [
      ...new Set([0, this.frame.width, ...sides.filter((x) => x > 0 && x < this.frame.width)]),
    ].sort((a, b) => a - b);
    return cuts
      .slice(1)
      .flatMap((end, index) => this.clearestIn({ ...area, x: cuts[index]!, width: end - cuts[index]! }));
  }

  private clearestIn(strip: Rect): Piece[] {
    const { ordered, scenery, frame } = this;
    const floats = this.floatsAcross(strip);
    const [middle, travel] = [centre(scenery.pane).y, ordered.at(-1)!.at];
    // A fixed gradient shows once, and its middle row is drawn out.
    const rowAt = (y: number): number => Math.min(y, Math.max(middle, y - travel));
    const pieces: (Piece & { rect: { height: number } })[] = [];
    for (let row = strip.y, from = 0, to = 0; row < bottom(strip); row++) {
      while (ordered[from]!.at + frame.height <= row) from++;
      while (to < ordered.length && ordered[to]!.at <= row) to++;
      const ranked = ordered
        .slice(from, to)
        .map((view) => ({ view, clearance: this.clearance(view, row, floats) }))
        .sort((a, b) => b.clearance - a.clearance);
      const { view } = ranked[0]!;
      // Two views close together say too little about a gradient.
      const apart = Math.max(SHADOW, Math.abs(rowAt(row) - (row - view.at)) / 2);
      const second = ranked.find(
        (other) =>
          scenery.hasBackdrop && Math.abs(other.view.at - view.at) >= apart && other.clearance > SHADOW / 2,
      )?.view;
      const last = pieces.at(-1);
      if (last?.view === view && last.evened?.with === second) last.rect.height++;
      else
        pieces.push({
          rect: { ...strip, y: row, height: 1 },
          view,
          evened: second && { with: second, rowAt },
        });
    }
    return pieces;
  }
}
