// Parts of the page that changed while it was captured: a picture that arrived late, a row under the pointer, a video.
import { CELL, Grid } from '../motion/grid.ts';
import { bottom, inflate, intersect, translate, union, type Rect } from '../pixels/geometry.ts';
import type { Piece } from './pieces.ts';
import { merged, SHADOW } from './scenery.ts';
import type { Sight } from './sight.ts';
import type { PlacedView } from './views.ts';

/** A change at the pane's edge that is lower than this share of it is a heading that has stuck there. */
const HEADING_SHARE = 0.25;

/** In the result. What either view had covered differs too, and is left out. */
function changesIn(sight: Sight, grid: Grid, view: PlacedView): Rect[] {
  const before = sight.views[view.index - 1];
  if (!before || !view.isSure || !view.step) return [];
  const { pane, hasBackdrop } = sight.scenery;
  const placeOf = (cells: number[]): Rect => translate(grid.around(cells), 0, view.at);
  const cells = view.step[hasBackdrop ? 'stark' : 'differing'].filter((cell) => {
    const rect = placeOf([cell]);
    const around = { ...rect, y: rect.y - SHADOW, height: rect.height + 2 * SHADOW };
    return sight.showsAll(view, around) && sight.showsAll(before, around);
  });
  return grid.groups(cells, 2).flatMap((group) => {
    const rect = placeOf(group);
    const margin = view.distance! > 0 ? rect.y - view.at - pane.y : view.at + bottom(pane) - bottom(rect);
    if (margin < SHADOW + CELL && rect.height < HEADING_SHARE * pane.height) return [];
    return intersect(inflate(rect, CELL), translate(sight.frame, 0, view.at)) ?? [];
  });
}

/** The box around a change may take in a float. There a later view shows, or else the clearest. */
function uncovered(sight: Sight, { rect, view }: Piece, clearest: readonly Piece[]): Piece[] {
  return sight.floatsAcross(rect).flatMap((float) => {
    const covered = intersect(translate(inflate(float.rect, SHADOW), 0, view.at), rect);
    if (!covered || view.index < float.first || view.index > float.last) return [];
    const later = sight.views.slice(view.index + 1).find((each) => sight.showsAll(each, covered));
    if (later) return { rect: covered, view: later };
    return clearest.flatMap((piece) => {
      const part = intersect(piece.rect, covered);
      return part ? { ...piece, rect: part } : [];
    });
  });
}

/** What changed once is taken as it was afterwards. What keeps changing is taken from one view, so that it is not torn. */
export function settledPieces(sight: Sight, clearest: readonly Piece[]): Piece[] {
  const grid = new Grid(sight.frame);
  const pieces = sight.views.flatMap((view) => changesIn(sight, grid, view).map((rect) => ({ rect, view })));
  const restless = sight.views.flatMap((view) =>
    grid
      .groups(view.restless, 2)
      .map((group) => ({ rect: translate(grid.around(group), 0, view.at), isLively: true })),
  );
  const once = pieces.map(({ rect }) => ({ rect: inflate(rect, -CELL), isLively: false }));
  const lively = merged([...once, ...restless], (a, b) => ({
    rect: union([a.rect, b.rect]),
    isLively: true,
  }));
  const whole = lively.flatMap(({ rect, isLively }) => {
    const around = isLively && intersect(inflate(rect, CELL), sight.bounds);
    const view = around && sight.views.findLast((each) => sight.showsAll(each, around));
    return view ? { rect: around, view } : [];
  });
  // A picture that arrived right beside a video is not taken from the video's view.
  const arrived = sight.views.flatMap((view) =>
    (view.isSure ? (view.step?.filled ?? []) : [])
      .map((rect) => ({ rect: translate(intersect(inflate(rect, CELL), sight.frame)!, 0, view.at), view }))
      .filter(
        ({ rect }) =>
          sight.showsAll(view, rect) &&
          pieces.some((piece) => piece.view === view && intersect(piece.rect, rect)),
      ),
  );
  return [...pieces.flatMap((piece) => [piece, ...uncovered(sight, piece, clearest)]), ...whole, ...arrived];
}
