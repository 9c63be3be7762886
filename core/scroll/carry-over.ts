import { isHiding, moved } from '../document/annotations.ts';
import type { Annotation } from '../document/document.ts';
import { footprint } from '../document/footprint.ts';
import { compose, placedBounds, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import { bottom, centre, containsRect, intersect, translate, union, type Rect } from '../pixels/geometry.ts';
import { repeatsOf, rowsShowing } from './find-again.ts';
import type { JoinedPage } from './page.ts';
import type { Band } from './step.ts';
import { upright, uprightRect } from './upright.ts';

/** Rows of the frozen screen that moved together, and how far down the page they lie. */
interface Zone extends Band {
  readonly shift: number;
}

export interface CarriedOver {
  readonly annotations: Annotation[];
  /** What a box hid has changed, so only its place could be covered. */
  readonly isUnsure: boolean;
}

/** Of a box's edges. On something fixed, the page behind it differs from frame to frame; elsewhere, lines look alike. */
const REPEATED_SHARE = { fixed: 0.4, elsewhere: 0.98 };

/** A fixed header stays at the top and a fixed footer goes to the bottom. All else is where it scrolled to. */
function zonesOf({ pane, travel }: JoinedPage, height: number, shift: number): Zone[] {
  const [top, end] = [Math.max(0, pane.y), Math.min(height, bottom(pane))];
  return [
    { top: -Infinity, bottom: 0, shift },
    { top: 0, bottom: top, shift: 0 },
    { top, bottom: end, shift },
    { top: end, bottom: height, shift: travel },
    { top: height, bottom: Infinity, shift },
  ];
}

/** One piece for each run of zones that moved alike. */
function piecesOf(box: Rect, zones: readonly Zone[]): Rect[] {
  const pieces: Rect[] = [];
  for (const zone of zones) {
    const [top, end] = [Math.max(box.y, zone.top), Math.min(bottom(box), zone.bottom)];
    if (top >= end) continue;
    const piece = { ...box, y: top + zone.shift, height: end - top };
    const last = pieces.at(-1);
    pieces.push(last && bottom(last) === piece.y ? union([pieces.pop()!, piece]) : piece);
  }
  return pieces;
}

/**
 * The annotations of a frozen `desktop`, moved onto `picture`, which `page` made of frames of `area`. The page had
 * scrolled on by `since` when the first was taken. A mark goes where its place went. A box also covers its content
 * wherever else that shows.
 */
export function carryOver(
  desktop: readonly PlacedBitmap[],
  drawn: readonly Annotation[],
  area: Rect,
  { page, picture, since }: { page: JoinedPage; picture: Bitmap; since: number },
): CarriedOver {
  if (drawn.length === 0) return { annotations: [], isUnsure: false };
  const { axis, slices } = page;
  const turned = (rect: Rect): Rect => uprightRect(axis, rect);
  const frame = turned({ ...area, x: 0, y: 0 });
  const result = upright(axis, picture);
  const screens = turned(translate(union(desktop.map(placedBounds)), -area.x, -area.y));
  const shift = page.firstAt - since;
  const zones = zonesOf(page, frame.height, shift);
  const contentOf = (rect: Rect): PlacedBitmap => ({
    origin: rect,
    bitmap: upright(axis, compose(desktop, translate(turned(rect), area.x, area.y))),
  });
  let isUnsure = false;

  function placesOf(rect: Rect): Rect[] {
    // What lies above or below the area may scroll into it.
    const box = intersect(rect, { ...screens, x: 0, width: frame.width });
    if (!box) return [];
    const content = contentOf(box);
    const isInArea = intersect(box, frame) !== null;
    const rows = rowsShowing(
      content,
      result,
      page.joins.map(({ at }) => at),
    );
    const repeats = [
      ...repeatsOf(content, result, slices, REPEATED_SHARE.elsewhere),
      ...page.fixed
        .flatMap((fixed) => intersect(fixed, box) ?? [])
        .flatMap((part) => repeatsOf(contentOf(part), result, slices, REPEATED_SHARE.fixed)),
    ];
    const isMissing = rows?.length === 0 && repeats.length === 0;
    isUnsure ||= isInArea && isMissing;
    // Frames that reach past the area have shown where that went too.
    const isKnown = isInArea || intersect(box, page.pane) !== null;
    const found = [
      ...(isKnown ? piecesOf(box, zones) : []),
      ...(isKnown && isMissing ? [translate(box, 0, shift)] : []),
      ...(rows ?? []).map((y) => ({ ...box, y })),
      ...repeats,
    ];
    return found.filter(
      (place, index) =>
        intersect(place, { ...frame, height: result.height }) &&
        !found.slice(0, index).some((other) => containsRect(other, place)),
    );
  }

  const annotations = drawn.flatMap((each, index): Annotation[] => {
    const annotation = moved(each, -area.x, -area.y);
    if (isHiding(annotation))
      return placesOf(turned(annotation.rect)).map((rect, place) => ({
        ...annotation,
        id: `carried ${index} ${place}`,
        rect: turned(rect),
      }));
    const shown = intersect(footprint(annotation), turned(frame));
    if (!shown) return [];
    // An arrow belongs to what it points at.
    const along = (annotation.kind === 'arrow' ? annotation.to : centre(shown))[axis];
    const by = zones.find((zone) => along < zone.bottom)!.shift;
    return [axis === 'y' ? moved(annotation, 0, by) : moved(annotation, by, 0)];
  });
  return { annotations, isUnsure };
}
