import type { Axis } from '../motion/frame.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import { centre, contains, intersect, translate, type Rect, type Size } from '../pixels/geometry.ts';
import { Backdrop } from './backdrop.ts';
import { settledPieces } from './changes.ts';
import { floatPieces, sideBarPieces, viewsShowing, withAllViews, type Source } from './fixtures.ts';
import { paintPieces, type Piece } from './pieces.ts';
import type { Fixture, Scenery } from './scenery.ts';
import { Sight } from './sight.ts';
import { upright, uprightRect } from './upright.ts';
import { layOut, type UncertainJoin, type View } from './views.ts';

/** A part of the result that came from one frame, which lay `shift` rows down it. */
export interface Slice {
  readonly rect: Rect;
  readonly shift: number;
}

/** The picture that a set of views makes. Places count from the selection's corner; all but the picture's are upright. */
export class JoinedPage {
  readonly size: Size;
  readonly joins: readonly UncertainJoin[];
  /** The part of a frame that scrolls. */
  readonly pane: Rect;
  /** The side bars and floats of a frame. */
  readonly fixed: readonly Rect[];
  /** How far down the result the first frame lies, and the lowest. */
  readonly firstAt: number;
  readonly travel: number;
  /** Something fixed hid a part of the page in every frame, and so shows more than once. */
  readonly isPartlyCovered: boolean;
  private readonly pieces: readonly Piece[];

  /** A `rough` one is quick to make. It has only its end, twice as long as it is wide, and may lack what floats. */
  constructor(
    readonly axis: Axis,
    views: readonly View[],
    seen: Scenery,
    frame: Rect,
    private readonly source: Source,
    { rough = false } = {},
  ) {
    const { selection } = source;
    const { pane, sideBars } = seen;
    const { placed, joins } = layOut(views, pane.height);
    const floats = rough ? seen.floats : seen.floats.map((float) => withAllViews(float, placed, source));
    const sight = new Sight(placed, { ...seen, floats }, frame);
    this.firstAt = placed[0]!.at;
    this.travel = sight.bounds.height - frame.height;
    const { width, height } = uprightRect(axis, { ...selection, height: selection.height + this.travel });
    this.size = { width, height };
    this.pane = this.fromSelection(pane);
    this.fixed = [...sideBars, ...floats].map(({ rect }) => this.fromSelection(rect));
    this.joins = joins
      .map((join) => ({ ...join, at: join.at + this.pane.y }))
      .filter(({ at }) => at > 0 && at < selection.height + this.travel);

    const top = rough ? Math.max(0, this.travel - 2 * frame.width) : 0;
    const clearest = sight.clearest({ ...sight.bounds, y: top, height: sight.bounds.height - top });
    const loose = floats.filter((float) => !sideBars.some(({ rect }) => contains(rect, centre(float.rect))));
    const inColumns = loose.filter(({ rect }) =>
      intersect(rect, { ...selection, y: 0, height: frame.height }),
    );
    // Lines that are nearly alike can seem to stand still for one step, if that is a whole number of them.
    const isProven = ({ rect }: Fixture): boolean =>
      views.length < 4 || seen.floats.some((float) => float.rect === rect && float.last - float.first > 1);
    this.isPartlyCovered = inColumns.filter(isProven).some((float) => {
      const places = viewsShowing(float, clearest).map(({ at }) => at);
      return intersect(float.rect, pane) && Math.max(...places) - Math.min(...places) > float.rect.height;
    });
    const backdrop = seen.hasBackdrop && !rough ? new Backdrop(sight, source.pixels) : undefined;
    const evened = (pieces: Piece[], isSteady = false): Piece[] =>
      backdrop
        ? pieces.map((piece) => ({
            ...piece,
            retouch: (bytes, line) => backdrop.even(bytes, line, piece.view, isSteady),
          }))
        : pieces;
    const page = [...evened(clearest, true), ...(rough ? [] : evened(settledPieces(sight)))];
    this.pieces = [
      ...page,
      ...(rough ? [] : evened(inColumns.flatMap((float) => floatPieces(sight, float, page, source)))),
      ...sideBars.flatMap((bar) => sideBarPieces(sight, bar, source)),
    ];
  }

  get slices(): Slice[] {
    return this.pieces.map(({ rect, view }) => ({ rect: this.fromSelection(rect), shift: view.at }));
  }

  picture(area: Rect = { x: 0, y: 0, ...this.size }): Bitmap {
    const { selection, pixels } = this.source;
    const part = translate(uprightRect(this.axis, area), selection.x, selection.y);
    return upright(this.axis, paintPieces(this.pieces, part, pixels));
  }

  private fromSelection(rect: Rect): Rect {
    return translate(rect, -this.source.selection.x, -this.source.selection.y);
  }
}
