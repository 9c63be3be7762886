// Parts of the page that changed while it was captured: a picture that arrived late, a row under the pointer, a video.
import { CELL, Grid } from '../motion/grid.ts';
import {
  bottom,
  centre,
  contains,
  inflate,
  intersect,
  translate,
  union,
  type Rect,
} from '../pixels/geometry.ts';
import type { Piece } from './pieces.ts';
import { merged, SHADOW } from './scenery.ts';
import type { Sight } from './sight.ts';
import type { PlacedView } from './views.ts';

/** A change at the pane's edge that is lower than this share of it is a heading that has stuck there. */
const HEADING_SHARE = 0.25;

interface Change extends Piece {
  /** Without its margin, and without the edges that a fixed gradient makes come and go. */
  readonly core: Rect;
}

/** In the result. What either view had covered differs too, and is left out. */
function changesIn(sight: Sight, grid: Grid, view: PlacedView): Change[] {
  const before = sight.views[view.index - 1];
  if (!before || !view.isSure || !view.step) return [];
  const { pane, hasBackdrop } = sight.scenery;
  const [stark, filled] = [new Set(view.step.stark), view.step.filled];
  const placeOf = (cells: number[]): Rect => translate(grid.around(cells), 0, view.at);
  const cells = view.step[hasBackdrop ? 'failing' : 'differing'].filter((cell) => {
    const rect = placeOf([cell]);
    const around = { ...rect, y: rect.y - SHADOW, height: rect.height + 2 * SHADOW };
    return sight.showsAll(view, around) && sight.showsAll(before, around);
  });
  return grid.groups(cells, 2).flatMap((group) => {
    const sure = hasBackdrop ? group.filter((cell) => stark.has(cell)) : group;
    if (sure.length === 0) return [];
    const rect = placeOf(group);
    const margin = view.distance! > 0 ? rect.y - view.at - pane.y : view.at + bottom(pane) - bottom(rect);
    const isPicture = filled.some((block) => block.y > pane.y + CELL && intersect(block, grid.around(group)));
    if (!isPicture && margin < SHADOW + CELL && rect.height < HEADING_SHARE * pane.height) return [];
    return {
      rect: intersect(inflate(rect, CELL), translate(sight.frame, 0, view.at))!,
      view,
      core: placeOf(sure),
    };
  });
}

/** A change may go on under a float, where one of the two views did not see it. */
function withCovered(sight: Sight, { rect, view }: Piece): Rect {
  const covered = [view, sight.views[view.index - 1]!].flatMap(({ at }) =>
    sight.scenery.floats.map((float) => translate(inflate(float.rect, SHADOW + 2 * CELL), 0, at)),
  );
  const touched = covered.filter((each) => intersect(each, rect));
  return intersect(union([rect, ...touched]), sight.bounds)!;
}

/** What changed once is taken as it was afterwards. What keeps changing is taken from one view, so that it is not torn. */
export function settledPieces(sight: Sight): Piece[] {
  const grid = new Grid(sight.frame);
  const pieces = sight.views.flatMap((view) => changesIn(sight, grid, view));
  const restless = sight.views.flatMap((view) =>
    grid
      .groups(view.restless, 2)
      .map((group) => ({ rect: translate(grid.around(group), 0, view.at), isLively: true })),
  );
  const once = pieces.map(({ core }) => ({ rect: core, isLively: false }));
  const lively = merged([...once, ...restless], (a, b) => ({
    rect: union([a.rect, b.rect]),
    isLively: true,
  }));
  const whole = lively.flatMap(({ rect, isLively }) => {
    const around = isLively && intersect(inflate(rect, CELL), sight.bounds);
    if (!around) return [];
    const view = sight.views.findLast((each) => sight.showsAll(each, around));
    if (view) return { rect: around, view };
    const off = ({ at }: PlacedView): number =>
      Math.abs(at + centre(sight.scenery.pane).y - centre(around).y);
    return sight.since(
      sight.views.reduce((a, b) => (off(b) <= off(a) ? b : a)),
      around,
    );
  });
  // A picture that arrived right beside a video is not taken from the video's view. A plain part of the video is.
  const isInVideo = (block: Rect, view: PlacedView): boolean =>
    [
      ...restless.map(({ rect }) => rect),
      ...pieces.flatMap((piece) => (piece.view === view ? [] : piece.core)),
    ].some((rect) => contains(rect, translate(centre(block), 0, view.at)));
  const arrived = sight.views.flatMap((view) =>
    (view.isSure ? (view.step?.filled ?? []) : [])
      .filter((block) => !isInVideo(block, view))
      .map((rect) => ({ rect: translate(intersect(inflate(rect, CELL), sight.frame)!, 0, view.at), view }))
      .filter(
        ({ rect }) =>
          sight.showsAll(view, rect) &&
          pieces.some((piece) => piece.view === view && intersect(piece.rect, rect)),
      ),
  );
  return [
    ...pieces.flatMap((piece) => sight.since(piece.view, withCovered(sight, piece))),
    ...whole,
    ...arrived,
  ];
}
