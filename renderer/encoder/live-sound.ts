import { AudioSample, Mp4OutputFormat, NullTarget, Output, type AudioSampleSource } from 'mediabunny';
import { reasonOf } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import type { SoundSource } from '../../core/recording/formats.ts';
import type { RecordingClock } from '../../core/recording/clock.ts';
import { CHANNELS, Mixer, SAMPLE_RATE } from '../../core/recording/mixer.ts';
import { request } from '../shared/ipc.ts';
import type { Outbox } from './outbox.ts';
import { openSoundEncoder, PRIMING } from './sound-encoder.ts';
import { openTrack, readTrack } from './sound-sources.ts';

/** The sound of a recording in progress, mixed and encoded as AAC. */
export class LiveSound {
  private readonly mixer = new Mixer();
  private readonly tracks: MediaStreamTrack[] = [];
  // Only the packets are wanted, but an encoder runs only as part of an output.
  private readonly output = new Output({
    format: new Mp4OutputFormat({ fastStart: 'fragmented' }),
    target: new NullTarget(),
  });
  private encoder: AudioSampleSource | undefined;
  private encodedFrames = 0;
  private hasFinished = false;

  constructor(
    private readonly clock: RecordingClock,
    private readonly outbox: Outbox,
  ) {}

  /** A source that cannot be had is reported, and the rest go on. */
  async open(sources: readonly SoundSource[]): Promise<void> {
    for (const source of sources)
      await this.listenTo(source).catch((error: unknown) => request('encoder:soundLost', reasonOf(error)));
    if (this.tracks.length === 0) return;
    this.encoder = await openSoundEncoder('aac', ({ data, timestamp }, { decoderConfig } = {}) => {
      if (decoderConfig) this.outbox.addConfig('soundConfig', decoderConfig);
      this.outbox.add({ kind: 'sound', time: timestamp, data: data.slice() });
    });
    this.output.addAudioTrack(this.encoder);
    await this.output.start();
    this.mixer.takeUntil(PRIMING.aac);
  }

  async encodeUntil(time: number): Promise<void> {
    if (!this.encoder) return;
    const data = this.mixer.takeUntil(time);
    if (data.length === 0) return;
    const timestamp = this.encodedFrames / SAMPLE_RATE;
    this.encodedFrames += data.length / CHANNELS;
    const sample = new AudioSample({
      data,
      timestamp,
      format: 'f32',
      numberOfChannels: CHANNELS,
      sampleRate: SAMPLE_RATE,
    });
    await this.encoder.add(sample);
    sample.close();
  }

  async finish(time: number): Promise<void> {
    this.hasFinished = true;
    for (const track of this.tracks) track.stop();
    await this.encodeUntil(time);
    if (this.encodedFrames > 0) await this.output.finalize();
  }

  private async listenTo(source: SoundSource): Promise<void> {
    const track = await openTrack(source);
    this.tracks.push(track);
    const input = this.mixer.newInput();
    const onEnd = (): void => {
      if (!this.hasFinished)
        void request(
          'encoder:soundLost',
          msg(source === 'mic' ? 'encoder.microphoneLost' : 'encoder.systemSoundLost'),
        );
    };
    readTrack(track, (planes, rate, moment) => {
      if (this.clock.ranAt(moment)) input(planes, rate, this.clock.elapsed(moment));
    }).then(onEnd, onEnd);
  }
}
