// Changes the speed of sound and keeps its pitch, by waveform-similarity overlap-add: the output is made of short
// hops, each taken from about where it belongs, at the offset at which it best continues the hop before.
import { CHANNELS, SAMPLE_RATE } from './mixer.ts';

/** In sample frames. */
const HOP = 0.016 * SAMPLE_RATE;
/** Either way, so a whole period of a 50 Hz tone is searched. It is also the most by which sound can be early or late. */
const SEARCH = 0.01 * SAMPLE_RATE;
const COMPARED_EVERY = 4;
const FADE_IN = Float32Array.from({ length: HOP }, (_, at) => Math.sin((Math.PI * at) / (2 * HOP)) ** 2);

/** Gives ranges of a stream that mostly move forward. Past its end is silence. */
class SlidingWindow {
  private samples = new Float32Array(0);
  private first = 0;

  constructor(private readonly blocks: AsyncIterator<Float32Array>) {}

  /** Nothing before `from` is asked for again. */
  async read(from: number, to: number): Promise<Float32Array> {
    while (this.first + this.samples.length / CHANNELS < to) {
      const next = await this.blocks.next();
      const block = next.done ? new Float32Array(HOP * CHANNELS) : next.value;
      const kept = this.samples.subarray((from - this.first) * CHANNELS);
      this.first += (this.samples.length - kept.length) / CHANNELS;
      this.samples = new Float32Array(kept.length + block.length);
      this.samples.set(kept);
      this.samples.set(block, kept.length);
    }
    return this.samples.subarray((from - this.first) * CHANNELS);
  }
}

/** Of the hops of `samples` that start from `least` to `most`, the one most like that at `model`. */
function mostAlike(samples: Float32Array, model: number, least: number, most: number): number {
  let [best, bestScore] = [Math.round((least + most) / 2), 0];
  for (let start = least; start <= most; start++) {
    let [product, power] = [0, 1e-9];
    for (let at = 0; at < HOP; at += COMPARED_EVERY) {
      const [ours, theirs] = [(start + at) * CHANNELS, (model + at) * CHANNELS];
      const sample = samples[ours]! + samples[ours + 1]!;
      product += sample * (samples[theirs]! + samples[theirs + 1]!);
      power += sample * sample;
    }
    const score = product / Math.sqrt(power);
    if (score > bestScore) [best, bestScore] = [start, score];
  }
  return best;
}

/** Exactly `frames` of interleaved stereo, from `blocks` played `rate` times as fast. At a rate of 1 they are unchanged. */
export async function* stretched(
  blocks: AsyncIterator<Float32Array>,
  rate: number,
  frames: number,
): AsyncGenerator<Float32Array> {
  const input = new SlidingWindow(blocks);
  const reach = rate === 1 ? 0 : SEARCH;
  let following = 0;
  for (let made = 0; made < frames; made += HOP) {
    const wanted = Math.round((made + HOP) * rate) - HOP;
    const [least, most] = [Math.max(0, wanted - reach), Math.max(0, wanted + reach)];
    const from = Math.min(following, least);
    const samples = await input.read(from, Math.max(following, most) + HOP);
    const [old, next] = [following - from, mostAlike(samples, following - from, least - from, most - from)];
    yield samples
      .subarray(old * CHANNELS, (old + Math.min(HOP, frames - made)) * CHANNELS)
      .map(
        (sample, at) =>
          sample + (samples[next * CHANNELS + at]! - sample) * FADE_IN[Math.floor(at / CHANNELS)]!,
      );
    following = from + next + HOP;
  }
}
