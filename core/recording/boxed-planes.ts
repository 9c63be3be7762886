// A box reads none of the pixels that it hides, so it can be laid straight over a video's planes.
import type { AnnotationOf, SnipDocument } from '../document/document.ts';
import { paintRedaction } from '../document/redaction-look.ts';
import { createBitmap } from '../pixels/bitmap.ts';
import { bottom, inflate, intersect, right, translate, type Rect } from '../pixels/geometry.ts';
import { applyI420Patch, copyI420, i420Patch, type Planes } from './i420.ts';

/** Colour is kept for blocks of two by two. */
function inWholeBlocks(rect: Rect): Rect {
  const [x, y] = [rect.x & ~1, rect.y & ~1];
  return { x, y, width: ((right(rect) + 1) & ~1) - x, height: ((bottom(rect) + 1) & ~1) - y };
}

/** Whether `writeBoxed` gives all that `document` asks for. */
export const isOnlyBoxed = ({ crop, outline, frame, annotations }: SnipDocument): boolean =>
  !outline &&
  !frame &&
  annotations.every(({ kind }) => kind === 'redact') &&
  [crop.x, crop.y, crop.width, crop.height].every((value) => value % 2 === 0);

/** Writes `crop` of `planes` as I420, with `boxes` that cover `margin` pixels more. */
export function writeBoxed(
  planes: Planes,
  crop: Rect,
  boxes: readonly AnnotationOf<'redact'>[],
  margin: number,
  target: Uint8Array,
): void {
  copyI420(planes, crop, target);
  for (const box of boxes) {
    const rect = inWholeBlocks(inflate(box.rect, margin));
    const part = intersect(rect, crop);
    if (!part) continue;
    const bitmap = createBitmap(part, 'rgba');
    paintRedaction({ origin: part, bitmap }, { ...box, rect });
    const { data } = i420Patch(bitmap, [{ ...part, x: 0, y: 0 }]);
    applyI420Patch(target, crop, { parts: [translate(part, -crop.x, -crop.y)], data });
  }
}
