import type { Bitmap } from '../../pixels/bitmap.ts';
import type { Size } from '../../pixels/geometry.ts';
import { frame, LONGEST_DELAY, TRAILER, type GifImage } from './blocks.ts';
import { GifCanvas } from './canvas.ts';
import { WeighedCensus } from './census.ts';
import { ChangeTracker } from './changes.ts';
import { CENSUS_SAMPLES, type ColourTable, tableFor, wordsOf } from './colours.ts';

/** Browsers play a shorter delay, in hundredths of a second, as a tenth. */
const SHORTEST_DELAY = 2;
/** How often the whole picture is counted. */
const CENSUS_SECONDS = 0.2;
/** How far video compression moves a pixel that has not changed, as a squared distance. */
const VIDEO_NOISE = 3 * 5 ** 2;

/** Opaque RGBA, shown from `time` until the next. The bitmap may be the same one each time. */
export interface TimedFrame {
  readonly bitmap: Bitmap;
  readonly time: number;
}

export interface GifSource extends Size {
  readonly duration: number;
  /** False for frames that have been through a video codec. */
  readonly isExact: boolean;
  /** Called twice: once to choose the colours, and once to write. */
  frames(): AsyncIterable<TimedFrame> | Iterable<TimedFrame>;
}

async function sharedTable(source: GifSource, noise: number): Promise<ColourTable> {
  const tracker = new ChangeTracker(source, noise);
  const census = new WeighedCensus();
  let since = 0;
  // A colour counts for as long as it shows, and a little for showing at all.
  function countUntil(time: number): void {
    if (time > since) census.add(tracker.known, CENSUS_SAMPLES / 4, time - since);
    since = time;
  }
  for await (const { bitmap, time } of source.frames()) {
    if (tracker.known[0] !== 0 && time - since >= CENSUS_SECONDS) countUntil(time);
    const change = tracker.advance(wordsOf(bitmap));
    if (change) census.add(change.colours, CENSUS_SAMPLES, SHORTEST_DELAY / 100);
  }
  countUntil(source.duration);
  return tableFor(census);
}

/** Each start is rounded by itself, so that no error adds up. Of frames too close to play, the last is kept. */
async function* playable(source: GifSource): AsyncGenerator<{ words: Int32Array; start: number }> {
  const words = new Int32Array(source.width * source.height);
  const latest = Math.max(0, Math.round(source.duration * 100) - SHORTEST_DELAY);
  let start: number | undefined;
  for await (const { bitmap, time } of source.frames()) {
    const next = Math.min(latest, Math.round(time * 100));
    if (start !== undefined && next - start >= SHORTEST_DELAY) {
      yield { words, start };
      start = next;
    }
    start ??= 0;
    words.set(wordsOf(bitmap));
  }
  if (start !== undefined) yield { words, start };
}

/** A delay too long for one frame is spread over repeats of it. */
function* shownFor(image: GifImage, delay: number): Generator<Uint8Array> {
  const repeats = Math.ceil(delay / LONGEST_DELAY);
  for (let index = 0; index < repeats; index++) yield frame(image, Math.floor((delay + index) / repeats));
}

/** The parts of a GIF file, in order. */
export async function* encodeGif(source: GifSource): AsyncGenerator<Uint8Array> {
  const noise = source.isExact ? 0 : VIDEO_NOISE;
  const shared = await sharedTable(source, noise);
  const canvas = new GifCanvas(source, noise, shared);
  yield canvas.header();
  let last: { image: GifImage; start: number } | undefined;
  for await (const { words, start } of playable(source)) {
    const image = canvas.update(words);
    if (!image) continue;
    if (last) yield* shownFor(last.image, start - last.start);
    last = { image, start };
  }
  if (last)
    yield* shownFor(last.image, Math.max(SHORTEST_DELAY, Math.round(source.duration * 100) - last.start));
  yield TRAILER;
}
