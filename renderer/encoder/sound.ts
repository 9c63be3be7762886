// The sound of a clip, as interleaved stereo at 48 kHz.
import { AudioSampleSink, type AudioSample, type InputAudioTrack } from 'mediabunny';
import type { TimeSpan } from '../../core/document/document.ts';
import { CHANNELS, Mixer, SAMPLE_RATE } from '../../core/recording/mixer.ts';
import { stretched } from '../../core/recording/stretch.ts';
import { lengthOf, timeIn, type Piece } from '../../core/recording/timeline.ts';
import { damaged } from './source.ts';

/** A decoder needs the packets before a place to get that place right. */
const LEAD_SECONDS = 0.1;
const BLOCK_SECONDS = 0.1;
/** Each side of a cut fades over this many sample frames, since a step would click. */
const FADE = 0.004 * SAMPLE_RATE;
const CENTRE = 2;

function planesOf(sample: AudioSample): Float32Array[] {
  const planes = Array.from({ length: sample.numberOfChannels }, (_, planeIndex) => {
    const plane = new Float32Array(sample.numberOfFrames);
    sample.copyTo(plane, { planeIndex, format: 'f32-planar' });
    return plane;
  });
  // Surround sound has its speech in the centre.
  const centre = planes[CENTRE];
  return centre
    ? planes.slice(0, CHANNELS).map((plane) => plane.map((level, at) => level + Math.SQRT1_2 * centre[at]!))
    : planes;
}

/** Exactly `span` of it, in short blocks. What the track lacks is silence. */
export async function* soundIn(track: InputAudioTrack, span: TimeSpan): AsyncGenerator<Float32Array> {
  const mixer = new Mixer();
  const input = mixer.newInput();
  let taken = 0;
  function* takeUntil(time: number): Generator<Float32Array> {
    const end = Math.min(time, lengthOf(span));
    while (taken < end) yield mixer.takeUntil((taken = Math.min(end, taken + BLOCK_SECONDS)));
  }
  try {
    for await (const sample of new AudioSampleSink(track).samples(span.start - LEAD_SECONDS, span.end)) {
      const [planes, rate, time] = [planesOf(sample), sample.sampleRate, sample.timestamp - span.start];
      sample.close();
      yield* takeUntil(time - LEAD_SECONDS);
      input(planes, rate, time);
    }
  } catch (cause) {
    throw damaged(cause);
  }
  yield* takeUntil(Infinity);
}

/** Each piece gets the very samples that its place in the output has, so that no error adds up. */
export async function* soundOf(
  track: InputAudioTrack,
  pieces: readonly Piece[],
): AsyncGenerator<Float32Array> {
  for (const [index, piece] of pieces.entries()) {
    const frames = Math.round(timeIn(piece, piece.end) * SAMPLE_RATE) - Math.round(piece.at * SAMPLE_RATE);
    const [fadesIn, fadesOut] = [index > 0, index < pieces.length - 1];
    const blocks = soundIn(track, piece);
    let made = 0;
    for await (const block of stretched(blocks, piece.rate, frames)) {
      const gainAt = (frame: number): number =>
        Math.min(1, fadesIn ? frame / FADE : 1, fadesOut ? (frames - frame) / FADE : 1);
      yield block.map((sample, at) => sample * gainAt(made + Math.floor(at / CHANNELS)));
      made += block.length / CHANNELS;
    }
    await blocks.return(undefined);
  }
}
