import { isDeepStrictEqual } from 'node:util';
import pLimit from 'p-limit';
import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';

type Work<Value> = (signal: AbortSignal) => Promise<Value>;

/**
 * Shares one exporter between what the user waits for and what is made ahead of that. `goal` names the file that some
 * work makes. Each answers null when it was stopped.
 */
export class Turns {
  private readonly inTurn = pLimit(1);
  private awaited: AbortController | undefined;
  private ahead: { readonly goal: unknown; readonly stop: AbortController } | undefined;

  constructor(private readonly afterEach: () => void) {}

  /** Work ahead gives way to it, unless that is on its way to the same goal. */
  async now<Value>(work: Work<Value>, goal?: unknown): Promise<Value | null> {
    if (this.awaited) throw new ExplainedError(msg('recorder.busy'));
    if (!isDeepStrictEqual(goal, this.ahead?.goal)) this.ahead?.stop.abort();
    return this.run(work, (this.awaited = new AbortController())).finally(() => (this.awaited = undefined));
  }

  /** It takes the place of any earlier work ahead. */
  async inAdvance<Value>(work: Work<Value>, goal: unknown): Promise<Value | null> {
    this.ahead?.stop.abort();
    this.ahead = { goal, stop: new AbortController() };
    return this.run(work, this.ahead.stop);
  }

  stop(): void {
    this.ahead?.stop.abort();
    this.awaited?.abort();
  }

  private run<Value>(work: Work<Value>, { signal }: AbortController): Promise<Value | null> {
    return this.inTurn(async () => {
      try {
        signal.throwIfAborted();
        return await work(signal);
      } catch (error) {
        if (signal.aborted) return null;
        throw error;
      } finally {
        this.afterEach();
      }
    });
  }
}
