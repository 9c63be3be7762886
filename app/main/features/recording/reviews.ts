import { stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { joined, msg, type Message } from '../../../../core/language/message.ts';
import type { Size } from '../../../../core/pixels/geometry.ts';
import { done } from '../../../../core/result.ts';
import type { Container } from '../../../files/editable/container.ts';
import { closeClip } from '../../services/capture/recording.ts';
import type { Action } from '../../services/delivery/action.ts';
import type { ReleasedFile } from '../../services/release/gate.ts';
import { UnsavedOffer } from '../../services/unsaved-offer.ts';
import { Draft } from './draft/drafts.ts';
import { recordingOfDraft, recordingOfFile } from './draft/open.ts';
import { playableCopyOf, recordingOfClipFile, recordingOfEditableFile } from './files/open.ts';
import type { RecordingParts } from './parts.ts';
import { startReviewPage } from './review-page.ts';
import { Review, type ReviewSubject } from './review.ts';

/** The review windows, one for each clip, and the drafts that still want one. */
export class Reviews {
  private readonly open = new Map<string, Review>();
  /** The drafts that have no window and that nothing is writing. */
  private readonly unsaved: UnsavedOffer<Draft>;
  private isQuitting = false;

  constructor(private readonly parts: RecordingParts) {
    this.unsaved = new UnsavedOffer(parts.toasts, {
      title: (count) => msg('recorder.unsaved', { count }),
      detail: (count) => msg('recorder.unsaved.detail', { count }),
      open: (draft) => this.openDraft(draft, []),
      discard: (draft) => draft.remove(),
    });
  }

  /** Never fails: a draft that cannot be opened stays, and is offered. */
  async openDraft(draft: Draft, problems: readonly Message[], size?: Size): Promise<void> {
    if (this.isQuitting) return;
    const startedPage = startReviewPage(size);
    try {
      const recording = await recordingOfDraft(draft, tmpdir());
      if (!recording) {
        await draft.remove();
        const detail = joined([...problems, msg('recorder.empty.detail')], 'lines');
        return this.parts.toasts.show({ tone: 'problem', title: msg('recorder.empty'), detail });
      }
      const notices = [...problems];
      const edit = await draft
        .keptEdit(recording.source.facts)
        .catch(() => void notices.push(msg('recorder.editLost')));
      if (edit) recording.propose(edit);
      await this.show({
        recording,
        draft,
        startedPage,
        notice: notices.length > 0 ? joined(notices, 'lines') : undefined,
      });
    } catch (error) {
      void this.parts.log('A recording could not be opened', error);
      this.offer(draft, [...problems, reasonOf(error)]);
    } finally {
      if (this.open.get(draft.id)?.page !== startedPage) startedPage.close();
    }
  }

  /** Edit, for a recording that has been delivered. */
  readonly action: Action<ReleasedFile> = async (released) => {
    const open = this.open.get(released.id);
    await (open ? open.page.show() : this.show({ recording: await recordingOfFile(released), draft: null }));
    return done({});
  };

  /** False for what is no video and no moving GIF. Why that cannot be read is for the editor to tell. */
  async openIfClip(name: string, file: string | Uint8Array): Promise<boolean> {
    const kind = await (await import('../../../files/clip-kind.ts')).clipKindOf(file).catch(() => undefined);
    if (!kind || kind === 'still') return false;
    const recording = await recordingOfClipFile(name, file);
    const playable = kind === 'gif' ? await playableCopyOf(recording) : undefined;
    await this.show({ recording, draft: null, playable });
    return true;
  }

  async openEditable(container: Container): Promise<void> {
    await this.show({ recording: await recordingOfEditableFile(container), draft: null });
  }

  /** What earlier runs left. It must settle before anything is recorded. */
  async findUnsaved(): Promise<void> {
    for (const draft of await Draft.all()) {
      if ((await stat(draft.journal).catch(() => null))?.size) this.unsaved.add(draft.id, draft);
      else await draft.remove().catch(() => undefined);
    }
  }

  offer(draft: Draft, problems: readonly Message[]): void {
    this.unsaved.add(draft.id, draft);
    this.offerUnsaved(problems);
  }

  offerUnsaved(problems: readonly Message[] = []): void {
    if (!this.isQuitting) this.unsaved.offer(problems);
  }

  /** A draft stays, and is offered again. */
  async closeAll(): Promise<void> {
    this.isQuitting = true;
    const reviews = [...this.open.values()];
    for (const review of reviews) review.page.close();
    await Promise.all(reviews.map(({ ended }) => ended));
  }

  private async openDropped(name: string, bytes: Uint8Array): Promise<void> {
    if (!(await this.parts.openIfKnown(name, bytes)))
      throw new ExplainedError(msg('problem.fileNotOpened', { name, reason: msg('clip.unknownFormat') }));
  }

  private async show(subject: ReviewSubject): Promise<void> {
    const { recording, draft } = subject;
    const earlier = this.open.get(recording.id);
    if (earlier || this.isQuitting) return closeClip(recording.source).then(() => earlier?.page.show());
    const review = new Review(this.parts, subject, (name, bytes) => this.openDropped(name, bytes));
    this.open.set(recording.id, review);
    void review.ended.then(() => {
      this.open.delete(recording.id);
      if (draft && !draft.isRemoved) this.offer(draft, [msg('recorder.unsaved.windowClosed')]);
    });
    await review.page.show();
  }
}
