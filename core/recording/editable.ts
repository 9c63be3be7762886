import { hiddenBoxes, isHiding, moved } from '../document/annotations.ts';
import { areaOf, isCover } from '../document/covers.ts';
import { bareDocument, type Annotation, type SnipDocument } from '../document/document.ts';
import { footprint } from '../document/footprint.ts';
import { keptOf } from '../document/outline.ts';
import { ALWAYS } from '../document/timing.ts';
import { intersect, type Rect } from '../pixels/geometry.ts';
import type { ClipDocument } from './clip.ts';
import { isKept, outputTime, piecesOf } from './timeline.ts';
import { placedDuring, type Tracks } from './track.ts';

/** An edit in two steps. `applied` makes a video with nothing hidden or cut in it, and `editable` is a document of that video. */
export interface SplitEdit {
  readonly applied: ClipDocument;
  readonly editable: SnipDocument;
}

/**
 * For the history. A mark that holds something of which a part is hidden or cropped away is painted into the video,
 * since its document would give that part away. Undefined when nothing would stay editable.
 *
 * `forOthers`, covers count as hiding too. They are painted into the video, and stay editable on top of that.
 */
export function splitEdit(
  document: ClipDocument,
  tracks: Tracks = {},
  { forOthers = false } = {},
): SplitEdit | undefined {
  const { frame, annotations, ...unframed } = document;
  const { crop, outline } = document;
  const pieces = piecesOf(document);
  const isTouchedFrom = (index: number, { during = ALWAYS }: Annotation, area: Rect): boolean =>
    hiddenBoxes(placedDuring(annotations.slice(index), tracks, during)).some((box) => intersect(box, area));

  const isCoveredFrom = (index: number, { during = ALWAYS }: Annotation, area: Rect): boolean =>
    placedDuring(annotations.slice(index + 1), tracks, during).some(
      (each) => isCover(each) && intersect(areaOf(each), area),
    );

  function staysEditable(mark: Annotation, index: number): boolean {
    if (isHiding(mark)) return false;
    if (mark.kind === 'spotlight') return !outline;
    const area = footprint(mark);
    const kept = keptOf(area, crop, outline);
    // The video is black outside an outline, and no mark may reach there.
    if (kept === 'none' || (kept === 'some' && outline)) return false;
    const holdsContent = 'text' in mark || mark.kind === 'image' || mark.kind === 'pen';
    if (holdsContent && forOthers && isCoveredFrom(index, mark, area)) return false;
    return !holdsContent || (kept === 'all' && !isTouchedFrom(mark.kind === 'image' ? 0 : index, mark, area));
  }

  const marks = annotations.filter(staysEditable);
  const shown = marks
    .filter(({ during }) => !during || isKept(document, during))
    .map(({ during, ...mark }) => ({
      ...moved(mark, -crop.x, -crop.y),
      ...(during && {
        during: { start: outputTime(pieces, during.start), end: outputTime(pieces, during.end) },
      }),
    }));
  if (shown.length === 0 && !frame) return undefined;
  return {
    applied: {
      ...unframed,
      annotations: annotations.filter((each) => !marks.includes(each) || (forOthers && isCover(each))),
    },
    editable: {
      ...bareDocument({ ...crop, x: 0, y: 0 }),
      annotations: shown,
      frame,
      outline: frame && outline,
    },
  };
}
