// The snip's tools know nothing of time. They are given what shows at one moment, and what they make of that is
// carried back into the clip's document.
import { isHiding, ofKind } from '../../core/document/annotations.ts';
import type { Annotation, Layout, TimeSpan } from '../../core/document/document.ts';
import { renumbered } from '../../core/document/steps.ts';
import { annotationsDuring } from '../../core/document/timing.ts';
import type { ClipDocument } from '../../core/recording/clip.ts';

/** A new mark shows for this long. A new box covers the whole clip. */
const MARK_SECONDS = 3;

export function layoutAt({ crop, outline, frame, annotations }: ClipDocument, moment: TimeSpan): Layout {
  return { crop, outline, frame, annotations: annotationsDuring(annotations, moment) };
}

/** `edit`, with what the tools changed when they made `after` of `before`, its layout at `time`. */
export function withChanges(edit: ClipDocument, time: number, before: Layout, after: Layout): ClipDocument {
  const stored = new Map(edit.annotations.map((each) => [each.id, each]));
  const shown = new Set(before.annotations.map(({ id }) => id));

  function added(mark: Annotation): Annotation {
    if (isHiding(mark)) return mark;
    const during = mark.during ?? { start: time, end: Math.min(time + MARK_SECONDS, edit.trim.end) };
    return {
      ...mark,
      during,
      ...(mark.kind === 'step' && { number: ofKind(edit.annotations, 'step').length + 1 }),
    };
  }

  function carried(mark: Annotation): Annotation {
    const known = stored.get(mark.id);
    if (!known) return added(mark);
    // The tools count only the steps that show.
    return known.kind === 'step' && mark.kind === 'step' ? { ...mark, number: known.number } : mark;
  }

  // Those that show fill, in their new order, the places that they had among those that do not.
  const queue = after.annotations.map(carried);
  const remaining = new Set(queue.map(({ id }) => id));
  const placed = edit.annotations.flatMap((each) =>
    !shown.has(each.id) ? [each] : remaining.has(each.id) ? [queue.shift()!] : [],
  );
  const { crop, outline, frame } = after;
  return { ...edit, crop, outline, frame, annotations: renumbered([...placed, ...queue]) };
}
