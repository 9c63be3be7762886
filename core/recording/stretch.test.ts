import { expect, test } from 'vitest';
import { CHANNELS, SAMPLE_RATE } from './mixer.ts';
import { stretched } from './stretch.ts';

const PITCH = 220;
/** Two seconds, with a tone through the second one. */
const INPUT = Float32Array.from({ length: 2 * SAMPLE_RATE * CHANNELS }, (_, at) => {
  const time = Math.floor(at / CHANNELS) / SAMPLE_RATE;
  return time < 1 ? 0 : Math.sin(2 * Math.PI * PITCH * time) / 2;
});

async function played(rate) {
  async function* blocks() {
    for (let at = 0; at < INPUT.length; at += 1000) yield INPUT.subarray(at, at + 1000);
  }
  const samples = [];
  for await (const block of stretched(blocks(), rate, Math.round((2 * SAMPLE_RATE) / rate)))
    samples.push(...block);
  return Float32Array.from(samples);
}

test('at its own speed, sound is untouched', async () => {
  expect(Buffer.from((await played(1)).buffer).equals(Buffer.from(INPUT.buffer))).toBe(true);
});

test.each([0.5, 1.5, 2, 4])(
  'at %d times the speed, a tone keeps its pitch, its level and its place',
  async (rate) => {
    const left = (await played(rate)).filter((_, at) => at % CHANNELS === 0);
    expect(left.length).toBe(Math.round((2 * SAMPLE_RATE) / rate));
    expect(Math.abs(left.findIndex((sample) => sample > 0.1) / SAMPLE_RATE - 1 / rate)).toBeLessThan(0.035);
    const tone = left.subarray((1.2 * SAMPLE_RATE) / rate, (1.8 * SAMPLE_RATE) / rate);
    const rises = [...tone.keys()].filter((at) => tone[at] > 0 && tone[at - 1] <= 0);
    expect(((rises.length - 1) * SAMPLE_RATE) / (rises.at(-1) - rises[0])).toBeCloseTo(PITCH, 0);
    expect(Math.sqrt(tone.reduce((sum, sample) => sum + sample * sample, 0) / tone.length)).toBeCloseTo(
      0.354,
      2,
    );
  },
);
