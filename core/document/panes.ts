// The pictures of a joined canvas. No document lists them: they are told apart by where they lie.
import { centre, clamp, distance, intersect, type Point, type Rect } from '../pixels/geometry.ts';
import { ofKind, textBox } from './annotations.ts';
import type { Annotation, AnnotationOf, Layout } from './document.ts';
import { footprint } from './footprint.ts';
import { areaAfter, hasArea } from './reshape-geometry.ts';

/** A text whose id names its picture. In all else it is like any other. */
export type Label = AnnotationOf<'text'>;

/** The source's own pixels, or an added picture that lies beside the others. One that lies on another is a mark. */
export interface Pane {
  readonly id: string;
  readonly rect: Rect;
  readonly label?: Label;
}

const LABEL_ID = 'label-of:';
/** Above and below a label, in its size. */
const LABEL_MARGIN = 0.6;

export const labelIdOf = (paneId: string): string => (LABEL_ID + paneId).slice(0, 64);

export const labelsOf = ({ annotations }: Layout): Label[] =>
  ofKind(annotations, 'text').filter(({ id }) => id.startsWith(LABEL_ID));

export const marginOf = ({ size }: Label): number => Math.round(size * LABEL_MARGIN);

/** The rows that a label takes, at its left edge. */
export function bandOf(label: Label): Rect {
  const [{ x, y, height }, margin] = [textBox(label), marginOf(label)];
  return { x: Math.round(x), y: Math.round(y) - margin, width: 1, height: height + 2 * margin };
}

/** The source's comes first. `bounds` are those of the untouched source. */
export function panesOf(layout: Layout, bounds: Rect): Pane[] {
  const labels = labelsOf(layout);
  const panes: Pane[] = [];
  const own = { id: 'source', rect: areaAfter(bounds, layout.reshapes) };
  for (const { id, rect } of [own, ...ofKind(layout.annotations, 'image')]) {
    const shown = hasArea(rect) && intersect(rect, layout.crop);
    if (shown && !panes.some((pane) => intersect(pane.rect, shown)))
      panes.push({ id, rect: shown, label: labels.find((label) => label.id === labelIdOf(id)) });
  }
  return panes;
}

export function paneNearest(panes: readonly Pane[], point: Point): Pane {
  const away = ({ rect: { x, y, width, height } }: Pane): number =>
    distance(point, { x: clamp(point.x, x, x + width - 1), y: clamp(point.y, y, y + height - 1) });
  return panes.reduce((nearest, pane) => (away(pane) < away(nearest) ? pane : nearest));
}

/** The pane that a mark is about. */
export function paneOf(panes: readonly Pane[], mark: Annotation): Pane {
  const own = panes.find(({ id, label }) => id === mark.id || label === mark);
  return (
    own ?? paneNearest(panes, 'tip' in mark ? mark.tip : centre('rect' in mark ? mark.rect : footprint(mark)))
  );
}
