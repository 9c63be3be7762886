// Lends the frame at the playhead to the snip's tools.
import type { Annotation, Layout, TimeSpan } from '../../core/document/document.ts';
import { checkLimits } from '../../core/document/finishing.ts';
import type { Styles } from '../../core/document/styles.ts';
import { startUndo } from '../../core/document/undo.ts';
import { createBitmap, type Bitmap } from '../../core/pixels/bitmap.ts';
import { centre } from '../../core/pixels/geometry.ts';
import { boxIdOf } from '../../core/recording/track.ts';
import { layoutOf } from '../overlay-and-editor/layout.ts';
import { editing, startEditing, useEditing } from '../overlay-and-editor/store.ts';
import { selectTool } from '../overlay-and-editor/tools/select.ts';
import { layoutAt, withChanges } from './moment.ts';
import { commit, frameSeconds, review, useReview } from './store.ts';

const ORIGIN = { x: 0, y: 0 };

/** What the tools were last given, and the time that it is of. */
let lent: { readonly layout: Layout; readonly time: number };

/** The middle of the frame that starts at `time`, so that rounding brings in no mark of the frames beside it. */
export const momentAt = (time: number): TimeSpan => ({
  start: time + frameSeconds() / 4,
  end: time + frameSeconds() / 2,
});

function lend(): void {
  const { edit, tracks, time } = review();
  lent = { layout: layoutAt(edit, tracks, momentAt(time)), time };
  useEditing.setState({ steps: startUndo(lent.layout) });
}

export function startTools(styles: Styles): void {
  const { edit, facts } = review();
  startEditing([{ origin: ORIGIN, bitmap: createBitmap(facts, 'rgba') }], edit, centre(edit.crop), styles);
  useEditing.setState(({ limits }) => ({
    tool: selectTool,
    lastTool: selectTool,
    sight: limits,
    adjust: (_before, after) => (checkLimits(layoutOf(after)), after),
  }));
  lend();
  let isStale = false;
  // A gesture or some typing goes on from the layout that it began with.
  function lendWhenIdle(): void {
    const { active, typing } = editing();
    isStale = active !== null || typing !== null;
    if (!isStale) lend();
  }
  useReview.subscribe((now, before) => {
    const hasMoved = !now.isPlaying && (now.time !== before.time || before.isPlaying);
    if (hasMoved || now.edit !== before.edit || now.tracks !== before.tracks) lendWhenIdle();
  });
  useEditing.subscribe(({ steps: { present, mergeKey } }) => {
    // The gesture's own step follows the end of it at once.
    if (isStale) queueMicrotask(() => isStale && lendWhenIdle());
    if (present === lent.layout) return;
    const before = lent.layout;
    lent = { ...lent, layout: layoutOf(present) };
    commit(
      withChanges(review().edit, { start: lent.time, end: lent.time + frameSeconds() }, before, lent.layout),
      mergeKey,
    );
  });
}

export function lendPixels(bitmap: Bitmap): void {
  useEditing.setState({ source: [{ origin: ORIGIN, bitmap }] });
  useReview.setState({ hasFrame: true });
}

/** It stays selected while the playhead is outside its time. */
export const selectedMark = (): Annotation | undefined =>
  review().edit.annotations.find(({ id }) => id === boxIdOf(editing().selectedId ?? ''));
