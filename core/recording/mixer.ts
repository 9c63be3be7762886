export const SAMPLE_RATE = 48_000;
export const CHANNELS = 2;

/** A source whose chunks stray further than this from where the last one ended is put right. */
const DRIFT_FRAMES = 0.025 * SAMPLE_RATE;
const RING_FRAMES = 8 * SAMPLE_RATE;
/** The samples of the chunk before that interpolation needs. */
const CARRIED = 3;

/** Catmull-Rom, between `samples[at + 1]` and the next. */
function between(samples: Float32Array, at: number, t: number): number {
  const a = samples[at]!;
  const b = samples[at + 1]!;
  const c = samples[at + 2]!;
  const d = samples[at + 3]!;
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

/** Takes a chunk of one source: a plane for each channel, and the second of the recording at which it starts. */
export type MixerInput = (planes: readonly Float32Array[], rate: number, time: number) => void;

/**
 * Lays sources of any rate on the recording's own time, as stereo at 48 kHz. What never arrives is silence, so
 * the sound cannot slip against the picture.
 */
export class Mixer {
  private readonly ring = new Float32Array(RING_FRAMES * CHANNELS);
  private taken = 0;

  newInput(): MixerInput {
    const carried = Array.from({ length: CHANNELS }, () => new Float32Array(CARRIED));
    let cursor = -Infinity;
    let phase = 0;
    return (planes, rate, time) => {
      const wanted = Math.round(time * SAMPLE_RATE);
      if (Math.abs(wanted - cursor) > DRIFT_FRAMES) cursor = wanted;
      const { length } = planes[0]!;
      const step = rate / SAMPLE_RATE;
      const count = Math.ceil((length - phase) / step);
      for (const [channel, tail] of carried.entries()) {
        const samples = new Float32Array(CARRIED + length);
        samples.set(tail);
        samples.set(planes[channel] ?? planes[0]!, CARRIED);
        tail.set(samples.subarray(length));
        const last = Math.min(count, this.taken + RING_FRAMES - cursor);
        for (let index = Math.max(0, this.taken - cursor); index < last; index++) {
          const place = phase + index * step;
          const at = Math.min(length - 1, Math.floor(place));
          this.ring[((cursor + index) % RING_FRAMES) * CHANNELS + channel]! += between(
            samples,
            at,
            place - at,
          );
        }
      }
      cursor += count;
      phase = Math.max(0, phase + count * step - length);
    };
  }

  /** The interleaved samples from the last call up to `time`. */
  takeUntil(time: number): Float32Array {
    const frames = Math.max(0, Math.round(time * SAMPLE_RATE) - this.taken);
    const samples = new Float32Array(frames * CHANNELS);
    for (let index = 0; index < samples.length; index++) {
      const at = (this.taken * CHANNELS + index) % this.ring.length;
      samples[index] = Math.max(-1, Math.min(1, this.ring[at]!));
      this.ring[at] = 0;
    }
    this.taken += frames;
    return samples;
  }
}
