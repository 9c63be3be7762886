import { arranged, gapOf } from '../../core/document/arrangement.ts';
import type { Annotation, Layout } from '../../core/document/document.ts';
import { panesOf, type Label, type Pane } from '../../core/document/panes.ts';
import { presentLayout } from '../overlay-and-editor/layout.ts';
import { usePanels } from '../overlay-and-editor/panels.ts';
import type { EditingState } from '../overlay-and-editor/store.ts';
import { wrapped } from '../paint/wrapping.ts';
import { originalBounds } from './canvas.ts';

/** On a plate, since what lies behind a label is clear and may be shown on any colour. */
const LABEL = { kind: 'text', colour: '#26262e', fill: 'solid', size: 20, span: 1 } as const;

export interface Arrangement {
  readonly gap: number;
  /** By their pane's id. */
  readonly labels: Readonly<Record<string, string>>;
}

export const isJoined = (state?: EditingState): boolean =>
  panesOf(presentLayout(state), originalBounds()).length > 1;

/** In the order of reading. */
export const picturesIn = (layout: Layout): Pane[] =>
  panesOf(layout, originalBounds()).sort((a, b) => a.rect.y - b.rect.y || a.rect.x - b.rect.x);

export function arrangementOf(layout: Layout): Arrangement {
  const panes = picturesIn(layout);
  return {
    gap: gapOf(panes),
    labels: Object.fromEntries(panes.map(({ id, label }) => [id, label?.text ?? ''])),
  };
}

/** A label keeps the style that the user gave it, and a new one takes that of another. */
export function withArrangement(layout: Layout, { gap, labels }: Arrangement): Layout {
  const size = Math.round(LABEL.size * usePanels.getState().screenScale);
  const model = picturesIn(layout).find(({ label }) => label)?.label ?? { ...LABEL, size };
  return arranged(layout, originalBounds(), gap, ({ id, rect, label = model }) => {
    const text = labels[id]?.trim();
    if (!text) return undefined;
    const unplaced: Label = { ...label, id, text, at: rect };
    return wrapped(unplaced, Math.max(label.size, rect.width - label.size));
  });
}

/** With the annotations of `present` where they are the same, so that a typed letter repaints only its label. */
export function sharingWith(present: Layout, next: Layout): Layout {
  const facts = (each: Annotation): string => JSON.stringify({ ...each, picture: undefined });
  const known = new Map(present.annotations.map((each) => [facts(each), each]));
  const isKeptAlike = JSON.stringify(present.reshapes) === JSON.stringify(next.reshapes);
  if (!isKeptAlike) return next;
  return {
    ...next,
    reshapes: present.reshapes,
    annotations: next.annotations.map((each) => known.get(facts(each)) ?? each),
  };
}

/** `after` has a picture more, or one in another place, and gets the gap and the labels of `before`. */
export function arrangedLike(before: Layout, after: Layout): Layout {
  const { gap } = arrangementOf(before);
  const { labels } = arrangementOf(after);
  return gap > 0 || Object.values(labels).some(Boolean) ? withArrangement(after, { gap, labels }) : after;
}
