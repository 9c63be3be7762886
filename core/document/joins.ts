// The uncertain joins of a scrolling capture. The source has both frames whole, and a cut takes out the rows that the
// second repeats. Moving a join makes that cut longer or shorter.
import { clamp, intersect, sameRect, translate, union, type Point, type Rect } from '../pixels/geometry.ts';
import { moved, redactionOf } from './annotations.ts';
import type { Join, Reshape, ReshapeOf } from './canvas-schema.ts';
import type { Annotation, Layout } from './document.ts';
import { footprint } from './footprint.ts';
import { withSubjectsHidden } from './lens.ts';
import { placeOfJoin, SIDE_ALONG, stripOf } from './reshape-geometry.ts';
import { asHiding, reshaped } from './reshape.ts';

type Cut = ReshapeOf<'cut'>;

/** A join as it stands. */
export interface Seam {
  readonly join: Join;
  /** On the canvas: the first row, or column, after it. */
  readonly at: number;
  readonly overlap: number;
  readonly least: number;
  readonly most: number;
}

/** The source's rows from `start` to `end - 1`. */
type Span = readonly [start: number, end: number];

/** What the cuts have taken from the source, in order. A document with joins has no other reshapes. */
function spansOf(reshapes: readonly Reshape[] = []): Span[] {
  let spans: Span[] = [];
  for (const { axis, rect } of reshapes as readonly Cut[]) {
    const inSource = (at: number): number =>
      spans.reduce((row, [start, end]) => (row >= start ? row + end - start : row), at);
    const [start, end] = [inSource(rect[axis]), inSource(rect[axis] + rect[SIDE_ALONG[axis]] - 1) + 1];
    const touching = spans.filter((span) => span[1] >= start && span[0] <= end);
    const whole: Span = [
      Math.min(start, ...touching.map(([from]) => from)),
      Math.max(end, ...touching.map(([, to]) => to)),
    ];
    spans = [...spans.filter((span) => !touching.includes(span)), whole].sort((a, b) => a[0] - b[0]);
  }
  return spans;
}

/** The joins within the crop. */
export function seamsOf({ joins = [], reshapes, crop, outline }: Layout): Seam[] {
  const isCutAlong = (reshape: Reshape): boolean =>
    reshape.kind === 'cut' && joins.every(({ axis }) => axis === reshape.axis);
  if (joins.length === 0 || outline || !(reshapes ?? []).every(isCutAlong)) return [];
  const spans = spansOf(reshapes);
  return joins.flatMap((join) => {
    const at = placeOfJoin(join, reshapes);
    const [start, end] = [crop[join.axis], crop[join.axis] + crop[SIDE_ALONG[join.axis]]];
    if (at <= start || at >= end) return [];
    const overlap = (spans.find(([from]) => from === join.at)?.[1] ?? join.at) - join.at;
    // The rows that come back repeat those before the join, which must not have been cropped away.
    const least = start > 0 && at - join.reach < start ? overlap : 0;
    const next = Math.min(...joins.map((other) => other.at).filter((other) => other > join.at));
    return {
      join,
      at,
      overlap,
      least,
      most: Math.max(overlap, Math.min(join.reach, next - join.at - 1, overlap + end - at - 1)),
    };
  });
}

const hidingIn = (annotations: readonly Annotation[]): Rect[] =>
  withSubjectsHidden(annotations).flatMap((each) =>
    each.kind === 'image' || asHiding(each).length > 0 ? [(each as { rect: Rect }).rect] : [],
  );

/** What lies after the seam moves on by `rows`. A box across it grows, and so does one over a mark that stays behind. */
function pushedApart(
  annotations: readonly Annotation[],
  { join: { axis }, at }: Seam,
  rows: number,
): Annotation[] {
  const [dx, dy] = axis === 'x' ? [rows, 0] : [0, rows];
  const isAfter = (rect: Rect): boolean => rect[axis] >= at;
  const isAcross = (rect: Rect): boolean => !isAfter(rect) && rect[axis] + rect[SIDE_ALONG[axis]] > at;
  const push = <P extends Point>(point: P): P => (point[axis] >= at ? translate(point, dx, dy) : point);
  const anchorOf = (each: Annotation): Point =>
    'rect' in each ? each.rect : 'at' in each ? each.at : footprint(each);
  const staying = annotations
    .filter((each) => asHiding(each).length === 0 && anchorOf(each)[axis] < at)
    .map(footprint);
  return annotations.map((each) => {
    if ('from' in each) return { ...each, from: push(each.from), to: push(each.to) };
    if ('rect' in each && each.kind !== 'image' && each.kind !== 'magnifier') {
      const holdsMark =
        asHiding(each).length > 0 && isAfter(each.rect) && staying.some((mark) => intersect(mark, each.rect));
      if (isAcross(each.rect) || holdsMark)
        return { ...each, rect: union([each.rect, translate(each.rect, dx, dy)]) };
    }
    return anchorOf(each)[axis] >= at ? moved(each, dx, dy) : each;
  });
}

/** Nobody knows which of the rows that come back repeat a hidden one, so its columns are covered in all of them. */
function widened(layout: Layout, seam: Seam, rows: number): Layout {
  const { join, at, overlap } = seam;
  const { axis } = join;
  const side = SIDE_ALONG[axis];
  const near = hidingIn(layout.annotations).filter(
    (rect) => rect[axis] <= at && rect[axis] + rect[side] > at - join.reach,
  );
  const back = [...near, ...(join.hidden ?? [])].map((rect) => ({ ...rect, [axis]: at, [side]: rows }));
  const annotations = pushedApart(withSubjectsHidden(layout.annotations), seam, rows);
  const ids = new Set(annotations.map(({ id }) => id));
  for (const rect of back) {
    if (hidingIn(annotations).some((box) => sameRect(union([box, rect]), box))) continue;
    let number = 0;
    while (ids.has(`join ${number}`)) number++;
    ids.add(`join ${number}`);
    annotations.push(redactionOf(`join ${number}`, rect));
  }
  const crop = { ...layout.crop, [side]: layout.crop[side] + rows };
  const spans = spansOf(layout.reshapes).map(([start, end]): Span => [
    start,
    start === join.at ? start + overlap - rows : end,
  ]);
  // From the last to the first, no cut moves another.
  const cuts = spans
    .filter(([start, end]) => end > start)
    .map(([start, end]): Cut => ({ kind: 'cut', axis, rect: stripOf(axis, start, end - start, crop) }));
  return { ...layout, crop, annotations, reshapes: cuts.reverse() };
}

/** A box on the rows that go is remembered, for when they come back. */
function narrowed(layout: Layout, { join, at }: Seam, rows: number): Layout {
  const rect = stripOf(join.axis, at, rows, layout.crop);
  const everywhere = {
    ...rect,
    [join.axis === 'x' ? 'y' : 'x']: 0,
    [join.axis === 'x' ? 'height' : 'width']: Infinity,
  };
  const lost = hidingIn(layout.annotations).filter((box) => intersect(box, everywhere));
  const hidden = [...(join.hidden ?? []), ...lost].map((box) => ({
    ...box,
    [join.axis]: 0,
    [SIDE_ALONG[join.axis]]: 1,
  }));
  const distinct = hidden.filter((box, index) => hidden.findIndex((other) => sameRect(other, box)) === index);
  const joins = layout.joins!.map((each) =>
    each === join && lost.length > 0 ? { ...join, hidden: distinct } : each,
  );
  return { ...reshaped(layout, { kind: 'cut', axis: join.axis, rect }), joins };
}

/** The document with `wanted` rows taken out at the join that lies at `place` in the source, or as near that as can be. */
export function withOverlap(layout: Layout, place: number, wanted: number): Layout {
  const seam = seamsOf(layout).find(({ join }) => join.at === place);
  if (!seam) return layout;
  const more = clamp(Math.round(wanted), seam.least, seam.most) - seam.overlap;
  if (more === 0) return layout;
  return more > 0 ? narrowed(layout, seam, more) : widened(layout, seam, -more);
}

export function withoutJoin(layout: Layout, place: number): Layout {
  const joins = layout.joins?.filter(({ at }) => at !== place);
  return { ...layout, joins: joins?.length ? joins : undefined };
}
