import { shell } from 'electron';
import { basename } from 'node:path';
import { ExplainedError } from '../../../../core/errors.ts';
import type { DeliveredClip } from '../../../../core/ipc/recording.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import type { ClipEdit } from '../../../../core/recording/clip.ts';
import { hostIn } from '../../services/delivery/action.ts';
import { snipOfPicture } from '../../services/capture/snip.ts';
import { dragFileOut } from '../../shell/drag.ts';
import { Page } from '../../shell/page.ts';
import { closeClip, type Clip } from './draft/clip.ts';
import { ClipDelivery, type ClipOrder } from './deliver.ts';
import type { Draft } from './draft/drafts.ts';
import { Exporter } from '../../services/release/exporter.ts';
import { originAfter } from './keep.ts';
import type { RecordingParts } from './parts.ts';

const WINDOW = { title: msg('title.review'), width: 960, height: 660, minWidth: 800, minHeight: 440 };

export interface ReviewSubject {
  readonly clip: Clip;
  readonly edit: ClipEdit;
  /** Null for a clip from the history. */
  readonly draft: Draft | null;
  readonly notice?: Message;
}

/** The window in which a clip is played, edited and delivered. */
export class Review {
  /** Settles once the window has gone and the clip's files are closed. */
  readonly ended: Promise<void>;
  private readonly page: Page;
  private readonly clip: Clip;
  private readonly delivery: ClipDelivery;
  private draft: Draft | null;
  private delivering: AbortController | null = null;
  private lastFile: string | undefined;
  private working: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly parts: RecordingParts,
    { clip, edit, draft, notice }: ReviewSubject,
  ) {
    this.clip = clip;
    this.draft = draft;
    this.delivery = new ClipDelivery(parts, clip, draft ? null : edit);
    const page = (this.page = new Page('review', WINDOW, {
      'review:deliver': (order) => this.track(this.deliver(order)),
      'review:cancel': () => this.delivering?.abort(),
      'review:edited': (edited) => this.draft?.keepEdit(edited),
      'review:snip': (frame) => this.track(this.snip(frame.edit, frame.time)),
      'review:drag': () => void (this.lastFile && dragFileOut(this.page.window, this.lastFile)),
      'review:reveal': () => void (this.lastFile && shell.showItemInFolder(this.lastFile)),
      'review:close': () => this.dropDraft().then(this.page.close),
    }));
    // The page knows whether closing would lose anything.
    page.window.on('close', (event) => {
      event.preventDefault();
      page.send('review:closeAsked', null);
    });
    const { url, revoke } = parts.grants.serveVideo(clip.video);
    this.ended = page.closed.then(async () => {
      revoke();
      this.delivering?.abort();
      await this.working;
      await Promise.all([this.delivery.close(), closeClip(clip)]);
    });
    const output = parts.state.now.clipOutput;
    page.send('review:start', { url, facts: clip.facts, edit, output, isKept: !draft, notice });
  }

  show(): Promise<void> {
    return this.page.show();
  }

  /** A draft stays, and is offered again. */
  close(): void {
    this.page.close();
  }

  /** The clip's files stay open until `work` has ended. */
  private track<Value>(work: Promise<Value>): Promise<Value> {
    this.working = Promise.allSettled([this.working, work]);
    return work;
  }

  private async deliver(order: ClipOrder): Promise<DeliveredClip | null> {
    if (this.delivering) throw new ExplainedError(msg('recorder.busy'));
    const { page, parts } = this;
    const { signal } = (this.delivering = new AbortController());
    try {
      const onProgress = (share: number): void => page.send('review:progress', share);
      const file = await this.delivery.deliver(order, { host: hostIn(page.window), signal, onProgress });
      if (!file) return null;
      this.lastFile = file.path;
      parts.state.remember({ clipOutput: order.output });
      // From here on, what was redacted or trimmed is in no file that has a name.
      await this.dropDraft();
      return { name: basename(file.path), bytes: file.bytes };
    } catch (error) {
      if (signal.aborted) return null;
      void parts.log('A recording could not be delivered', error);
      throw error;
    } finally {
      this.delivering = null;
    }
  }

  private async dropDraft(): Promise<void> {
    await this.draft?.remove();
    this.draft = null;
  }

  private async snip(edit: ClipEdit, time: number): Promise<void> {
    const exporter = new Exporter(this.clip);
    const picture = await exporter.picture(edit, time).finally(() => exporter.close());
    await this.parts.delivery.edit(
      snipOfPicture(picture, { ...originAfter(this.clip, edit), isKept: false }),
    );
  }
}
