import { ofKind } from '../../core/document/annotations.ts';
import type { TimeSpan } from '../../core/document/document.ts';
import { finishedSize } from '../../core/document/finishing.ts';
import { splitAtChanges } from '../../core/document/timing.ts';
import type { ClipSource, Edit } from '../../core/ipc/recording.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { framer } from '../../core/recording/backdrop.ts';
import { isOnlyBoxed, writeBoxed } from '../../core/recording/boxed-planes.ts';
import { scaledSize } from '../../core/recording/clip.ts';
import type { TimedFrame } from '../../core/recording/gif/encode.ts';
import { writeI420 } from '../../core/recording/i420.ts';
import { PlaneScaler } from '../../core/recording/scaled-planes.ts';
import { piecesOf, timeIn } from '../../core/recording/timeline.ts';
import { placedDuring } from '../../core/recording/track.ts';
import { clipPainter } from '../paint/clip-painter.ts';
import { toImageData } from '../shared/image-data.ts';
import { contextOf, framesIn, isExact, pictureIn, type SourceFrame } from './source-frames.ts';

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

interface Rate {
  readonly percent: number;
  readonly fps: number;
}

/** An untouched frame, the part of its span through which the marks stay as they are, and when that is in the output. */
interface Moment {
  readonly untouched: SourceFrame;
  readonly during: TimeSpan;
  readonly time: number;
}

/** A frame that would show at none of the `fps` ticks is left out. */
async function* momentsOf(source: ClipSource, { document }: Edit, fps: number): AsyncGenerator<Moment> {
  let shownUntil = 0;
  for await (const [untouched, piece] of framesIn(source, piecesOf(document))) {
    for (const during of splitAtChanges(document.annotations, untouched.span)) {
      const until = Math.max(1, Math.round(timeIn(piece, during.end) * fps));
      if (until <= shownUntil) continue;
      yield { untouched, during, time: shownUntil / fps };
      shownUntil = until;
    }
  }
}

const marginFor = (source: ClipSource): number => (isExact(source) ? 0 : SMEAR);

/** Redacts, frames, and only then scales. */
function finisher(source: ClipSource, edit: Edit, percent: number): (moment: Moment) => Bitmap {
  const [paint, frame] = [clipPainter(edit, marginFor(source)), framer(edit.document)];
  const scale = scaler(finishedSize(edit.document), scaledSize(finishedSize(edit.document), percent));
  return ({ untouched, during }) => scale(frame(paint(untouched.bitmap(), during)));
}

/** With nothing but boxes, a frame need not become RGB. Writes it at full size, or returns false if it has to. */
function writeDirectly(
  source: ClipSource,
  { document, tracks }: Edit,
  moment: Moment,
  target: Uint8Array,
): boolean {
  const { planes } = moment.untouched;
  if (!planes || !isOnlyBoxed(document)) return false;
  const boxes = ofKind(placedDuring(document.annotations, tracks, moment.during), 'redact');
  writeBoxed(planes, document.crop, boxes, marginFor(source), target);
  return true;
}

const shrinkerFor = (
  { document }: Edit,
  percent: number,
  size: Size,
  output: 'I420' | 'RGBA',
): PlaneScaler | undefined =>
  percent < 100 && isOnlyBoxed(document) ? new PlaneScaler(document.crop, size, output) : undefined;

/** The frames of an edit, in the output's time. Every output that is not a plain copy is made of these. */
export async function* framesOf(
  source: ClipSource,
  edit: Edit,
  { percent, fps }: Rate,
): AsyncGenerator<TimedFrame> {
  const finish = finisher(source, edit, percent);
  const shrinker = shrinkerFor(edit, percent, scaledSize(finishedSize(edit.document), percent), 'RGBA');
  for await (const moment of momentsOf(source, edit, fps)) {
    const isDirect = shrinker && writeDirectly(source, edit, moment, shrinker.picture);
    yield { bitmap: isDirect ? shrinker.bitmap() : finish(moment), time: moment.time };
  }
}

/** The same for a video encoder: `write` fills its `picture`. */
export async function* picturesOf(
  source: ClipSource,
  edit: Edit,
  { percent, fps }: Rate,
  { size, picture }: { size: Size; picture: Uint8Array },
): AsyncGenerator<{ time: number; write: () => void }> {
  const finish = finisher(source, edit, percent);
  const wanted = scaledSize(finishedSize(edit.document), percent);
  // A tiny picture is padded to what an encoder takes, and must not be stretched to that.
  const isPadded = size.width > wanted.width + 1 || size.height > wanted.height + 1;
  const shrinker = shrinkerFor(edit, percent, size, 'I420');
  function write(moment: Moment): void {
    if (!isPadded && writeDirectly(source, edit, moment, shrinker?.picture ?? picture))
      shrinker?.write(picture);
    else writeI420(finish(moment), { x: 0, y: 0, ...size }, picture);
  }
  for await (const moment of momentsOf(source, edit, fps))
    yield { time: moment.time, write: () => write(moment) };
}
