import { isHiding, moved } from '../document/annotations.ts';
import type { Annotation, AnnotationOf } from '../document/document.ts';
import { footprint } from '../document/footprint.ts';
import { compose, placedBounds, toRgba, type Bitmap, type PlacedBitmap } from '../pixels/bitmap.ts';
import { bottom, centre, containsRect, intersect, translate, union, type Rect } from '../pixels/geometry.ts';
import { cellsOf, type Band } from './cells.ts';
import { repeatsOf, rowsShowing } from './find-again.ts';
import { matchFrames } from './match.ts';
import type { ScrollStitcher } from './stitcher.ts';

/** Rows of the frozen screen that moved together, and how far down the page they lie. */
interface Zone extends Band {
  readonly shift: number;
}

export interface CarriedOver {
  readonly annotations: Annotation[];
  /** What a box hid has changed, so only its place could be covered. */
  readonly isUnsure: boolean;
}

/** Screenshots and streams differ in this on Wayland. Swapping red and blue is its own reverse. */
const inLayoutOf = ({ layout }: Bitmap, bitmap: Bitmap): Bitmap =>
  bitmap.layout === layout ? bitmap : { ...toRgba({ ...bitmap, layout: 'bgrx' }), layout };

/** A fixed header stays at the top and a fixed footer goes to the bottom. All else is where it scrolled to. */
function zonesOf(frozen: Bitmap, stitcher: ScrollStitcher): Zone[] {
  const { height } = frozen;
  // The page may have moved on while the screen was frozen.
  const since = matchFrames(cellsOf(frozen), cellsOf(stitcher.first));
  const hasMoved = since.kind === 'moved';
  const band = stitcher.moving ?? (hasMoved ? since.band : { top: 0, bottom: height });
  const shift = stitcher.firstAt - (hasMoved ? since.offset : 0);
  return [
    { top: -Infinity, bottom: 0, shift },
    { top: 0, bottom: band.top, shift: 0 },
    { ...band, shift },
    { top: band.bottom, bottom: height, shift: stitcher.height - height },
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
 * The annotations of a frozen `desktop`, moved onto `page`, which `stitcher` joined from frames of `area`. A mark goes
 * where its place went. A box also covers its content wherever else that shows.
 */
export function carryOver(
  desktop: readonly PlacedBitmap[],
  drawn: readonly Annotation[],
  area: Rect,
  stitcher: ScrollStitcher,
  page: Bitmap,
): CarriedOver {
  if (drawn.length === 0) return { annotations: [], isUnsure: false };
  const frame = { x: 0, y: 0, width: area.width, height: area.height };
  const whole = { ...frame, height: page.height };
  const frozen = (rect: Rect): Bitmap => inLayoutOf(page, compose(desktop, translate(rect, area.x, area.y)));
  const screens = translate(union(desktop.map(placedBounds)), -area.x, -area.y);
  const [zones, { slices }] = [zonesOf(frozen(frame), stitcher), stitcher];
  let isUnsure = false;

  function placesOf({ rect }: AnnotationOf<'redact' | 'erase'>): Rect[] {
    // What lies above or below the area may scroll into it.
    const box = intersect(rect, { ...screens, x: 0, width: area.width });
    if (!box) return [];
    const content = { origin: box, bitmap: frozen(box) };
    const isInArea = intersect(box, frame) !== null;
    const rows = rowsShowing(content, page);
    const repeats = isInArea ? repeatsOf(content, page, slices) : [];
    isUnsure ||= isInArea && rows?.length === 0 && repeats.length === 0;
    const found = [
      ...(isInArea ? piecesOf(box, zones) : []),
      ...(rows ?? []).map((y) => ({ ...box, y })),
      ...repeats,
    ];
    return found.filter(
      (place, index) =>
        intersect(place, whole) && !found.slice(0, index).some((other) => containsRect(other, place)),
    );
  }

  const annotations = drawn.flatMap((each, index): Annotation[] => {
    const annotation = moved(each, -area.x, -area.y);
    if (isHiding(annotation))
      return placesOf(annotation).map((rect, place) => ({
        ...annotation,
        id: `carried ${index} ${place}`,
        rect,
      }));
    const shown = intersect(footprint(annotation), frame);
    if (!shown) return [];
    // An arrow belongs to what it points at.
    const { y } = annotation.kind === 'arrow' ? annotation.to : centre(shown);
    return [moved(annotation, 0, zones.find((zone) => y < zone.bottom)!.shift)];
  });
  return { annotations, isUnsure };
}
