import { deferred } from '../../../../../core/deferred.ts';
import { ExplainedError } from '../../../../../core/errors.ts';
import type { BadgeOrder, ClockChange, Encoded, LiveSetup } from '../../../../../core/ipc/recording.ts';
import type { Message } from '../../../../../core/language/message.ts';
import type { Bitmap } from '../../../../../core/pixels/bitmap.ts';
import { i420Patch, patchBytes, type FrameChange } from '../../../../../core/recording/i420.ts';
import type { Page } from '../../../shell/page.ts';
import type { Grants, Pipe } from '../../../shell/grants.ts';
import type { Frame } from './frame-reader.ts';
import { Repeats } from './repeats.ts';
import { SpareMemory } from './spare-memory.ts';
import { encoderStopped, openEncoderPage } from '../../../services/release/encoder-page.ts';

/** Frames that may be on their way. More would only add to what a crash loses. */
const USUAL_ROOM = 10;
/** While the page loads, frames queue up for this long, so that the first moments are in the file. */
const STARTING_SECONDS = 3;
const MAX_QUEUED_BYTES = 200e6;

interface EncoderListeners {
  encoded(records: readonly Encoded[]): void;
  soundLost(reason: Message): void;
  badgePainted(picture: Bitmap): void;
  failed(error: Error): void;
}

/** The encoder page, while a recording runs. */
export class LiveEncoder {
  /** Settles once frames and sound are being taken, or the page has gone. */
  readonly opened: Promise<unknown>;
  private readonly page: Page;
  private readonly finished = deferred();
  /** The memory of each patch that has not been answered. */
  private readonly queued: ArrayBuffer[] = [];
  private room: number;
  private readonly spare = new SpareMemory();
  private readonly pipe: Pipe;
  private readonly repeats: Repeats;
  private isClosing = false;

  constructor(setup: Omit<LiveSetup, 'patchesUrl'>, grants: Grants, on: EncoderListeners) {
    const opened = deferred();
    this.repeats = new Repeats(setup, setup.fps);
    this.room = Math.max(USUAL_ROOM, STARTING_SECONDS * setup.fps);
    this.page = openEncoderPage({
      'encoder:opened': () => opened.resolve(),
      'encoder:soundLost': on.soundLost,
      'encoder:encoded': ({ records, frames }) => {
        this.spare.giveBack(this.queued.splice(0, frames));
        this.room = Math.max(USUAL_ROOM, this.room - frames);
        on.encoded(records);
      },
      'encoder:badgePainted': on.badgePainted,
      'encoder:done': () => this.finished.resolve(),
      'encoder:failed': (reason) => {
        on.failed(new ExplainedError(reason));
        this.page.close();
      },
    });
    // Until the end, since a source that stops is opened again.
    void this.page.closed.then(grants.allowSound(this.page.window.webContents, setup.sound));
    this.opened = Promise.race([opened.promise, this.page.closed]);
    void this.page.closed.then(() => this.isClosing || on.failed(encoderStopped()));
    this.pipe = grants.openPipe();
    void this.page.closed.then(this.pipe.close);
    this.page.send('encoder:open', { ...setup, patchesUrl: this.pipe.url });
  }

  get hasRoom(): boolean {
    return (
      this.queued.length < this.room &&
      this.queued.reduce((sum, { byteLength }) => sum + byteLength, 0) < MAX_QUEUED_BYTES
    );
  }

  setClock(change: ClockChange): void {
    this.page.send('encoder:clock', change);
  }

  add(frame: Frame, time: number): void {
    if (!this.repeats.admits(frame.parts, time)) return;
    const { scroll, parts }: FrameChange = frame.asScroll ?? frame;
    const length = patchBytes(parts);
    const memory = this.spare.take(length);
    this.queued.push(memory);
    if (length > 0) this.pipe.write(i420Patch(frame.bitmap, parts, memory).data);
    this.page.send('encoder:frame', { scroll, parts, time });
  }

  paintBadge(order: BadgeOrder): void {
    this.page.send('encoder:paintBadge', order);
  }

  async finish(duration: number): Promise<void> {
    this.page.send('encoder:finish', duration);
    await Promise.race([this.finished.promise, this.page.closed]);
  }

  close(): void {
    this.isClosing = true;
    this.page.close();
  }
}
