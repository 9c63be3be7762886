import { powerSaveBlocker } from 'electron';
import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError, reasonOf } from '../../../../../core/errors.ts';
import type { BarCommand } from '../../../../../core/ipc/recording.ts';
import { chordName } from '../../../../../core/language/keys.ts';
import { msg, type Message } from '../../../../../core/language/message.ts';
import { RecordingClock } from '../../../../../core/recording/clock.ts';
import { playableFps } from '../../../../../core/recording/h264.ts';
import type { SwitchName } from '../../../../../core/recording/switches.ts';
import { CANCELLED, done, type Result } from '../../../../../core/result.ts';
import type { RecordingPhase } from '../../../services/commands.ts';
import { Controls } from './controls.ts';
import { Draft } from '../draft/drafts.ts';
import { ExactTrack } from './exact-track.ts';
import { FrameReader } from './frame-reader.ts';
import { InputMarks } from './input-marks.ts';
import { JournalWriter } from './journal-writer.ts';
import { LiveEncoder } from './live-encoder.ts';
import type { JournalFacts } from '../draft/mux-messages.ts';
import type { RecordingParts } from '../parts.ts';
import { optionsFrom, type Plan } from './plan.ts';
import { replaceFile } from '../../../../files/write.ts';
import { writeError } from '../../../services/capture/write-error.ts';

/** How long other programs get to repaint what the overlay or the bar covered. */
const REPAINT_MS = 350;
/** The longest that a press of Stop or Resume waits to be noticed. */
const LONGEST_NAP_MS = 40;
/** A timer may fire a little early. In frames. */
const EARLY = 0.1;

export interface Recorded {
  readonly draft: Draft;
  /** What went wrong on the way, in sentences for the user. */
  readonly problems: readonly Message[];
}

/** What is opened for one set of options. */
interface Pipeline {
  readonly reader: FrameReader;
  readonly marks: InputMarks;
  readonly encoder: LiveEncoder;
}

/** One recording, from its countdown to its last frame. */
export class Session {
  phase: Exclude<RecordingPhase, 'idle'> = 'countdown';
  private readonly clock = new RecordingClock();
  private readonly ending = new AbortController();
  private problems: Message[] = [];
  private lowerRate: readonly Message[] = [];
  private pipeline: Pipeline | null = null;
  private failure: Error | undefined;
  private countdownEnd = Infinity;
  private hasPicture = false;
  private isDiscarded = false;

  constructor(
    private readonly parts: RecordingParts,
    private plan: Plan,
    private readonly onPhase: () => void,
  ) {}

  readonly handleCommand = (command: BarCommand): void => {
    if (command === 'start') this.countdownEnd = 0;
    else if (command !== 'pause') this.end(command === 'discard');
    else if (this.phase !== 'countdown' && !this.isOver) this.setRunning(!this.clock.isRunning);
  };

  /** Cancelled when it is discarded, or stopped before it began. It fails only when there is nothing to keep. */
  async run(): Promise<Result<Recorded>> {
    this.adopt(this.plan);
    const draft = await Draft.create().catch((error: unknown) => {
      throw writeError('recording', error);
    });
    const awake = powerSaveBlocker.start('prevent-display-sleep');
    await this.record(draft).catch(this.fail);
    powerSaveBlocker.stop(awake);
    const { failure, problems } = this;
    if (failure) problems.push(msg('recorder.endedEarly', { reason: reasonOf(failure) }));
    if (this.hasPicture && !this.isDiscarded) return done({ draft, problems });
    await draft.remove();
    if (failure && !this.isDiscarded) throw failure;
    return CANCELLED;
  }

  private get isOver(): boolean {
    return this.ending.signal.aborted;
  }

  private get elapsed(): number {
    return this.clock.elapsed(performance.now());
  }

  private end(discard = false): void {
    this.isDiscarded ||= discard;
    this.clock.pause(performance.now());
    this.ending.abort();
  }

  private readonly fail = (error: unknown): void => {
    if (!this.failure) void this.parts.log('A recording failed', error);
    this.failure ??= error instanceof Error ? error : new Error(String(error));
    this.end();
  };

  /** The countdown starts again, with the new options. */
  private readonly toggle = (name: SwitchName): void => {
    const { settings, toasts } = this.parts;
    if (this.countdownEnd <= performance.now() || this.plan.isForScript) return;
    toasts.ifFails(msg('recorder.optionNotSaved'), settings.change({ [name]: !settings.now[name] }));
    this.adopt({ ...this.plan, ...optionsFrom(settings.now) });
  };

  private adopt(plan: Plan): void {
    const fps = playableFps(plan.area, plan.fps);
    this.plan = { ...plan, fps };
    // For a command a problem is a failure, and this is none.
    this.lowerRate = fps < plan.fps && !plan.isForScript ? [msg('recorder.lowerRate', { fps })] : [];
  }

  private setRunning(isRunning: boolean): void {
    const now = performance.now();
    if (isRunning) this.clock.run(now);
    else this.clock.pause(now);
    this.pipeline?.marks.forget();
    this.pipeline?.encoder.setClock({ isRunning, time: this.clock.elapsed(now), at: Date.now() });
    this.phase = isRunning ? 'recording' : 'paused';
    this.onPhase();
  }

  private async record(draft: Draft): Promise<void> {
    const { hotkeys, screens } = this.parts;
    const key = hotkeys.status.keys.record[0];
    const howToStop = key
      ? msg('recorder.stopWithKey', { key: chordName(key) })
      : msg('recorder.stopFromTray');
    const monitors = await (await screens.capture()).monitors();
    const controls = new Controls(this.plan.area, monitors, howToStop, {
      handleCommand: this.handleCommand,
      toggle: this.toggle,
    });
    const journal = new JournalWriter(draft.journal, (error) => this.fail(writeError('more', error)));
    const exact =
      this.plan.exact === 'never' ? null : new ExactTrack(draft.exact, this.plan.exact === 'ifCheap');
    try {
      if (this.plan.selection) await replaceFile(draft.selection, this.plan.selection.luma, { mode: 0o600 });
      const pipeline = await this.getReady(controls, journal);
      if (!pipeline) return;
      const { area, fps, windowTitle, document, duration: longest = Infinity } = this.plan;
      const facts: JournalFacts = {
        width: area.width,
        height: area.height,
        fps,
        windowTitle,
        document,
        takenAt: new Date().toISOString(),
      };
      void journal.append([{ kind: 'facts', time: 0, data: Buffer.from(JSON.stringify(facts)) }]);
      this.setRunning(true);
      await this.takeFrames(pipeline, exact, controls).catch(this.fail);
      const duration = Math.min(longest, this.elapsed);
      controls.close();
      pipeline.marks.close();
      if (this.isDiscarded) return;
      await pipeline.encoder.finish(duration);
      // The end record vouches for the exact track, which lags on a busy machine.
      await exact?.close();
      if (!this.failure) await journal.append([{ kind: 'end', time: duration, data: new Uint8Array() }]);
    } finally {
      controls.close();
      this.closePipeline();
      await Promise.all([journal.close(), exact?.close()]);
    }
  }

  /** Null when the recording ends before it has begun. */
  private async getReady(controls: Controls, journal: JournalWriter): Promise<Pipeline | null> {
    for (let plan; plan !== this.plan;) {
      plan = this.plan;
      this.closePipeline();
      this.problems = [...this.lowerRate];
      if (!(this.pipeline = await this.openPipeline(plan, journal))) return null;
      await this.countDown(plan, controls);
    }
    // Frames can wait for the encoder. Sound cannot.
    if (this.plan.sound.length > 0) await this.pipeline?.encoder.opened;
    await this.parts.screens.clearOfOwnWindows();
    return this.isOver ? null : this.pipeline;
  }

  private async openPipeline(plan: Plan, journal: JournalWriter): Promise<Pipeline | null> {
    const { area, fps, sound, isForScript } = plan;
    const marks = new InputMarks(plan, {
      needsBadge: (order) => encoder.paintBadge(order),
      lost: (reason) => void this.problems.push(reason),
    });
    const reader = await FrameReader.open(this.parts.screens, plan, marks, this.ending.signal).catch(
      (error: unknown) => (this.isOver ? null : Promise.reject(error as Error)),
    );
    if (!reader) return null;
    await marks.listen();
    const encoder: LiveEncoder = new LiveEncoder(
      { width: area.width, height: area.height, fps, sound },
      this.parts.grants,
      {
        encoded: (records) => {
          this.hasPicture ||= records.some(({ kind }) => kind === 'keyFrame');
          if (records.length > 0) void journal.append(records);
        },
        soundLost: (reason) =>
          isForScript && this.phase === 'countdown'
            ? this.fail(new ExplainedError(reason))
            : void this.problems.push(reason),
        badgePainted: (picture) => marks.badge.show(picture),
        failed: this.fail,
      },
    );
    return { reader, marks, encoder };
  }

  private closePipeline(): void {
    this.pipeline?.encoder.close();
    this.pipeline?.reader.close();
    this.pipeline?.marks.close();
    this.pipeline = null;
  }

  /** Ends early when the options change. */
  private async countDown(plan: Plan, controls: Controls): Promise<void> {
    const repainted = performance.now() + (plan.followsOverlay ? REPAINT_MS : 0);
    const switches = plan.isForScript ? undefined : this.parts.settings.now;
    this.countdownEnd = performance.now() + plan.countdown * 1000;
    for (let left; !this.isOver && (left = this.countdownEnd - performance.now()) > 0;) {
      if (plan !== this.plan) return void (this.countdownEnd = Infinity);
      controls.show(
        { phase: 'countdown', seconds: Math.ceil(left / 1000), warning: this.problems.at(-1) },
        switches,
      );
      await sleep(Math.min(left, LONGEST_NAP_MS));
    }
    if (this.isOver || plan !== this.plan) return;
    if (await controls.clearTheArea()) await sleep(REPAINT_MS);
    else await sleep(Math.max(0, repainted - performance.now()));
  }

  /** Frames lie on the grid of the frame rate. One that a busy machine misses is left out, so time stays true. */
  private async takeFrames(
    { reader, encoder }: Pipeline,
    exact: ExactTrack | null,
    controls: Controls,
  ): Promise<void> {
    const { fps, duration = Infinity } = this.plan;
    for (let last = -1; last < 0 || (!this.isOver && this.elapsed < duration);) {
      const slot = last < 0 ? 0 : Math.floor(this.elapsed * fps + EARLY);
      const time = slot / fps;
      if (slot > last && time < duration) {
        last = slot;
        if (encoder.hasRoom && exact?.hasRoom !== false) {
          const frame = await reader.read(time);
          encoder.add(frame, time);
          exact?.add(frame.bitmap, frame.parts, time);
        }
      }
      if (this.isOver) return;
      controls.show({ phase: this.phase, seconds: Math.floor(this.elapsed), warning: this.problems.at(-1) });
      const untilNext = (Math.min(duration, (last + 1) / fps) - this.elapsed) * 1000;
      await sleep(
        this.clock.isRunning ? Math.min(LONGEST_NAP_MS, Math.max(0, Math.ceil(untilNext))) : LONGEST_NAP_MS,
      );
    }
  }
}
