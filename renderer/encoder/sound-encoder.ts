import { AudioSample, AudioSampleSource, type AudioEncodingConfig } from 'mediabunny';
import { CHANNELS, SAMPLE_RATE } from '../../core/recording/mixer.ts';

/**
 * The seconds that an encoder puts in front, and that a player takes for sound. As much is left out of its input,
 * which unlike an edit list works in every player. An Opus stream states its own.
 */
export const PRIMING = { aac: 1024 / SAMPLE_RATE, opus: 0 } as const;

export async function openSoundEncoder(
  codec: keyof typeof PRIMING,
  bitrate: number,
  onEncodedPacket?: AudioEncodingConfig['onEncodedPacket'],
): Promise<AudioSampleSource> {
  // Never the system's: Linux has none, and the others' priming differs, and WebCodecs does not tell it.
  if (codec === 'aac') (await import('@mediabunny/aac-encoder')).registerAacEncoder();
  return new AudioSampleSource({ codec, bitrate, onEncodedPacket });
}

/** `data` is interleaved stereo, and may be empty. */
export async function addSamples(
  encoder: AudioSampleSource,
  data: Float32Array,
  timestamp: number,
): Promise<void> {
  if (data.length === 0) return;
  const sample = new AudioSample({
    data,
    timestamp,
    format: 'f32',
    numberOfChannels: CHANNELS,
    sampleRate: SAMPLE_RATE,
  });
  await encoder.add(sample);
  sample.close();
}
