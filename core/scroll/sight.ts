// Which view has the clearest sight of each part of the page.
import { bottom, inflate, right, type Rect } from '../pixels/geometry.ts';
import type { Piece } from './pieces.ts';
import { SHADOW, type Fixture, type Scenery } from './scenery.ts';
import type { PlacedView } from './views.ts';

/** The clearance within a float: none, but better than that under a header, which hides the whole row. */
const COVERED = -0.5;

type Score = (view: PlacedView, clearance: number) => number;

/** Those that were left upwards and then passed again. */
function revisitedAmong(views: readonly PlacedView[]): Set<PlacedView> {
  const revisited = new Set<PlacedView>();
  // `reached` rises from first to last, so each view enters and leaves it once.
  const [reached, left]: [PlacedView[], PlacedView[]] = [[], []];
  for (const view of views) {
    while (reached.length > 0 && reached.at(-1)!.at > view.at) left.push(reached.pop()!);
    while (left.length > 0 && left.at(-1)!.at <= view.at) revisited.add(left.pop()!);
    reached.push(view);
  }
  return revisited;
}

export class Sight {
  /** From the top of the page down. Of two at one place, the later comes first. */
  readonly ordered: readonly PlacedView[];
  readonly bounds: Rect;
  /** No step compared what was out of sight meanwhile, so a later view may differ from these. */
  private readonly revisited: ReadonlySet<PlacedView>;

  constructor(
    readonly views: readonly PlacedView[],
    readonly scenery: Scenery,
    readonly frame: Rect,
  ) {
    this.ordered = views.toSorted((a, b) => a.at - b.at || b.index - a.index);
    this.bounds = { ...frame, height: this.ordered.at(-1)!.at + frame.height };
    this.revisited = revisitedAmong(views);
  }

  /** Those that may cover some of the columns of `rect`. */
  floatsAcross(rect: Rect): Fixture[] {
    return this.scenery.floats.filter(
      (float) => float.rect.x - SHADOW < right(rect) && right(float.rect) + SHADOW > rect.x,
    );
  }

  /** Those that show a `line` of the result with no shadow on it, the nearest to `view` first. */
  alsoShowing(line: Rect, view: PlacedView): PlacedView[] {
    const floats = this.floatsAcross(line);
    return this.ordered
      .filter((other) => other !== view && this.clearance(other, line, floats) >= SHADOW)
      .sort((a, b) => Math.abs(a.at - view.at) - Math.abs(b.at - view.at));
  }

  showsAll(view: PlacedView, rect: Rect): boolean {
    const floats = this.floatsAcross(rect);
    const wide = { ...inflate(rect, SHADOW), height: 1 };
    for (let y = rect.y; y < bottom(rect); y++)
      if (this.clearance(view, { ...wide, y }, floats) < 0) return false;
    return true;
  }

  /** `area` of the result, each part from the view that is furthest from covering it. */
  clearest(area: Rect): Piece[] {
    return this.choose(area, (view, clearance) =>
      this.revisited.has(view) ? Math.min(clearance, SHADOW) : clearance,
    );
  }

  /** The same for an area that has just changed in `view`. It is taken from that where it can be, or a later one, or the latest before. */
  since(view: PlacedView, area: Rect): Piece[] {
    const enough = ({ index }: PlacedView): number =>
      index < view.index ? SHADOW / 3 + index / view.index : index > view.index ? SHADOW : SHADOW + 1;
    return this.choose(area, (other, clearance) => Math.min(clearance, enough(other)));
  }

  private choose(area: Rect, score: Score): Piece[] {
    const sides = this.scenery.floats.flatMap(({ rect }) =>
      [0, SHADOW / 2, SHADOW].flatMap((margin) => [rect.x - margin, right(rect) + margin]),
    );
    const cuts = [...new Set([area.x, right(area), ...sides.filter((x) => x > area.x && x < right(area))])];
    return cuts
      .sort((a, b) => a - b)
      .slice(1)
      .flatMap((end, index) => this.chooseIn({ ...area, x: cuts[index]!, width: end - cuts[index]! }, score));
  }

  private chooseIn(strip: Rect, score: Score): Piece[] {
    const { ordered, frame } = this;
    const floats = this.floatsAcross(strip);
    const pieces: (Piece & { rect: { height: number } })[] = [];
    for (let y = strip.y, from = 0; y < bottom(strip); y++) {
      while (ordered[from]!.at + frame.height <= y) from++;
      const line = { ...strip, y, height: 1 };
      let [view, best] = [ordered[from]!, -Infinity];
      for (let index = from; ordered[index] && ordered[index]!.at <= y; index++) {
        const own = score(ordered[index]!, this.clearance(ordered[index]!, line, floats));
        if (own > best) [view, best] = [ordered[index]!, own];
      }
      const last = pieces.at(-1);
      if (last?.view === view) last.rect.height++;
      else pieces.push({ rect: line, view });
    }
    return pieces;
  }

  /** How far a `line` of the result lies from all that could cover it in `view`. The ends keep their header and footer. */
  private clearance(view: PlacedView, line: Rect, floats: readonly Fixture[]): number {
    const { pane } = this.scenery;
    const y = line.y - view.at;
    if (y < 0 || y >= this.frame.height) return -Infinity;
    const isLast = view.at + this.frame.height === this.bounds.height;
    let least = Math.min(
      view.at === 0 ? 2 * this.frame.height - y : y - pane.y,
      isLast ? this.frame.height + y : bottom(pane) - 1 - y,
    );
    for (const { rect, first, last } of floats) {
      if (view.index < first || view.index > last) continue;
      const beside = Math.max(rect.x - right(line), line.x - right(rect));
      const apart = Math.max(COVERED, rect.y - 1 - y, y - bottom(rect));
      least = Math.min(least, beside < 0 ? apart : Math.hypot(beside + 1, Math.max(0, apart)));
    }
    return least;
  }
}
