import type { Encoded } from '../../core/ipc/recording.ts';
import { request } from '../shared/ipc.ts';
import { bytesOf } from './bytes.ts';

/** Few messages cost less than many, and a crash loses only what has waited. */
const BATCH = { frames: 4, ms: 150 };

/** What the encoders have made and the main process has not been sent yet. */
export class Outbox {
  private readonly records: Encoded[] = [];
  private frames = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  add(record: Encoded): void {
    this.records.push(record);
    this.sendSoon();
  }

  /** The main process holds frames back while too many are not accounted for. */
  countFrame(): void {
    if (++this.frames >= BATCH.frames) void this.send();
    else this.sendSoon();
  }

  addConfig(kind: 'videoConfig' | 'soundConfig', config: VideoDecoderConfig | AudioDecoderConfig): void {
    const description = config.description && [...bytesOf(config.description)];
    this.add({ kind, time: 0, data: new TextEncoder().encode(JSON.stringify({ ...config, description })) });
  }

  send(): Promise<void> {
    const { frames } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.frames = 0;
    return request('encoder:encoded', { records: this.records.splice(0), frames });
  }

  private sendSoon(): void {
    this.timer ??= setTimeout(() => void this.send(), BATCH.ms);
  }
}
