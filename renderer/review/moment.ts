// The snip's tools know nothing of time. They are given what shows at one moment, and what they make of that is
// carried back into the clip's document.
import { isHiding, ofKind } from '../../core/document/annotations.ts';
import type { Annotation, Layout, TimeSpan } from '../../core/document/document.ts';
import { renumbered } from '../../core/document/steps.ts';
import { sameRect } from '../../core/pixels/geometry.ts';
import type { ClipDocument } from '../../core/recording/clip.ts';
import { boxIdOf, isFollowing, placedDuring, type Tracks } from '../../core/recording/track.ts';

/** A new mark shows for this long. A new box covers the whole clip. */
const MARK_SECONDS = 3;

export function layoutAt(
  { crop, outline, frame, annotations }: ClipDocument,
  tracks: Tracks,
  moment: TimeSpan,
): Layout {
  return { crop, outline, frame, annotations: placedDuring(annotations, tracks, moment) };
}

/** `edit`, with what the tools changed when they made `after` of `before`, its layout in the frame of this span. */
export function withChanges(edit: ClipDocument, now: TimeSpan, before: Layout, after: Layout): ClipDocument {
  const stored = new Map(edit.annotations.map((each) => [each.id, each]));
  const lent = new Map(before.annotations.map((each) => [each.id, each]));
  const follows = (now.start + now.end) / 2;

  // The tools count only the steps that show, and pass typed numbers on among those.
  const isRecounted = ofKind(before.annotations, 'step').length !== ofKind(after.annotations, 'step').length;

  function added(mark: Annotation): Annotation {
    if (isHiding(mark)) return { ...mark, follows, secret: undefined };
    const during = mark.during ?? {
      start: now.start,
      end: Math.min(now.start + MARK_SECONDS, edit.trim.end),
    };
    return {
      ...mark,
      during,
      ...(mark.kind === 'step' && { number: ofKind(edit.annotations, 'step').length + 1 }),
    };
  }

  function carried(mark: Annotation): Annotation {
    const [known, was] = [stored.get(boxIdOf(mark.id)), lent.get(mark.id)];
    if (!known || !was) return added(mark);
    if (known.kind === 'step' && mark.kind === 'step')
      return { ...mark, number: known.number, typed: isRecounted ? known.typed : mark.typed };
    if (!isFollowing(known) || !isHiding(mark) || !isHiding(was)) return mark;
    // A box that is moved or resized follows what it holds from then on.
    return { ...mark, id: known.id, ...(sameRect(mark.rect, was.rect) ? { rect: known.rect } : { follows }) };
  }

  // A box may show at several places. What is done to one of them is done to the box.
  const left = new Set(after.annotations.map(({ id }) => id));
  const deleted = new Set([...lent.keys()].filter((id) => !left.has(id)).map(boxIdOf));
  const changed = new Map<string, Annotation>();
  for (const mark of after.annotations) {
    const id = boxIdOf(mark.id);
    if (!deleted.has(id) && (mark !== lent.get(mark.id) || !changed.has(id))) changed.set(id, carried(mark));
  }
  // Those that show fill, in their new order, the places that they had among those that do not.
  const queue = [...changed.values()];
  const placed = edit.annotations.flatMap((each) =>
    deleted.has(each.id) ? [] : changed.has(each.id) ? queue.shift()! : each,
  );
  const { crop, outline, frame } = after;
  return { ...edit, crop, outline, frame, annotations: renumbered([...placed, ...queue], edit.annotations) };
}
