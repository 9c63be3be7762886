import { isHiding } from '../../../../core/document/annotations.ts';
import { largestRectWithin } from '../../../../core/document/outline.ts';
import { ExplainedError, messageOf, reasonOf } from '../../../../core/errors.ts';
import type { ScriptGuide, ScriptReply } from '../../../../core/ipc/scripts.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import { english } from '../../../../core/language/translate.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { compose } from '../../../../core/pixels/bitmap.ts';
import { done, isDoneOrThrow } from '../../../../core/result.ts';
import { prepareToRead } from '../../../recognition/index.ts';
import { Guide } from '../../services/capture/guide.ts';
import type { Snip } from '../../services/capture/snip.ts';
import { resolveArea } from '../../services/screen/area.ts';
import type { Mode } from '../../services/taking/mode.ts';
import type { TakeSnip } from '../../services/taking/request.ts';
import { Guides } from './guides.ts';
import type { GuideParts, GuideWork } from './parts.ts';
import { writeForScript } from './script.ts';
import { Describer } from './taking/describer.ts';
import { GuideSession, type GuideArea, type SessionCommand } from './taking/session.ts';
import { StepList } from './taking/steps.ts';

const UNDER_WAY = msg('guide.underWay');

interface Taken extends GuideWork {
  readonly describer: Describer;
  readonly problems: readonly Message[];
}

function areaOf({ document: { crop, outline, annotations } }: Snip): GuideArea {
  // Each step shows all of a rectangle, so that must hold nothing which the outline left out.
  const area = outline ? largestRectWithin(outline, crop) : crop;
  if (!area) throw new ExplainedError(msg('problem.selectionOutside'));
  return { area, marks: annotations };
}

/** Takes one guide at a time, for the user or for a command. */
export class GuideTaker {
  readonly guides: Guides;
  /** Tells when `isTaking` has changed. */
  readonly changes = new Listeners();
  /** Takes the commands of the guide that is being taken, from before its bar shows. */
  private command: ((command: SessionCommand) => void) | undefined;
  private script: AbortController | undefined;
  /** Set while the overlay asks for a selection that starts no guide by itself. */
  private receive: ((selected: Snip) => void) | undefined;
  private working: Promise<unknown> = Promise.resolve();
  private jobs = 0;

  constructor(
    private readonly parts: GuideParts,
    private readonly snips: () => { readonly run: TakeSnip; readonly isIdle: boolean },
  ) {
    this.guides = new Guides(parts, (signal) => this.select(signal));
  }

  get isTaking(): boolean {
    return this.command !== undefined;
  }

  /** Also while its steps are being read, with no window to show for it. */
  get isBusy(): boolean {
    return this.jobs > 0;
  }

  readonly mode: Mode = {
    takeFrom: (selected) => {
      if (this.receive) this.receive(selected);
      else if (this.isTaking || this.script) throw new ExplainedError(UNDER_WAY);
      else
        this.parts.toasts.ifFails(
          msg('guide.failed'),
          this.track(this.takeForUser(areaOf(selected), selected)),
        );
      return Promise.resolve(done(null));
    },
  };

  /** False when no guide is being taken. */
  handleCommand(command: SessionCommand): boolean {
    this.command?.(command);
    return this.isTaking;
  }

  /** For `guide --stop`, which ends once the file is whole, and fails if that could not be written. */
  async stopAndWait(isInterrupt = false): Promise<void> {
    if (!this.handleCommand(isInterrupt ? 'interrupt' : 'stop') && !this.script)
      throw new Error('No guide is being taken.');
    this.script?.abort();
    const reply = (await this.working) as ScriptReply | undefined;
    if (reply?.outcome === 'failed') throw new Error(reply.reason);
  }

  /** Before quitting. A command gets its file, and what the user has not delivered is offered at the next start. */
  async finish(): Promise<void> {
    await Promise.allSettled([this.guides.closeAll(), this.stopAndWait(), this.working]);
  }

  /** Answers once the file is written. A command that has gone still gets its file. */
  takeForScript(request: ScriptGuide, gone: AbortSignal): Promise<ScriptReply> {
    if (this.isTaking || this.script)
      throw new Error(`${english(UNDER_WAY)} "blitsnip guide --stop" ends it.`);
    const stop = AbortSignal.any([gone, (this.script = new AbortController()).signal]);
    return this.track(this.serve(request, stop).finally(() => (this.script = undefined)));
  }

  private track<Value>(work: Promise<Value>): Promise<Value> {
    this.jobs++;
    return (this.working = work.finally(() => this.jobs--));
  }

  private async select(signal?: AbortSignal): Promise<Snip | undefined> {
    let selected: Snip | undefined;
    this.receive = (snip) => (selected = snip);
    isDoneOrThrow(
      await this.snips()
        .run({ mode: 'guide', signal })
        .finally(() => (this.receive = undefined)),
    );
    return selected;
  }

  private async serve(request: ScriptGuide, stop: AbortSignal): Promise<ScriptReply> {
    const selected = request.area ? undefined : await this.select(stop);
    const plan = request.area
      ? await resolveArea(this.parts.screens, request.area)
      : selected && areaOf(selected);
    if (!plan || stop.aborted) return { outcome: 'cancelled' };
    const taking = this.take(plan, selected, request);
    stop.addEventListener('abort', () => this.handleCommand('stop'));
    const taken = await taking;
    if (!taken) return { outcome: 'failed', reason: `${english(msg('guide.empty'))}. Nothing was written.` };
    const problems = taken.problems.map(english);
    try {
      await writeForScript(this.parts, taken, taken.describer.finish(), request);
    } catch (cause) {
      await this.guides.putAside(taken.draft, [...taken.problems, reasonOf(cause)]);
      const advice = 'The steps are kept: Blitsnip offers them now, and again at its next start.';
      return { outcome: 'failed', reason: [...problems, messageOf(cause), advice].join('\n') };
    }
    if (problems.length === 0) return { outcome: 'done', savedAs: request.path };
    return {
      outcome: 'failed',
      reason: [...problems, `The steps so far are saved as ${request.path}`].join('\n'),
    };
  }

  private async takeForUser(plan: GuideArea, selected: Snip): Promise<void> {
    const taken = await this.take(plan, selected);
    if (taken) await this.guides.open(taken, taken.describer, taken.problems);
    else
      this.parts.toasts.show({
        tone: 'problem',
        title: msg('guide.empty'),
        detail: msg('guide.empty.detail'),
      });
  }

  /** Undefined when it ended with no step. It rejects only when there is nothing to keep. */
  private async take(plan: GuideArea, selected?: Snip, script?: ScriptGuide): Promise<Taken | undefined> {
    const { parts } = this;
    const early: SessionCommand[] = [];
    this.setCommand((command) => early.push(command));
    const { guide, draft } = this.guides.newWork(new Guide());
    const describer = new Describer(parts, guide);
    const problems: unknown[] = [];
    try {
      guide.keepsSecrets = script ? script.keepsSecrets : guide.keepsSecrets;
      if (script?.title) guide.propose({ ...guide.document, title: script.title });
      const boxes = plan.marks?.filter(isHiding) ?? [];
      if (selected && boxes.length > 0)
        guide.selection = {
          picture: draft.add({ origin: plan.area, bitmap: compose(selected.source, plan.area) }),
          boxes,
        };
      prepareToRead();
      const monitors = await (await parts.screens.capture()).monitors();
      const steps = new StepList(guide, draft, describer, monitors, plan.marks ?? []);
      const session = new GuideSession(parts, plan, steps, () => !this.snips().isIdle);
      early.forEach((this.command = session.handleCommand));
      const stopWatching = draft.failures.add(
        (error) => problems.push(error) && session.handleCommand('stop'),
      );
      await session.run().catch((error: unknown) => problems.push(error));
      this.setCommand(undefined);
      await draft.settled().finally(stopWatching);
      steps.remove((id) => !draft.isWritten(guide.snipOf(id).picture));
    } finally {
      this.setCommand(undefined);
    }
    if (problems.length > 0) void parts.log('A guide ended early', problems[0]);
    const reasons = problems.slice(0, 1).map((error) => msg('guide.endedEarly', { reason: reasonOf(error) }));
    if (guide.document.steps.length > 0) return { guide, draft, describer, problems: reasons };
    await describer.stop().then(() => draft.remove().finally(() => draft.close()));
    if (problems.length > 0) throw problems[0];
    return undefined;
  }

  private setCommand(command: GuideTaker['command']): void {
    this.command = command;
    this.changes.tell();
  }
}
