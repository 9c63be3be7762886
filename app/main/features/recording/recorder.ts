import { isHiding, moved } from '../../../../core/document/annotations.ts';
import type { SnipDocument } from '../../../../core/document/document.ts';
import { footprint } from '../../../../core/document/footprint.ts';
import { ExplainedError, messageOf, reasonOf } from '../../../../core/errors.ts';
import type { ScriptRecord, ScriptReply } from '../../../../core/ipc/scripts.ts';
import { msg } from '../../../../core/language/message.ts';
import { english } from '../../../../core/language/translate.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { lumaOf } from '../../../../core/motion/frame.ts';
import { compose } from '../../../../core/pixels/bitmap.ts';
import { intersect } from '../../../../core/pixels/geometry.ts';
import { attempt, done, isDoneOrThrow, type Result } from '../../../../core/result.ts';
import type { RecordingControl, RecordingPhase } from '../../services/commands.ts';
import { resolveArea } from '../../services/screen/area.ts';
import type { Mode } from '../../services/taking/mode.ts';
import type { TakeSnip } from '../../services/taking/request.ts';
import type { RecordingParts } from './parts.ts';
import { optionsFrom, type RecordedArea, type Plan } from './live/plan.ts';
import { Reviews } from './reviews.ts';
import { scriptOptions, writeForScript } from './script.ts';
import { Session, type Recorded } from './live/session.ts';

const UNDER_WAY = msg('recorder.underWay');

/** What was drawn on the selection, in the coordinates of its frames. */
function onFrames({ crop, annotations, ...document }: SnipDocument): SnipDocument {
  return {
    ...document,
    crop: { ...crop, x: 0, y: 0 },
    annotations: annotations
      .filter((each) => each.kind === 'spotlight' || intersect(footprint(each), crop))
      .map((each) =>
        moved(isHiding(each) ? { ...each, follows: 'selection' as const } : each, -crop.x, -crop.y),
      ),
  };
}

/** Runs one recording at a time, for the user or for a command. */
export class Recorder implements RecordingControl {
  readonly reviews: Reviews;
  readonly changes = new Listeners();
  private session: Session | null = null;
  /** The command that is being served. `take` is set while the overlay asks for its area. */
  private script: { readonly stop: AbortController; take?: (target: RecordedArea) => void } | null = null;
  private readonly unsavedFound: Promise<void>;
  private delivered: Promise<unknown> = Promise.resolve();
  private kept: Promise<unknown> = Promise.resolve();

  constructor(private readonly parts: RecordingParts) {
    this.reviews = new Reviews(parts);
    this.unsavedFound = this.reviews.findUnsaved();
  }

  get phase(): RecordingPhase {
    return this.session?.phase ?? 'idle';
  }

  /** The snip ends as the recording starts, so others can be taken while it runs. */
  readonly mode: Mode = {
    takeFrom: ({ source, document, origin: { windowTitle } }) => {
      const selection = document.annotations.some(isHiding)
        ? lumaOf(compose(source, document.crop))
        : undefined;
      const target = {
        area: document.crop,
        document: onFrames(document),
        selection,
        windowTitle,
        followsOverlay: true,
      };
      if (this.script?.take) this.script.take(target);
      else if (this.session || this.script) throw new ExplainedError(UNDER_WAY);
      else this.delivered = this.recordForUser(target);
      return Promise.resolve(done(null));
    },
  };

  handleCommand(command: 'pause' | 'stop'): void {
    this.session?.handleCommand(command);
  }

  /** False when nothing is being recorded. */
  stop(): boolean {
    const isRecording = this.session !== null;
    this.handleCommand('stop');
    return isRecording;
  }

  /** For `record --stop`, which ends once the file is whole, and fails if that could not be written. */
  async stopAndWait(): Promise<void> {
    if (!this.stop() && !this.script) throw new Error('Nothing is being recorded.');
    this.script?.stop.abort();
    await this.delivered;
  }

  /** Before quitting. A command gets its file, and what the user has not delivered is offered at the next start. */
  async finish(): Promise<void> {
    await Promise.allSettled([this.reviews.closeAll(), this.stopAndWait()]);
    await this.kept;
  }

  async offerUnsaved(): Promise<void> {
    await this.unsavedFound;
    if (!this.session) this.reviews.offerUnsaved();
  }

  /** Answers once the file is written. A command that has gone still gets its file. */
  async recordForScript(request: ScriptRecord, gone: AbortSignal, takeSnip: TakeSnip): Promise<ScriptReply> {
    if (this.session || this.script)
      throw new Error(`${english(UNDER_WAY)} "blitsnip record --stop" ends it.`);
    this.script = { stop: new AbortController() };
    const reply = this.serve(request, AbortSignal.any([gone, this.script.stop.signal]), takeSnip);
    this.delivered = reply;
    return reply.finally(() => (this.script = null));
  }

  private async serve(request: ScriptRecord, stop: AbortSignal, takeSnip: TakeSnip): Promise<ScriptReply> {
    const { screens, settings } = this.parts;
    const target = request.area
      ? await resolveArea(screens, request.area)
      : await this.askForArea(takeSnip, stop);
    if (!target || stop.aborted) return { outcome: 'cancelled' };
    const countdown = request.area ? 0 : settings.now.recordCountdown;
    const recorded = await this.record({ ...scriptOptions(request), ...target, countdown }, stop);
    if (!isDoneOrThrow(recorded)) return { outcome: 'cancelled' };
    const { draft, problems } = recorded.value;
    try {
      const { kept } = await writeForScript(this.parts, draft, request.path);
      this.kept = Promise.all([this.kept, kept]).then(() => undefined);
    } catch (cause) {
      this.reviews.offer(draft, [...problems, reasonOf(cause)]);
      const advice = 'What was recorded is kept: Blitsnip offers it now, and again at its next start.';
      throw new Error([...problems.map(english), messageOf(cause), advice].join('\n'), { cause });
    }
    // The offer had to leave the screen, and this command may be what started the app.
    this.reviews.offerUnsaved();
    if (problems.length === 0) return { outcome: 'done', savedAs: request.path };
    return {
      outcome: 'failed',
      reason: [...problems.map(english), `What was recorded is saved as ${request.path}`].join('\n'),
    };
  }

  private async askForArea(takeSnip: TakeSnip, signal: AbortSignal): Promise<RecordedArea | undefined> {
    let chosen: RecordedArea | undefined;
    const script = this.script!;
    script.take = (target) => (chosen = target);
    isDoneOrThrow(await takeSnip({ mode: 'record', signal }).finally(() => delete script.take));
    return chosen;
  }

  private async recordForUser(target: RecordedArea): Promise<void> {
    const result = await attempt(() => this.record({ ...optionsFrom(this.parts.settings.now), ...target }));
    if (result.outcome === 'failed') this.parts.toasts.problem(msg('recorder.failed'), result.error);
    if (result.outcome === 'done')
      await this.reviews.openDraft(result.value.draft, result.value.problems, target.area);
  }

  private async record(plan: Plan, stop?: AbortSignal): Promise<Result<Recorded>> {
    const session = (this.session = new Session(this.parts, plan, () => this.changes.tell()));
    stop?.addEventListener('abort', () => session.handleCommand('stop'));
    this.changes.tell();
    try {
      await this.unsavedFound;
      return await session.run();
    } finally {
      this.session = null;
      this.changes.tell();
    }
  }
}
