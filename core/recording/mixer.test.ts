import { expect, test } from 'vitest';
import { RecordingClock } from './clock.ts';
import { CHANNELS, Mixer, SAMPLE_RATE } from './mixer.ts';

const left = (samples, time) => samples[Math.round(time * SAMPLE_RATE) * CHANNELS];

/** Feeds `wave` in chunks of 10 ms, each said to start at `when` of its true time. */
function feed(input, rate, from, to, wave, when = (time) => time) {
  for (let chunk = from * 100; chunk < to * 100; chunk++) {
    const plane = Float32Array.from({ length: rate / 100 }, (_, index) => wave(chunk / 100 + index / rate));
    input([plane], rate, when(chunk / 100));
  }
}

test('a source of another rate, whose chunks come with jitter, is one smooth tone of the same pitch', () => {
  const mixer = new Mixer();
  const wave = (time) => Math.sin(2 * Math.PI * 440 * time) / 2;
  feed(mixer.newInput(), 44_100, 0, 1, wave, (time) => time + 0.008 * Math.sin(time * 900));
  const samples = mixer.takeUntil(1);
  // Interpolation lags by two samples of the source.
  const errors = Array.from({ length: 47_000 }, (_, index) => (index + 100) / SAMPLE_RATE).map((time) =>
    Math.abs(left(samples, time) - wave(time - 2 / 44_100)),
  );
  expect(Math.max(...errors)).toBeLessThan(0.001);
});

test('sources add up and are clipped, and a gap is silence that moves nothing after it', () => {
  const mixer = new Mixer();
  const gappy = mixer.newInput();
  feed(mixer.newInput(), SAMPLE_RATE, 0, 1, () => 0.75);
  feed(gappy, SAMPLE_RATE, 0.5, 1.5, () => 0.5);
  feed(gappy, SAMPLE_RATE, 2, 3, () => 0.25);
  const samples = mixer.takeUntil(3);
  expect([0.25, 0.75, 1.25, 1.99, 2.01].map((time) => left(samples, time))).toEqual([0.75, 1, 0.5, 0, 0.25]);
});

test('a source whose clock runs fast does not slip against the picture', () => {
  const mixer = new Mixer();
  feed(
    mixer.newInput(),
    SAMPLE_RATE,
    0,
    7,
    (time) => (time >= 6 ? 0.4 : 0),
    (time) => time * 0.98,
  );
  const start = mixer.takeUntil(7).findIndex((sample) => sample > 0.2) / CHANNELS / SAMPLE_RATE;
  expect(Math.abs(start - 6 * 0.98)).toBeLessThan(0.03);
});

test('the clock stands still in a pause, and knows what was heard during one', () => {
  const clock = new RecordingClock();
  clock.run(1000);
  clock.pause(3000);
  clock.run(10_000);
  expect([500, 2000, 5000, 10_500].map((moment) => [clock.elapsed(moment), clock.ranAt(moment)])).toEqual([
    [0, false],
    [1, true],
    [2, false],
    [2.5, true],
  ]);
});
