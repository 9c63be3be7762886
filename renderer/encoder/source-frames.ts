// The untouched frames of a clip. One that is like the last only makes that show for longer.
import { VideoSampleSink, type VideoSample } from 'mediabunny';
import type { TimeSpan } from '../../core/document/document.ts';
import { ExplainedError } from '../../core/errors.ts';
import type { ClipSource } from '../../core/ipc/recording.ts';
import { msg } from '../../core/language/message.ts';
import { lumaOf, NOISE, type Luma } from '../../core/motion/frame.ts';
import { createBitmap, type Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import type { Planes } from '../../core/recording/i420.ts';
import { readRecords } from '../../core/recording/journal.ts';
import { applyPixels } from '../../core/recording/pixel-patch.ts';
import { readPixels } from '../shared/image-data.ts';
import { damaged, gifFrames, openVideo, reading } from './source.ts';

/** Stored times are rounded, so a frame this near to a cut counts as lying on it. */
const SLACK = 1e-4;
const USUAL_COLOURS = ['bt709', 'smpte170m', 'bt470bg', 'iec61966-2-1'];

/** Its pixels can be had until the next frame is asked for, and cost nothing if they are not. */
interface Pixels {
  /** RGBA. Its memory may be used again for the next frame. */
  bitmap(): Bitmap;
  luma(): Luma;
  /** Where a video was decoded to planes that an encoder can take. */
  readonly planes?: Planes;
}

export interface SourceFrame extends Pixels {
  /** The time through which it shows. */
  readonly span: TimeSpan;
}

/** A frame, and the time at which the next one takes its place. */
type Until = readonly [Pixels, number];

/** The frames have not been through a video codec. */
export const isExact = ({ kind, exactBytes }: ClipSource): boolean => kind === 'gif' || exactBytes > 0;

export const noiseOf = (source: ClipSource): number => (isExact(source) ? NOISE.exact : NOISE.compressed);

export const contextOf = ({ width, height }: Size): OffscreenCanvasRenderingContext2D =>
  new OffscreenCanvas(width, height).getContext('2d', { alpha: false, willReadFrequently: true })!;

export const pictureIn = (context: OffscreenCanvasRenderingContext2D): Bitmap =>
  readPixels(context, { x: 0, y: 0, width: context.canvas.width, height: context.canvas.height }).bitmap;

function drawnBy(context: OffscreenCanvasRenderingContext2D, draw: () => void): Pixels {
  let drawn: Bitmap | undefined;
  const bitmap = (): Bitmap => (drawn ??= (draw(), pictureIn(context)));
  return { bitmap, luma: () => lumaOf(bitmap()) };
}

async function* exactFrames(source: ClipSource): AsyncGenerator<Until> {
  const bitmap = createBitmap(source, 'rgba');
  const pixels = { bitmap: () => bitmap, luma: () => lumaOf(bitmap) };
  let isFirst = true;
  for await (const { time, data } of readRecords({ size: source.exactBytes, read: reading('exact') })) {
    if (!isFirst) yield [pixels, time];
    isFirst = false;
    // Not a Blob, which Chromium may page out to a file of its own.
    const packed = new Response(data as Uint8Array<ArrayBuffer>).body!;
    applyPixels(
      bitmap,
      await new Response(packed.pipeThrough(new DecompressionStream('deflate-raw'))).arrayBuffer(),
    );
  }
  yield [pixels, Infinity];
}

async function* animationFrames(source: ClipSource): AsyncGenerator<Until> {
  const context = contextOf(source);
  context.fillStyle = 'white';
  let time = 0;
  for await (const [image, seconds] of gifFrames(source)) {
    const draw = (): void => {
      context.fillRect(0, 0, source.width, source.height);
      context.drawImage(image, 0, 0);
    };
    try {
      time += seconds;
      yield [drawnBy(context, draw), time >= source.duration - SLACK ? Infinity : time];
    } finally {
      image.close();
    }
  }
}

function areSame(a: Int32Array, b: Int32Array): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return a.length === b.length;
}

/** A decoded frame, with a copy of its planes to compare with the next. */
interface Held {
  readonly sample: VideoSample;
  readonly words: Int32Array;
  /** Where the first plane is the picture's brightness as it shows. */
  readonly layout?: Planes['layout'];
}

async function hold(sample: VideoSample, spare?: Int32Array): Promise<Held> {
  const { format, rotation, visibleRect, displayWidth, displayHeight } = sample;
  if (!format) return { sample, words: new Int32Array(0) };
  const count = Math.ceil(sample.allocationSize() / 4);
  const words = spare?.length === count ? spare : new Int32Array(count);
  const layout = await sample.copyTo(words);
  const isUpright =
    rotation === 0 && visibleRect.width === displayWidth && visibleRect.height === displayHeight;
  return { sample, words, layout: isUpright && /^(I42[02]|I444|NV12)$/.test(format) ? layout : undefined };
}

function planesOf({ sample: { format, colorSpace }, words, layout }: Held): Planes | undefined {
  const { matrix, primaries, transfer, fullRange } = colorSpace;
  const isUsual = [matrix, primaries, transfer].every((name) => USUAL_COLOURS.includes(name ?? ''));
  if (!layout || format !== 'I420' || fullRange || !isUsual) return undefined;
  return { data: new Uint8Array(words.buffer), layout, is709: matrix === 'bt709' };
}

async function* decodedFrames(source: ClipSource, { start, end }: TimeSpan): AsyncGenerator<Until> {
  const track = await openVideo(source).getPrimaryVideoTrack();
  if (!track) throw new ExplainedError(msg('encoder.noPicture'));
  const { width, height } = source;
  const context = contextOf(source);

  function pixelsOf(held: Held): Pixels {
    const { sample, words, layout } = held;
    // A recording is padded for its encoder. Another program's video may change its size on the way.
    const isPadded = source.kind === 'recorded';
    const drawn = drawnBy(context, () =>
      isPadded ? sample.draw(context, 0, 0) : sample.draw(context, 0, 0, width, height),
    );
    if (!layout || !(isPadded || (sample.displayWidth === width && sample.displayHeight === height)))
      return drawn;
    function luma(): Luma {
      const rows = new Uint8Array(width * height);
      for (let y = 0; y < height; y++)
        rows.set(new Uint8Array(words.buffer, y * layout![0]!.stride, width), y * width);
      return { width, height, luma: rows };
    }
    return { ...drawn, luma, planes: planesOf(held) };
  }

  const from = Math.max(start, await track.getFirstTimestamp()) + SLACK;
  let [held, next]: (Held | undefined)[] = [];
  try {
    for await (const sample of new VideoSampleSink(track).samples(
      from,
      Math.max(end - SLACK, from + SLACK),
    )) {
      next = await hold(sample, next?.words);
      if (!held || next.words.length === 0 || !areSame(held.words, next.words)) {
        if (held) yield [pixelsOf(held), sample.timestamp];
        [held, next] = [next, held];
      }
      next?.sample.close();
    }
    if (held) yield [pixelsOf(held), Infinity];
  } finally {
    for (const each of [held, next]) each?.sample.close();
  }
}

/** The frames that show in `spans`, which are in order. A frame that shows in two of them comes twice. */
export async function* framesIn<Span extends TimeSpan>(
  source: ClipSource,
  spans: readonly Span[],
): AsyncGenerator<[SourceFrame, Span]> {
  // Only a video can be sought in. The others are read once, from their start.
  const whole = isExact(source) ? (source.kind === 'gif' ? animationFrames : exactFrames)(source) : undefined;
  let [frames, current]: [AsyncGenerator<Until>?, Until?] = [whole];
  try {
    for (const span of spans) {
      if (!whole) {
        await frames?.return(undefined);
        [frames, current] = [decodedFrames(source, span), undefined];
      }
      for (let { start } = span; start < span.end;) {
        while (!current || current[1] <= start + SLACK) {
          const next = await frames!.next().catch((cause: unknown) => Promise.reject(damaged(cause)));
          if (next.done) throw new ExplainedError(msg('encoder.noFrame'));
          current = next.value;
        }
        const end = current[1] < span.end - SLACK ? current[1] : span.end;
        yield [{ ...current[0], span: { start, end } }, span];
        start = end;
      }
    }
  } finally {
    await frames?.return(undefined);
  }
}
