import { shallow } from 'zustand/shallow';
import { isHiding, readsThePicture } from '../../core/document/annotations.ts';
import type { Annotation, TimeSpan } from '../../core/document/document.ts';
import { flatten } from '../../core/document/flatten.ts';
import type { Edit } from '../../core/ipc/recording.ts';
import type { Bitmap, PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { inflate } from '../../core/pixels/geometry.ts';
import { placedDuring } from '../../core/recording/track.ts';
import { paintPatches } from './painter.ts';

/**
 * Gives a recording's frames their document, as a snip gets its own. A frame shows `during` a span of the clip's time.
 * Boxes cover `margin` pixels more.
 */
export function clipPainter(
  { document, tracks }: Edit,
  margin = 0,
): (frame: Bitmap, during: TimeSpan) => Bitmap {
  let painted: { placed: Annotation[]; patches: PlacedBitmap[] } | undefined;
  return (frame, during) => {
    const placed = placedDuring(document.annotations, tracks, during);
    const annotations = placed.map((each) =>
      isHiding(each) ? { ...each, rect: inflate(each.rect, margin) } : each,
    );
    const [source, now] = [[{ origin: { x: 0, y: 0 }, bitmap: frame }], { ...document, annotations }];
    if (!painted || !shallow(painted.placed, placed) || annotations.some(readsThePicture))
      painted = { placed, patches: paintPatches(source, now) };
    return flatten(source, now, painted.patches);
  };
}
