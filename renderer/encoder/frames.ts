import { CustomSource, Input, MP4, VideoSampleSink } from 'mediabunny';
import type { TimeSpan } from '../../core/document/document.ts';
import { splitAtChanges } from '../../core/document/timing.ts';
import { ExplainedError } from '../../core/errors.ts';
import type { ClipSource, EncoderJob } from '../../core/ipc/recording.ts';
import { msg } from '../../core/language/message.ts';
import { createBitmap, type Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { scaledSize } from '../../core/recording/clip.ts';
import type { TimedFrame } from '../../core/recording/gif/encode.ts';
import { readRecords } from '../../core/recording/journal.ts';
import { applyPixels } from '../../core/recording/pixel-patch.ts';
import { clipPainter } from '../paint/clip-painter.ts';
import { request } from '../shared/ipc.ts';

/** Decoded video smears a colour over its neighbours, so there a box covers a little more. */
const SMEAR = 2;
/** Stored times are rounded, so a frame this near to a cut counts as lying on it. */
const SLACK = 1e-4;

const reading = (file: 'video' | 'exact') => (start: number, end: number) =>
  request('encoder:read', { file, start, end });

export function openVideo({ videoBytes }: ClipSource): Input {
  const source = new CustomSource({
    getSize: () => videoBytes,
    read: reading('video'),
    prefetchProfile: 'fileSystem',
  });
  return new Input({ source, formats: [MP4] });
}

function contextOf({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  return new OffscreenCanvas(width, height).getContext('2d', { alpha: false, willReadFrequently: true })!;
}

function pictureIn(context: OffscreenCanvasRenderingContext2D): Bitmap {
  const { width, height, data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  return { width, height, layout: 'rgba', data: new Uint8Array(data.buffer) };
}

/** A frame of the source, and the time through which it shows. */
type Shown = readonly [Bitmap, TimeSpan];

async function* exactFrames(source: ClipSource, { start, end }: TimeSpan): AsyncGenerator<Shown> {
  const bitmap = createBitmap(source, 'rgba');
  let since = start;
  for await (const { time, data } of readRecords({ size: source.exactBytes, read: reading('exact') })) {
    if (time > start + SLACK) {
      if (time >= end - SLACK) break;
      yield [bitmap, { start: since, end: time }];
      since = time;
    }
    // Not a Blob, which Chromium may page out to a file of its own.
    const packed = new Response(data as Uint8Array<ArrayBuffer>).body!;
    applyPixels(
      bitmap,
      await new Response(packed.pipeThrough(new DecompressionStream('deflate-raw'))).arrayBuffer(),
    );
  }
  yield [bitmap, { start: since, end }];
}

async function* decodedFrames(source: ClipSource, { start, end }: TimeSpan): AsyncGenerator<Shown> {
  const track = await openVideo(source).getPrimaryVideoTrack();
  if (!track) throw new ExplainedError(msg('encoder.noPicture'));
  const context = contextOf(source);
  const samples = new VideoSampleSink(track).samples(start + SLACK, Math.max(end - SLACK, start + 2 * SLACK));
  for await (const sample of samples) {
    const from = Math.max(start, sample.timestamp);
    const span = {
      start: from,
      end: Math.max(from + SLACK, Math.min(end, sample.timestamp + sample.duration)),
    };
    sample.draw(context, 0, 0);
    sample.close();
    yield [pictureIn(context), span];
  }
}

function scaler(from: Size, to: Size): (bitmap: Bitmap) => Bitmap {
  if (from.width === to.width && from.height === to.height) return (bitmap) => bitmap;
  const [full, small] = [contextOf(from), contextOf(to)];
  small.imageSmoothingQuality = 'high';
  return ({ data, width }) => {
    full.putImageData(new ImageData(new Uint8ClampedArray(data.buffer as ArrayBuffer), width), 0, 0);
    small.drawImage(full.canvas, 0, 0, to.width, to.height);
    return pictureIn(small);
  };
}

/**
 * The frames of a job: trimmed, redacted, and only then scaled. Every output that is not a plain copy is made of
 * these. Times count from the start of the trim.
 */
export async function* framesOf({ source, document, output }: EncoderJob): AsyncGenerator<TimedFrame> {
  const { annotations, trim } = document;
  const isExact = source.exactBytes > 0;
  const paint = clipPainter(document, isExact ? 0 : SMEAR);
  const scale = scaler(source, scaledSize(source, output?.percent ?? 100));
  for await (const [frame, span] of (isExact ? exactFrames : decodedFrames)(source, trim)) {
    for (const during of splitAtChanges(annotations, span))
      yield { bitmap: scale(paint(frame, during)), time: during.start - trim.start };
  }
}
