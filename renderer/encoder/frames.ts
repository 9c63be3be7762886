import { finishedSize } from '../../core/document/finishing.ts';
import { splitAtChanges } from '../../core/document/timing.ts';
import type { ClipSource, Edit } from '../../core/ipc/recording.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { framer } from '../../core/recording/backdrop.ts';
import { scaledSize } from '../../core/recording/clip.ts';
import type { TimedFrame } from '../../core/recording/gif/encode.ts';
import { piecesOf, timeIn } from '../../core/recording/timeline.ts';
import { clipPainter } from '../paint/clip-painter.ts';
import { toImageData } from '../shared/image-data.ts';
import { contextOf, framesIn, isExact, pictureIn } from './source-frames.ts';

/** Decoded video smears a colour over its neighbours, so there a box covers a little more. */
const SMEAR = 2;

function scaler(from: Size, to: Size): (bitmap: Bitmap) => Bitmap {
  if (from.width === to.width && from.height === to.height) return (bitmap) => bitmap;
  const [full, small] = [contextOf(from), contextOf(to)];
  small.imageSmoothingQuality = 'high';
  return (bitmap) => {
    full.putImageData(toImageData(bitmap), 0, 0);
    small.drawImage(full.canvas, 0, 0, to.width, to.height);
    return pictureIn(small);
  };
}

/**
 * The frames of an edit: cut, redacted, framed, and only then scaled. Every output that is not a plain copy is made of
 * these. Times are those of the output. A frame that would show at none of its `fps` ticks is left out unpainted.
 */
export async function* framesOf(
  source: ClipSource,
  { document, tracks }: Edit,
  { percent, fps }: { percent: number; fps: number },
): AsyncGenerator<TimedFrame> {
  const [paint, frame] = [clipPainter({ document, tracks }, isExact(source) ? 0 : SMEAR), framer(document)];
  const scale = scaler(finishedSize(document), scaledSize(finishedSize(document), percent));
  let shownUntil = 0;
  for await (const [untouched, piece] of framesIn(source, piecesOf(document))) {
    for (const during of splitAtChanges(document.annotations, untouched.span)) {
      const until = Math.max(1, Math.round(timeIn(piece, during.end) * fps));
      if (until <= shownUntil) continue;
      yield { bitmap: scale(frame(paint(untouched.bitmap(), during))), time: shownUntil / fps };
      shownUntil = until;
    }
  }
}
