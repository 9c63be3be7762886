import { expect, test } from 'vitest';
import { bothEars } from './both-ears.ts';

const tone = (level, step = 0.1) =>
  Float32Array.from({ length: 480 }, (_, at) => level * Math.sin(at * step));
const peak = (plane) => Math.max(...plane);

test.each([0, 1])('a voice on input %i alone is in both ears at its own level, hiss or not', (input) => {
  const centre = bothEars();
  const chunk = input === 0 ? [tone(0.5), tone(0.002, 2)] : [tone(0.002, 2), tone(0.5)];
  centre(chunk, 48_000);
  for (const plane of centre(chunk, 48_000)) expect(peak(plane)).toBeCloseTo(0.5, 2);
});

test('stereo and mono stay as they are', () => {
  for (const chunk of [[tone(0.5), tone(0.2, 0.3)], [tone(0.5)]])
    expect(bothEars()(chunk, 48_000)).toEqual(chunk);
});
