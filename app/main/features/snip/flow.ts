import pLimit from 'p-limit';
import { msg } from '../../../../core/language/message.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { attempt, CANCELLED, failed, type Result } from '../../../../core/result.ts';
import type { ModeId } from '../../../../core/tables/modes.ts';
import type { OpenOverlay } from '../../services/taking/overlay.ts';
import type { FinishedSnip, SnipRequest } from '../../services/taking/request.ts';
import { earlyEscape, type EarlyEscapeParts } from './early-escape.ts';
import { OneSnip, type FlowParts } from './one-snip.ts';
import { Progress } from './progress.ts';

/** Has snips take turns, so that scripts started together all get their picture. */
export class SnipFlow {
  readonly progress = new Progress();
  /** Tells when the last snip in line has ended. */
  readonly idle = new Listeners();
  private readonly inTurn = pLimit(1);
  private inLine = 0;
  private current: OneSnip | null = null;

  constructor(private readonly parts: FlowParts & EarlyEscapeParts) {}

  get isIdle(): boolean {
    return this.inLine === 0;
  }

  get overlay(): OpenOverlay | null {
    return this.current?.overlay ?? null;
  }

  /** For a hotkey or a menu. While another snip needs the user, it points them to that one. */
  async start(mode: ModeId, action?: SnipRequest['action']): Promise<Result<FinishedSnip>> {
    while (!this.isIdle && !this.progress.attention) await this.progress.changes.next();
    if (this.isIdle) return this.run({ mode, action });
    // A scrolling capture has its panel, and a message would be in its picture.
    if (this.progress.attention === 'overlay') this.current?.overlay?.raise();
    else if (this.progress.attention === 'dialog')
      this.parts.toasts.show({
        tone: 'problem',
        title: msg('problem.snipUnderWay'),
        detail: msg('problem.snipUnderWay.dialog'),
      });
    return CANCELLED;
  }

  readonly run = (request: SnipRequest): Promise<Result<FinishedSnip>> => {
    if (this.progress.attention) return Promise.resolve(failed(new Error('Another snip is under way.')));
    this.inLine++;
    return this.inTurn(() => this.carryOut(request));
  };

  /** What cancels a snip: its own signal or its script's, and Esc where the user expects an overlay. */
  private signalFor({ script, signal = script?.signal, desktop }: SnipRequest): AbortSignal | undefined {
    // A command that froze the desktop holds the keyboard itself.
    if (desktop || (script?.area && script.acceptOnSelect)) return signal;
    const escape = earlyEscape(this.parts, this.progress);
    return signal ? AbortSignal.any([signal, escape]) : escape;
  }

  private async carryOut(request: SnipRequest): Promise<Result<FinishedSnip>> {
    const signal = this.signalFor(request);
    const snip = (this.current = new OneSnip(this.parts, this.progress, { ...request, signal }));
    const result = request.script?.signal.aborted ? CANCELLED : await attempt(() => snip.run());
    this.current = null;
    this.inLine--;
    this.progress.enter('idle');
    if (this.isIdle) this.idle.tell();
    // A request that was withdrawn fails, with nobody left to tell.
    return result.outcome === 'failed' && signal?.aborted && result.error === signal.reason
      ? CANCELLED
      : result;
  }
}
