import { Mp4OutputFormat, NullTarget, Output, type AudioSampleSource } from 'mediabunny';
import { reasonOf } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { bothEars } from '../../core/recording/both-ears.ts';
import { SOUND_BITRATE } from '../../core/recording/clip.ts';
import type { SoundSource } from '../../core/recording/formats.ts';
import type { RecordingClock } from '../../core/recording/clock.ts';
import { CHANNELS, Mixer, SAMPLE_RATE } from '../../core/recording/mixer.ts';
import { request } from '../shared/ipc.ts';
import type { Outbox } from './outbox.ts';
import { addSamples, openSoundEncoder, PRIMING } from './sound-encoder.ts';
import { openTrack, readTrack } from './sound-sources.ts';

const RETRY_MS = 200;
/** A shorter gap is a change of device, and no loss to tell of. */
const LOST_MS = 1000;
const LOST = { mic: 'encoder.microphoneLost', system: 'encoder.systemSoundLost' } as const;

/** The sound of a recording in progress, mixed and encoded as AAC. */
export class LiveSound {
  private readonly mixer = new Mixer();
  private readonly tracks = new Map<SoundSource, MediaStreamTrack>();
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
    if (this.tracks.size === 0) return;
    this.encoder = await openSoundEncoder(
      'aac',
      SOUND_BITRATE,
      ({ data, timestamp }, { decoderConfig } = {}) => {
        if (decoderConfig) this.outbox.addConfig('soundConfig', decoderConfig);
        this.outbox.add({ kind: 'sound', time: timestamp, data: data.slice() });
      },
    );
    this.output.addAudioTrack(this.encoder);
    await this.output.start();
    this.mixer.takeUntil(PRIMING.aac);
  }

  async encodeUntil(time: number): Promise<void> {
    if (!this.encoder) return;
    const data = this.mixer.takeUntil(time);
    const timestamp = this.encodedFrames / SAMPLE_RATE;
    this.encodedFrames += data.length / CHANNELS;
    await addSamples(this.encoder, data, timestamp);
  }

  async finish(time: number): Promise<void> {
    this.hasFinished = true;
    for (const track of this.tracks.values()) track.stop();
    await this.encodeUntil(time);
    if (this.encodedFrames > 0) await this.output.finalize();
  }

  private async listenTo(source: SoundSource): Promise<void> {
    void this.keepListening(source, await this.openSource(source));
  }

  private async openSource(source: SoundSource): Promise<MediaStreamTrack> {
    const track = await openTrack(source);
    this.tracks.set(source, track);
    if (this.hasFinished) track.stop();
    return track;
  }

  /** Chromium ends a track when its device goes, and at times when PulseAudio's output only changes. */
  private async keepListening(source: SoundSource, first: MediaStreamTrack): Promise<void> {
    let track: MediaStreamTrack | undefined = first;
    let [heardAt, isReported] = [performance.now(), false];
    for (let tries = 0; !this.hasFinished; tries++) {
      const [input, centred] = [this.mixer.newInput(), source === 'mic' ? bothEars() : undefined];
      if (track)
        await readTrack(track, (planes, rate, moment) => {
          [heardAt, tries] = [performance.now(), 0];
          if (this.clock.ranAt(moment))
            input(centred?.(planes, rate) ?? planes, rate, this.clock.elapsed(moment));
        }).catch(() => undefined);
      track?.stop();
      if (tries > 0) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      if (this.hasFinished) return;
      if (!isReported && performance.now() - heardAt > LOST_MS) {
        isReported = true;
        void request('encoder:soundLost', msg(LOST[source]));
      }
      track = await this.openSource(source).catch(() => undefined);
    }
  }
}
