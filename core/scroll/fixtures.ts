// Whatever is fixed shows once: a side bar is stretched where it is plain, and a float lies where it hides nothing.
import { crop, pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import {
  bottom,
  centre,
  clamp,
  inflate,
  intersect,
  translate,
  union,
  type Rect,
} from '../pixels/geometry.ts';
import { differ, isEdgeRow, paintPieces, type Piece } from './pieces.ts';
import { longestOf, runsOf, SHADOW, type Fixture } from './scenery.ts';
import type { Sight } from './sight.ts';
import type { PlacedView, ViewPixels } from './views.ts';

export interface Source {
  readonly pixels: ViewPixels;
  readonly noise: number;
  /** The part of the frame that the user chose. Nothing fixed shows from outside it. */
  readonly selection: Rect;
}

/** Of a float's own pixels, the share that shows it to be in a view. Its shadow differs with what lies under it. */
const PRESENT_SHARE = 0.6;
/** Colours this close are the same paper, in a gradient or a shadow. */
const PAPER = 6;

/** With the views before and after those in which it was seen to stand still, as long as they show it too. */
export function withAllViews(
  float: Fixture,
  views: readonly PlacedView[],
  { pixels, noise }: Source,
): Fixture {
  const wordsIn = (index: number): Uint32Array => pixelWords(crop(pixels.of(views[index]!), float.rect));
  const [first, last] = [wordsIn(float.first), wordsIn(float.last)];
  const paper = first[0]!;
  const own = [...first.keys()].filter(
    (i) => !differ(first[i]!, last[i]!, 2 * noise) && differ(first[i]!, paper, PAPER + 2 * noise),
  );
  function isIn(index: number): boolean {
    if (!views[index] || own.length === 0) return false;
    const words = wordsIn(index);
    return own.filter((i) => !differ(words[i]!, first[i]!, 2 * noise)).length >= PRESENT_SHARE * own.length;
  }
  const range = { ...float };
  while (isIn(range.first - 1)) range.first--;
  while (isIn(range.last + 1)) range.last++;
  return range;
}

/** The rows that the thumb passed over get the bare track. */
function trackPieces(sight: Sight, bar: Rect): Piece[] {
  const seen = sight.views.filter(({ step }) => step?.thumb && intersect(step.thumb.swept, bar));
  if (seen.length === 0) return [];
  const swept = inflate(union(seen.map(({ step }) => step!.thumb!.swept)), 2);
  const rect = intersect(
    { ...swept, height: swept.height + sight.ordered.at(-1)!.at },
    { ...bar, height: sight.bounds.height },
  );
  const view = seen.reduce((a, b) => (Math.abs(b.step!.thumb!.by) > Math.abs(a.step!.thumb!.by) ? b : a));
  return rect ? [{ rect, view, row: view.step!.thumb!.trackRow }] : [];
}

export function sideBarPieces(sight: Sight, bar: Fixture, { pixels, noise, selection }: Source): Piece[] {
  const { ordered, frame, scenery } = sight;
  const stuck = ordered.filter(({ index }) => index >= bar.first && index <= bar.last);
  const [top, end] = [stuck[0]!, stuck.at(-1)!];
  const rows = intersect({ ...scenery.pane, x: 0, width: frame.width }, selection) ?? selection;
  const bitmap = pixels.of(top);
  const isPlain = (row: number): boolean =>
    row > 0 && !isEdgeRow(bitmap, bar.rect, rows.y + row, 2 + 2 * noise);
  const [from, to] = longestOf(runsOf(rows.height, isPlain)) ?? [rows.height - 1, rows.height];
  const inset = Math.min(SHADOW, (to - from - 1) >> 1);
  const row = rows.y + clamp(centre(scenery.pane).y - rows.y, from + inset, to - 1 - inset);
  const between = (y: number, below: number): Rect => ({ ...bar.rect, y, height: below - y });
  // One that scrolled at first, and then stuck, shows where the page has it.
  const loose = ordered.findLast(({ at }) => at < top.at);
  const isAtEnd = end.at === ordered.at(-1)!.at;
  return [
    { rect: between(top.at + row, end.at + (isAtEnd ? row : bottom(scenery.pane))), view: top, row },
    loose
      ? {
          rect: between(loose.at + (loose.at > 0 ? scenery.pane.y : 0), loose.at + bottom(scenery.pane)),
          view: loose,
        }
      : { rect: between(top.at, top.at + row), view: top },
    ...(isAtEnd ? [{ rect: between(end.at + row, end.at + frame.height), view: end }] : []),
    ...trackPieces(sight, bar.rect),
  ];
}

/** Whether `over` differs from `bare` anywhere that this has an edge. */
function hidesInk(bare: Bitmap, over: Bitmap, noise: number): boolean {
  const [page, shown] = [pixelWords(bare), pixelWords(over)];
  const least = PAPER + 3 * noise;
  return page.some(
    (word, i) =>
      i >= bare.width && differ(word, page[i - bare.width]!, least) && differ(word, shown[i]!, 4 * least),
  );
}

/** The views in which `pieces` show the float, since no other view shows what lies under it. */
export function viewsShowing(float: Fixture, pieces: readonly Piece[]): PlacedView[] {
  const showing = pieces.filter(
    ({ view, rect }) =>
      view.index >= float.first &&
      view.index <= float.last &&
      intersect(rect, translate(float.rect, 0, view.at)),
  );
  return [...new Set(showing.map(({ view }) => view))];
}

/** `bare` is the page without it, as far as that was seen. With no place where it hides nothing, it is left out. */
export function floatPieces(
  sight: Sight,
  float: Fixture,
  bare: readonly Piece[],
  { pixels, noise, selection }: Source,
): Piece[] {
  const { pane } = sight.scenery;
  const around = intersect(inflate(float.rect, SHADOW), sight.frame)!;
  const pieceIn = (view: PlacedView): Piece => {
    const [top, end] = [
      view.at === 0 ? 0 : pane.y,
      view.at === sight.ordered.at(-1)!.at ? sight.frame.height : bottom(pane),
    ];
    return {
      rect: translate(intersect(around, { ...around, y: top, height: end - top }) ?? around, 0, view.at),
      view,
    };
  };
  if (!intersect(float.rect, selection)) return [];
  const forced = viewsShowing(float, bare);

  const views = sight.ordered.filter(({ index }) => index >= float.first && index <= float.last);
  const isHigh = centre(float.rect).y <= centre(pane).y + SHADOW;
  if (forced.length > 0) {
    const ends = isHigh ? [views[0]!, views.at(-1)!] : [views.at(-1)!, views[0]!];
    const end = ends.find((each) => forced.some(({ at }) => Math.abs(at - each.at) <= float.rect.height));
    return end ? [pieceIn(end)] : [];
  }
  // What sticks to the top on the way has its own place on the page.
  if (isHigh && views[0]!.at > 0) return [];
  const view = (isHigh ? views : views.toReversed()).find((each) => {
    const { rect } = pieceIn(each);
    return !hidesInk(
      paintPieces(bare, rect, pixels),
      paintPieces([{ rect, view: each }], rect, pixels),
      noise,
    );
  });
  return view ? [pieceIn(view)] : [];
}
