import { AudioSampleSource, canEncodeAudio, type AudioEncodingConfig } from 'mediabunny';
import { CHANNELS, SAMPLE_RATE } from '../../core/recording/mixer.ts';

/** One of the four that Windows' own AAC encoder takes. */
const BITRATE = 160_000;

export async function openSoundEncoder(
  codec: 'aac' | 'opus',
  onEncodedPacket?: AudioEncodingConfig['onEncodedPacket'],
): Promise<AudioSampleSource> {
  const wanted = { numberOfChannels: CHANNELS, sampleRate: SAMPLE_RATE, bitrate: BITRATE };
  // Chromium on Linux has no AAC encoder of its own.
  if (codec === 'aac' && !(await canEncodeAudio(codec, wanted)))
    (await import('@mediabunny/aac-encoder')).registerAacEncoder();
  return new AudioSampleSource({ codec, bitrate: BITRATE, onEncodedPacket });
}
