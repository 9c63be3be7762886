import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Annotation, TimeSpan } from '../../../../core/document/document.ts';
import { hasEditableName } from '../../../../core/formats/editable-file.ts';
import type { ResultOf } from '../../../../core/ipc/contract.ts';
import type { JobProgress, Measured, ReviewOrder } from '../../../../core/ipc/recording.ts';
import type { Message } from '../../../../core/language/message.ts';
import { clipDocument, type ClipDocument, type ClipOutput } from '../../../../core/recording/clip.ts';
import { isDoneOrThrow } from '../../../../core/result.ts';
import {
  confirmLabelOf,
  isActionStep,
  stepsOf,
  type ActionStep,
} from '../../../../core/settings/after-capture.ts';
import { takesFiles } from '../../../../core/tables/actions.ts';
import { collectGarbage } from '../../../files/collect-garbage.ts';
import { closeClip, type Recording } from '../../services/capture/recording.ts';
import { snipOfPicture } from '../../services/capture/snip.ts';
import { hostIn } from '../../services/delivery/action.ts';
import { keptIn, savedPathIn } from '../../services/delivery/delivery.ts';
import { documentHandlers } from '../../services/editing/document-handlers.ts';
import { toolHandlers } from '../../services/editing/handlers.ts';
import { Exporter } from '../../services/release/exporter.ts';
import { visibleOrigin, type ReleasedFile } from '../../services/release/gate.ts';
import type { Page } from '../../shell/page.ts';
import type { Draft } from './draft/drafts.ts';
import type { Playable } from './files/open.ts';
import type { RecordingParts } from './parts.ts';
import { reviewPageFor } from './review-page.ts';
import { boxesAsChosen } from './secrets.ts';
import { Turns } from './turns.ts';

export interface ReviewSubject {
  readonly recording: Recording;
  /** Null for a recording that has been delivered before. */
  readonly draft: Draft | null;
  readonly notice?: Message;
  /** What the window plays, where it cannot play the clip itself. */
  readonly playable?: Playable;
  readonly startedPage?: Page;
}

/** The window in which a recording is played, edited and delivered. */
export class Review {
  /** Settles once the window has gone and the clip's files are closed. */
  readonly ended: Promise<void>;
  readonly page: Page;
  private readonly recording: Recording;
  private readonly exporter: Exporter;
  /** What Enter runs. They are fixed when the window opens, as its label is. */
  private readonly steps: readonly ActionStep[];
  private draft: Draft | null;
  private last: { readonly released: ReleasedFile; readonly savedAs?: string } | undefined;
  private working: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly parts: RecordingParts,
    { recording, draft, notice, playable, startedPage }: ReviewSubject,
    openDropped: (name: string, bytes: Uint8Array) => Promise<void>,
  ) {
    const { gate, grants, settings, state } = parts;
    const clip = recording.source;
    [this.recording, this.draft, this.exporter] = [recording, draft, new Exporter(clip)];
    const turns = new Turns(() => this.exporter.rest());
    const steps = stepsOf(settings.now.afterCapture).filter(isActionStep);
    this.steps = steps.filter((step) => step !== 'edit' && takesFiles(step));
    const page = (this.page = reviewPageFor(
      clip.facts,
      {
        ...documentHandlers(
          parts,
          () => recording,
          (proposed) => clipDocument(clip.facts, proposed),
        ),
        ...toolHandlers(parts),
        'review:deliver': async ({ order, output }) => {
          if (gate.isSearchOwed(recording)) return 'unsearched';
          const delivering = turns.now(
            (signal) => this.deliver(order, output, signal),
            [recording.document, output],
          );
          return (await this.track(delivering)) ?? 'cancelled';
        },
        'review:measure': (output) => {
          const { document } = recording;
          return this.track(
            turns.inAdvance((signal) => this.measure(document, output, signal), [document, output]),
          );
        },
        'review:findSecrets': () => this.track(turns.now((signal) => this.findSecrets(signal))),
        'review:tracks': () => this.exporter.follower.tracksOf(recording.document),
        'review:findStills': () => this.track(turns.now((signal) => this.findStills(signal))),
        'review:words': (picture) => parts.recognition.words(picture, {}),
        'review:cancel': () => turns.stop(),
        'review:openDropped': ({ name, bytes }) => openDropped(name, bytes),
        'review:snip': (time) => this.track(this.snip(time)),
        'review:drag': () => this.handOver('drag'),
        'review:reveal': () => this.handOver('reveal'),
        'review:close': () => this.dropDraft().then(this.page.close),
      },
      startedPage,
    ));
    this.exporter.follower.progress.add((share) => page.send('review:followed', share));
    // It only serves a recovery. If the disk is full, saving says so.
    recording.changes.add(() => void this.draft?.keepEdit(recording.document).catch(() => undefined));
    // The page knows whether closing would lose anything.
    page.window.on('close', (event) => {
      event.preventDefault();
      page.send('review:closeAsked', null);
    });
    const { url, revoke } = grants.serveVideo(playable?.file ?? clip.video);
    this.ended = page.closed.then(async () => {
      revoke();
      turns.stop();
      this.exporter.follower.close();
      await this.working;
      await Promise.all([this.exporter.close(), playable?.close(), closeClip(clip)]);
      // The files that were delivered stay open until nothing can reach them.
      this.last = undefined;
      setImmediate(collectGarbage);
    });
    page.send('review:start', {
      url,
      facts: clip.facts,
      document: recording.document,
      output: state.now.clipOutput,
      styles: state.now.styles,
      isKept: !draft,
      notice,
      confirm: confirmLabelOf(this.steps),
      hidesSecretsFirst: gate.isSearchOwed(recording),
    });
  }

  /** The clip's files stay open until `work` has ended. */
  private track<Value>(work: Promise<Value>): Promise<Value> {
    this.working = Promise.allSettled([this.working, work]).then(() => undefined);
    return work;
  }

  private async measure(document: ClipDocument, output: ClipOutput, signal: AbortSignal): Promise<Measured> {
    await this.exporter.startOn(document);
    const onProgress = (progress: JobProgress): void => this.page.send('review:estimate', progress);
    const { file, size, fps } = await this.exporter.file(document, output, { onProgress, signal });
    return { bytes: file.size, size, fps };
  }

  private findStills(signal: AbortSignal): Promise<TimeSpan[]> {
    this.onProgress(0);
    return this.exporter.stills(this.recording.document, {
      onProgress: ({ share }) => this.onProgress(share),
      signal,
    });
  }

  private readonly onProgress = (share: number): void => this.page.send('review:progress', share);

  private async deliver(
    order: ReviewOrder,
    output: ClipOutput,
    signal: AbortSignal,
  ): Promise<ResultOf<'review:deliver'>> {
    const { recording, exporter, onProgress } = this;
    const { delivery, gate, history, saving, state } = this.parts;
    const released = gate.file(recording, exporter, output, {
      wantsVideo: history.wants(recording.id),
      onProgress,
      signal,
    });
    const actions = order === 'prepare' ? [] : order === 'accept' ? this.steps : [order];
    const result = await delivery.deliverFile(released, actions, hostIn(this.page.window));
    if (!isDoneOrThrow(result)) return 'cancelled';
    const savedAs = savedPathIn(result.value);
    released.files.outlastExporter();
    this.last = { released, savedAs };
    state.remember({ clipOutput: output });
    delivery.announce(result.value);
    await keptIn(result.value);
    // From here on, what was redacted or trimmed is in no file that has a name.
    await this.dropDraft();
    const { size } = await (savedAs && hasEditableName(savedAs) ? stat(savedAs) : released.files.output());
    return {
      name: basename(savedAs ?? saving.sharedName(released)),
      bytes: size,
      isSaved: savedAs !== undefined,
    };
  }

  private async handOver(action: 'drag' | 'reveal'): Promise<void> {
    if (!this.last) return;
    const { released, savedAs } = this.last;
    await this.track(
      this.parts.delivery.deliverAgain(released, action, { ...hostIn(this.page.window), savedAs }),
    );
  }

  private findSecrets(signal: AbortSignal): Promise<Annotation[]> {
    this.onProgress(0);
    return boxesAsChosen(this.parts, this.recording, this.exporter.follower, {
      onProgress: ({ share }) => this.onProgress(share),
      signal,
    });
  }

  private async dropDraft(): Promise<void> {
    await this.draft?.remove();
    this.draft = null;
  }

  private async snip(time: number): Promise<void> {
    const { source, document, origin } = this.recording;
    const exporter = new Exporter(source, this.exporter.follower);
    const picture = await exporter.picture(document, time).finally(() => exporter.close());
    await this.parts.delivery.edit(
      snipOfPicture(picture, { ...visibleOrigin(origin, document), isKept: false }),
    );
  }
}
