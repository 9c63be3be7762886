// Where a box that follows its content is, through a clip. It is worked out from the frames, and is never stored.
import * as v from 'valibot';
import { isHiding } from '../document/annotations.ts';
import type { Annotation, TimeSpan } from '../document/document.ts';
import { annotationsDuring } from '../document/timing.ts';
import { sameRect, type Rect } from '../pixels/geometry.ts';
import { rectSchema } from '../pixels/schemas.ts';

const staySchema = v.object({
  start: v.number(),
  end: v.number(),
  /** Several where the content shows twice, or may be at either. */
  places: v.array(rectSchema),
  isSure: v.boolean(),
});

/** In order. Between two, the content is out of view. */
export const trackSchema = v.pipe(v.array(staySchema), v.readonly());

export type ClipSecretKind = NonNullable<FollowingBox['secret']>;
export type Stay = Readonly<v.InferOutput<typeof staySchema>>;
export type Track = readonly Stay[];
/** By `trackKey`. */
export type Tracks = Readonly<Record<string, Track>>;
export type FollowingBox = Extract<Annotation, { kind: 'redact' | 'erase' }> & {
  readonly follows: number | 'selection';
};

export const isFollowing = <Mark extends Annotation>(mark: Mark): mark is Mark & FollowingBox =>
  isHiding(mark) && mark.follows !== undefined;

/** All that a track depends on, so that one outlasts an undo or a change of colour. */
export const trackKey = ({
  rect,
  follows,
  secret,
}: Pick<FollowingBox, 'rect' | 'follows' | 'secret'>): string =>
  [rect.x, rect.y, rect.width, rect.height, follows, secret ? 'found' : 'drawn'].join(' ');

/** Every place that it has at any moment of `span`. */
export function placesDuring(track: Track, span: TimeSpan): Rect[] {
  let [low, high] = [0, track.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (track[middle]!.end <= span.start) low = middle + 1;
    else high = middle;
  }
  const places = new Map<string, Rect>();
  for (let at = low; at < track.length && track[at]!.start < span.end; at++)
    for (const place of track[at]!.places)
      places.set(`${place.x} ${place.y} ${place.width} ${place.height}`, place);
  return [...places.values()];
}

const COPY = /#\d+$/;

/** The id of the box of which `id` is one place. */
export const boxIdOf = (id: string): string => id.replace(COPY, '');

/** Those that show during `span`, with a box at each place of its content. One whose track is not known yet stays put. */
export function placedDuring(
  annotations: readonly Annotation[],
  tracks: Tracks,
  span: TimeSpan,
): Annotation[] {
  return annotationsDuring(annotations, span).flatMap((mark) => {
    const track = isFollowing(mark) ? tracks[trackKey(mark)] : undefined;
    if (!track || !isFollowing(mark)) return mark;
    return placesDuring(track, span).map((rect, index) =>
      index === 0 && sameRect(rect, mark.rect)
        ? mark
        : { ...mark, rect, id: index === 0 ? mark.id : `${mark.id}#${index}` },
    );
  });
}
