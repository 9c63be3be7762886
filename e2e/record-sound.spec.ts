import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { blitsnip, startCommand } from './support/app/command.ts';
import { waitForBorder } from './support/app/recording.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { decodeSound, SOUND_RATE } from './support/pictures/video.ts';
import { startSound } from './support/sound/sound.ts';

const withSound = { debugger: false, prepare: async (desktop) => void (await startSound(desktop)) };
const pactl = async (desktop, ...args) => String(await desktop.run('pactl', args)).trim();
const addSink = (desktop, name) =>
  pactl(desktop, 'load-module', 'module-null-sink', `sink_name=${name}`, 'norewinds=1');

/** Plays until the desktop ends, on `sink` or else on whatever the output is. */
function playTone(desktop, channels, sink) {
  const flags = ['--format=float32le', `--rate=${SOUND_RATE}`, '--latency-msec=100'];
  const player = desktop.spawn('pacat', [...flags, ...(sink ? ['-d', sink] : [])]);
  const wave = (_, at) => (channels[at % 2] * Math.sin((2 * Math.PI * (at >> 1)) / 48)) / 2;
  player.stdin
    .on('error', () => undefined)
    .write(Buffer.from(new Float32Array(120 * SOUND_RATE).map(wave).buffer));
}

async function record(desktop, source, meanwhile) {
  const path = join(desktop.home, 'take.mp4');
  const flags = ['--region', '100x100+10+10', '--fps', '5', '--audio', source, '-o', path];
  const { ended } = startCommand(desktop, 'record', ...flags);
  await waitForBorder(desktop);
  await sleep(1000);
  await meanwhile?.();
  await blitsnip(desktop, 'record', '--stop');
  return { path, ...(await ended) };
}

const peakOf = (samples) => samples.reduce((most, sample) => Math.max(most, sample), 0);
const lastSecond = (samples) => samples.subarray(-SOUND_RATE);

test('the system’s sound goes on after its output is switched, take after take', FULL, async ({ open }) => {
  const { desktop } = await open(withSound);
  await addSink(desktop, 'other');
  playTone(desktop, [1, 1]);
  for (const sink of ['other', 'system', 'other', 'system']) {
    const { path } = await record(desktop, 'system', async () => {
      await pactl(desktop, 'set-default-sink', sink);
      await sleep(3000);
    });
    expect(peakOf(lastSecond(await decodeSound(path))), sink).toBeGreaterThan(0.4);
  }
});

test('a microphone that is plugged in again is heard again', FULL, async ({ open }) => {
  const { desktop } = await open(withSound);
  playTone(desktop, [1, 1], 'mic');
  const { path } = await record(desktop, 'mic', async () => {
    await pactl(desktop, 'unload-module', 'module-remap-source');
    await sleep(2000);
    await pactl(
      desktop,
      'load-module',
      'module-remap-source',
      'master=mic.monitor',
      'source_name=microphone',
    );
    await pactl(desktop, 'set-default-source', 'microphone');
    await sleep(3000);
  });
  expect(peakOf(lastSecond(await decodeSound(path)))).toBeGreaterThan(0.4);
});

test('a microphone on one input of two is heard in both ears', FULL, async ({ open }) => {
  const { desktop } = await open(withSound);
  playTone(desktop, [0, 1], 'mic');
  const { path, code } = await record(desktop, 'mic', () => sleep(2000));
  expect(code).toBe(0);
  for (const ear of [0, 1]) expect(peakOf(lastSecond(await decodeSound(path, ear)))).toBeCloseTo(0.5, 1);
});
