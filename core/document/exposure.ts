import { containsRect, intersect, sameRect } from '../pixels/geometry.ts';
import { keptSpans } from '../recording/timeline.ts';
import { isFollowing, trackKey } from '../recording/track.ts';
import { isHiding, ofKind } from './annotations.ts';
import type { SnipDocument, TimeSpan } from './document.ts';
import { ALWAYS, lastsThrough } from './timing.ts';

const alike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function hasSamePictures(a: SnipDocument, b: SnipDocument): boolean {
  const [ours, theirs] = [ofKind(a.annotations, 'image'), ofKind(b.annotations, 'image')];
  return (
    ours.length === theirs.length &&
    ours.every(({ rect, during, picture }, index) => {
      const other = theirs[index]!;
      return (
        sameRect(rect, other.rect) &&
        alike(during, other.during) &&
        picture.width === other.picture.width &&
        picture.rgba === other.picture.rgba
      );
    })
  );
}

function hidesAllThat(document: SnipDocument, other: SnipDocument): boolean {
  const boxes = document.annotations.filter(isHiding);
  return other.annotations.filter(isHiding).every((hiding) => {
    const lasting = boxes.filter(({ during }) => lastsThrough(during, hiding.during));
    // Where a box goes depends on all that it holds, so only the same box is sure to hide as much.
    if (isFollowing(hiding))
      return lasting.some((box) => isFollowing(box) && trackKey(box) === trackKey(hiding));
    const part = intersect(hiding.rect, document.crop);
    return !part || lasting.some((box) => !isFollowing(box) && containsRect(box.rect, part));
  });
}

function keepsNoMoreTime(document: SnipDocument, other: SnipDocument): boolean {
  const keptBy = ({ trim = ALWAYS, cuts }: SnipDocument): TimeSpan[] => keptSpans({ trim, cuts });
  const theirs = keptBy(other);
  return keptBy(document).every((span) => theirs.some((kept) => lastsThrough(kept, span)));
}

/**
 * Whether `other`, a document of the same source, shows all that `document` shows of it and of pasted pictures.
 * Where that is hard to tell, as after a turn, the answer is no.
 */
export function showsNoMoreThan(document: SnipDocument, other: SnipDocument): boolean {
  return (
    alike(document.reshapes ?? [], other.reshapes ?? []) &&
    containsRect(other.crop, document.crop) &&
    (!other.outline || (alike(document.outline, other.outline) && sameRect(document.crop, other.crop))) &&
    keepsNoMoreTime(document, other) &&
    (!other.muted || document.muted === true) &&
    hasSamePictures(document, other) &&
    hidesAllThat(document, other)
  );
}

export const showTheSame = (a: SnipDocument, b: SnipDocument): boolean =>
  showsNoMoreThan(a, b) && showsNoMoreThan(b, a);
