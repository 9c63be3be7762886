import { intersect, sameRect, translate, union, type Point, type Rect } from '../pixels/geometry.ts';
import { moved } from './annotations.ts';
import { contentOf } from './combine.ts';
import type { Annotation, Layout } from './document.ts';
import { footprint } from './footprint.ts';
import { withSubjectsHidden } from './lens.ts';
import {
  bandOf,
  labelIdOf,
  labelsOf,
  marginOf,
  paneNearest,
  paneOf,
  panesOf,
  type Label,
  type Pane,
} from './panes.ts';
import { SIDE_ALONG } from './reshape-geometry.ts';
import { asHiding, withCropKept } from './reshape.ts';

export const MAX_GAP = 1000;

type Axis = 'x' | 'y';

const endOf = (rect: Rect, axis: Axis): number => rect[axis] + rect[SIDE_ALONG[axis]];
const roomFor = (label: Label | undefined, axis: Axis): number =>
  label && axis === 'y' ? bandOf(label).height : 0;

/** Those straight to the left of `pane`, or straight above it. */
function panesBefore(panes: readonly Pane[], { rect }: Pane, axis: Axis): Pane[] {
  const across = axis === 'x' ? 'y' : 'x';
  return panes.filter(
    ({ rect: other }) =>
      endOf(other, axis) <= rect[axis] &&
      other[across] < endOf(rect, across) &&
      rect[across] < endOf(other, across),
  );
}

/** The narrowest, less any label in it. */
export function gapOf(panes: readonly Pane[]): number {
  const gaps = (['x', 'y'] as const).flatMap((axis) =>
    panes.flatMap((pane) =>
      panesBefore(panes, pane, axis).map(
        ({ rect }) => pane.rect[axis] - endOf(rect, axis) - roomFor(pane.label, axis),
      ),
    ),
  );
  return gaps.length > 0 ? Math.min(MAX_GAP, Math.max(0, Math.min(...gaps))) : 0;
}

/** The first stays, since the source's pixels cannot move. */
function shiftsAlong(axis: Axis, panes: readonly Pane[], gap: number): Map<Pane, number> {
  const shifts = new Map<Pane, number>();
  for (const pane of panes.toSorted((a, b) => a.rect[axis] - b.rect[axis])) {
    const ends = panesBefore(panes, pane, axis).map((other) => endOf(other.rect, axis) + shifts.get(other)!);
    shifts.set(
      pane,
      ends.length > 0 ? Math.max(...ends) + gap + roomFor(pane.label, axis) - pane.rect[axis] : 0,
    );
  }
  return new Map(panes.map((pane) => [pane, shifts.get(pane)! - shifts.get(panes[0]!)!]));
}

/** Each mark goes with its pane. A box over several that part is cut up, so that all it hid stays hidden. */
function carried(
  annotations: readonly Annotation[],
  panes: readonly Pane[],
  shiftOf: (pane: Pane) => Point,
): Annotation[] {
  const follow = (point: Point): Point => {
    const { x, y } = shiftOf(paneNearest(panes, point));
    return translate(point, x, y);
  };
  return annotations.flatMap((mark, index): Annotation[] => {
    if ('from' in mark) return [{ ...mark, from: follow(mark.from), to: follow(mark.to) }];
    const { x, y } = shiftOf(paneOf(panes, mark));
    if (!('rect' in mark) || asHiding(mark).length === 0) return [moved(mark, x, y)];
    const below = annotations
      .slice(0, index)
      .filter((each) => 'text' in each || 'points' in each || each.kind === 'image');
    const parts = panes.flatMap((pane) => {
      const areas = [pane.rect, ...below.filter((each) => paneOf(panes, each) === pane).map(footprint)];
      const hidden = areas.flatMap((area) => intersect(area, mark.rect) ?? []);
      return hidden.length > 0 ? { rect: union(hidden), shift: shiftOf(pane) } : [];
    });
    if (parts.every(({ shift }) => shift.x === x && shift.y === y)) return [moved(mark, x, y)];
    return parts.map(({ rect, shift }, part) => ({
      ...mark,
      id: `${index}.${part}.${mark.id}`.slice(0, 64),
      rect: translate(rect, shift.x, shift.y),
    }));
  });
}

/**
 * With `gap` pixels between the pictures, and the label that `labelFor` gives above each. The canvas is made to fit,
 * so a crop becomes final. `bounds` are those of the untouched source.
 */
export function arranged(
  before: Layout,
  bounds: Rect,
  gap: number,
  labelFor: (pane: Pane) => Omit<Label, 'id' | 'at'> | undefined,
): Layout {
  const isWhole = !before.outline && sameRect(before.crop, contentOf(before, bounds));
  const layout = isWhole ? before : withCropKept(before);
  const panes = panesOf(layout, bounds).map((pane): Pane => {
    const label = labelFor(pane);
    return { ...pane, label: label && { ...label, id: labelIdOf(pane.id), at: pane.rect } };
  });
  const [across, down] = [shiftsAlong('x', panes, gap), shiftsAlong('y', panes, gap)];
  const shiftOf = (pane: Pane): Point => ({ x: across.get(pane)!, y: down.get(pane)! });
  const labels = panes.flatMap((pane) => {
    const { label, rect } = pane;
    if (!label) return [];
    const at = { x: rect.x + Math.round(label.size / 2), y: rect.y - bandOf(label).height + marginOf(label) };
    return { ...label, at: translate(at, shiftOf(pane).x, shiftOf(pane).y) };
  });
  const old = new Set<Annotation>(labelsOf(layout));
  const marks = withSubjectsHidden(layout.annotations.filter((each) => !old.has(each)));
  const result = { ...layout, annotations: [...carried(marks, panes, shiftOf), ...labels] };
  return { ...result, crop: contentOf(result, bounds) };
}
