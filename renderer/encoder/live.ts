import type { ClockChange, LiveSetup } from '../../core/ipc/recording.ts';
import { RecordingClock } from '../../core/recording/clock.ts';
import { applyI420Patch, patchBytes, type FrameChange } from '../../core/recording/i420.ts';
import { request } from '../shared/ipc.ts';
import type { LiveSound } from './live-sound.ts';
import { Outbox } from './outbox.ts';
import { PipeReader } from './pipe.ts';
import { PictureEncoder } from './video.ts';

/** Sound is encoded this many seconds behind the picture, so that every source has delivered its share. */
const SOUND_LAG = 0.4;
/** What was heard just before the end is still on its way. */
const LAST_SOUND_MS = 120;

/** Encodes a recording as it is made. The main process reads the screen, and writes the file. */
export class LiveEncoder {
  private readonly clock = new RecordingClock();
  private readonly outbox = new Outbox();
  private readonly video: PictureEncoder;
  private readonly patches: PipeReader;
  private sound: LiveSound | undefined;
  /** Of the last frame. */
  private time = Infinity;

  constructor(private readonly setup: LiveSetup) {
    this.video = new PictureEncoder('avc', setup, setup.fps, ({ type, time, data }, config) => {
      if (config) this.outbox.addConfig('videoConfig', config);
      this.outbox.add({ kind: type === 'key' ? 'keyFrame' : 'deltaFrame', time, data });
    });
    this.patches = new PipeReader(setup.patchesUrl, this.video.picture.length);
  }

  async open(): Promise<void> {
    await this.video.open('realtime');
    if (this.setup.sound.length > 0) {
      this.sound = new (await import('./live-sound.ts')).LiveSound(this.clock, this.outbox);
      await this.sound.open(this.setup.sound);
    }
    await request('encoder:opened', undefined);
  }

  setClock({ isRunning, time, at }: ClockChange): void {
    const moment = performance.now() - (Date.now() - at);
    if (isRunning) this.clock.run(moment, time);
    else this.clock.pause(moment);
  }

  async addFrame({ scroll, parts }: FrameChange, time: number): Promise<void> {
    const data = await this.patches.read(patchBytes(parts));
    applyI420Patch(this.video.picture, this.video.size, { scroll, parts, data });
    await this.video.encode((this.time = time), parts.length > 0 || scroll !== undefined);
    await this.sound?.encodeUntil(time - SOUND_LAG);
    this.outbox.countFrame();
  }

  async finish(duration: number): Promise<void> {
    // Some programs show the last frame for no longer than any other, however long the file says.
    const lastTime = (Math.round(duration * this.setup.fps) - 1) / this.setup.fps;
    if (lastTime > this.time) await this.video.encode(lastTime, false);
    await this.video.finish();
    if (this.sound) await new Promise((resolve) => setTimeout(resolve, LAST_SOUND_MS));
    await this.sound?.finish(duration);
    await this.outbox.send();
  }
}
