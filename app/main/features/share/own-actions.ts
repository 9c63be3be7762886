import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError } from '../../../../core/errors.ts';
import { msg, verbatim } from '../../../../core/language/message.ts';
import { CANCELLED, done } from '../../../../core/result.ts';
import { expandArguments, usesField, windowsProblem } from '../../../../core/settings/program-arguments.ts';
import type { OwnAction } from '../../../../core/settings/schema.ts';
import type { Action } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import type { Released } from '../../services/release/gate.ts';
import type { Toast } from '../../services/toasts.ts';
import type { Cards } from './cards.ts';
import type { Outgoing } from './outgoing.ts';
import { GRACE_MS, runToEnd, startAndLeave, type ProgramCall } from './program.ts';

const SHOWN_CHARACTERS = 160;
const POLL_MS = 10;

/** Runs the user's programs on snips and recordings. */
export class OwnActions {
  private readonly running = new Set<AbortController>();

  constructor(
    private readonly services: Needs<'clipboard' | 'saving' | 'settings' | 'toasts'>,
    private readonly outgoing: Outgoing,
    private readonly cards: Cards,
  ) {}

  /** Throws when there is none of that name. */
  named(name: string): Action {
    const { settings, toasts } = this.services;
    const action = settings.now.ownActions.find((each) => each.name === name);
    if (!action) throw new ExplainedError(msg('ownAction.missing', { name }));
    return async (released) => {
      const cancelling = new AbortController();
      const buttons = action.staysOpen
        ? []
        : [{ label: msg('common.cancel'), run: () => cancelling.abort() }];
      const endCard = toasts.keep(
        this.cards.add({ tone: 'busy', title: msg('ownAction.running', { name }), buttons }, released),
      );
      this.running.add(cancelling);
      try {
        return done({ toast: await this.run(action, released, cancelling.signal) });
      } catch (error) {
        if (cancelling.signal.aborted) return CANCELLED;
        throw error;
      } finally {
        this.running.delete(cancelling);
        endCard();
      }
    };
  }

  /** For a quit, after which nobody could cancel them. Programs that stay open are left alone. */
  async cancelAll(): Promise<void> {
    for (const cancelling of this.running) cancelling.abort();
    for (let waited = 0; this.running.size > 0 && waited < GRACE_MS; waited += POLL_MS) await sleep(POLL_MS);
  }

  private async run(action: OwnAction, released: Released, signal: AbortSignal): Promise<Toast | undefined> {
    const { name, program, staysOpen, copyOutput } = action;
    const problem = process.platform === 'win32' && windowsProblem(program, action.arguments);
    if (problem) throw new ExplainedError(problem);
    const { file, call } = await this.prepare(action, released);
    if (staysOpen) return void (await startAndLeave(call, `${file}.log`));
    const output = await runToEnd(call, signal);
    if (!copyOutput) return { tone: 'done', title: msg('ownAction.done', { name }) };

    if (output === null) throw new ExplainedError(msg('ownAction.printedTooMuch'));
    const text = output.trim();
    if (text === '') throw new ExplainedError(msg('ownAction.printedNothing'));
    if (text.includes('\0')) throw new ExplainedError(msg('ownAction.printedNoText'));
    await this.services.clipboard.writeText(text);
    const line = text.replace(/\s+/g, ' ');
    const detail = line.length > SHOWN_CHARACTERS ? `${line.slice(0, SHOWN_CHARACTERS)}…` : line;
    return { tone: 'done', title: msg('ownAction.copied', { name }), detail: verbatim(detail) };
  }

  private async prepare(action: OwnAction, released: Released): Promise<{ file: string; call: ProgramCall }> {
    const { saving } = this.services;
    const facts = saving.factsOf(released);
    const writing = this.outgoing.forProgram(released);
    // Or every upload would replace the one before.
    saving.advanceCounter(usesField(action.arguments, 'counter'));
    const file = await writing;
    const call = {
      program: action.program,
      arguments: expandArguments(action.arguments, { ...facts, file, name: basename(file) }),
      input: usesField(action.arguments, 'file') ? undefined : file,
    };
    return { file, call };
  }
}
