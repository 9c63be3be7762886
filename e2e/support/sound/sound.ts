import { expect } from '@playwright/test';
import type { ChildProcess } from 'node:child_process';
import type { Desktop } from '../desktops/desktop.ts';
import { SOUND_RATE } from '../pictures/video.ts';

const BEEP_SECONDS = 0.2;
/** A tenth of full scale. A beep has half. */
const LOUD = 0.1;

export const PITCH = { mic: 500, system: 1500 };

export interface SoundServer {
  /** Starts a beep at once, into the microphone or on the speakers. */
  beep(source: keyof typeof PITCH): void;
}

function samplesOf(pitch: number): Uint8Array {
  const wave = (_: number, index: number): number => Math.sin((2 * Math.PI * pitch * index) / SOUND_RATE) / 2;
  return new Uint8Array(new Float32Array(BEEP_SECONDS * SOUND_RATE).map(wave).buffer);
}

/** The desktop's own PulseAudio, with one null sink for the speakers and another that feeds the microphone. */
export async function startSound(desktop: Desktop): Promise<SoundServer> {
  const modules = [
    'module-native-protocol-unix',
    `module-null-sink sink_name=system rate=${SOUND_RATE} norewinds=1`,
    `module-null-sink sink_name=mic rate=${SOUND_RATE} norewinds=1`,
    'module-remap-source master=mic.monitor source_name=microphone',
  ];
  const flags = ['-n', '--daemonize=no', '--exit-idle-time=-1', '--use-pid-file=no', '--realtime=no'];
  desktop.spawn('pulseaudio', [...flags, ...modules.flatMap((module) => ['-L', module])]);
  await expect(() => desktop.run('pactl', ['set-default-source', 'microphone'])).toPass({ intervals: [50] });
  await desktop.run('pactl', ['set-default-sink', 'system']);
  // Running already, so that a beep does not wait for a program to start.
  const player = (sink: string): ChildProcess =>
    desktop.spawn('pacat', [
      '-d',
      sink,
      '--format=float32le',
      '--channels=1',
      `--rate=${SOUND_RATE}`,
      '--latency-msec=20',
    ]);
  const players = { mic: player('mic'), system: player('system') };
  return { beep: (source) => void players[source].stdin!.write(samplesOf(PITCH[source])) };
}

/** When each beep starts, and its pitch to the nearest 500 Hz. */
export function beepsIn(samples: Float32Array): { time: number; pitch: number }[] {
  const beeps = [];
  const span = SOUND_RATE / 50;
  for (let at = 0; at < samples.length; at++) {
    if (Math.abs(samples[at]!) < LOUD) continue;
    const part = samples.subarray(at, at + span);
    const rises = part.filter((sample, index) => sample > 0 && part[index - 1]! <= 0).length;
    beeps.push({ time: at / SOUND_RATE, pitch: Math.round((rises * SOUND_RATE) / span / 500) * 500 });
    at += 2 * BEEP_SECONDS * SOUND_RATE;
  }
  return beeps;
}
