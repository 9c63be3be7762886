import * as v from 'valibot';
import { selfTestViewSchema, type SelfTestRequest, type SelfTestView } from '../../../core/ipc/self-test.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { userDataFolder } from '../../channel/address.ts';
import { connectToApp, type Ask } from '../../channel/client.ts';
import { startApp } from '../hand-over.ts';
import { until } from './steps.ts';

const ANSWER_MS = 8000;
const RECORD_MS = 20_000;

type StepRequest = Pick<SelfTestRequest, 'step' | 'thenQuit' | 'area'>;

async function request(ask: Ask, step: StepRequest, signal: AbortSignal): Promise<SelfTestView | null> {
  const { content, body } = await ask(
    { content: { command: 'selfTest', tester: process.pid, ...step } },
    signal,
  );
  if (content.outcome === 'failed') throw new Error(content.reason);
  return v.parse(selfTestViewSchema, JSON.parse(Buffer.from(body).toString()));
}

/** The app for the length of one test: the user's own if it runs, since only that one has the hotkeys. */
export class TestedApp {
  private readonly holding = new AbortController();
  private refusal: Error | null = null;

  /** Says whether the app had to be started. `beforehand` sees it running with the user's own settings. */
  async begin(signal: AbortSignal, beforehand: () => Promise<unknown>): Promise<boolean> {
    const running = await connectToApp(userDataFolder());
    const ask = running ?? (await startApp(signal));
    await beforehand();
    request(ask, { step: 'hold', thenQuit: !running }, this.holding.signal).catch(
      (error: Error) => (this.refusal = error),
    );
    await until(signal, async () => {
      if (this.refusal) throw this.refusal;
      return (await this.ask('look').catch(() => null)) ? null : 'The app did not begin the test.';
    });
    return !running;
  }

  async look(): Promise<SelfTestView> {
    const view = await this.ask('look');
    if (!view) throw new Error('The app has ended the test.');
    return view;
  }

  async cancelSnip(): Promise<void> {
    await this.ask('cancelSnip');
  }

  async record(area: Rect, signal: AbortSignal): Promise<void> {
    await this.ask('record', { area, limitMs: RECORD_MS, stop: signal });
  }

  /** An app that does not answer tidies up once it notices that the connection has gone. */
  async end(): Promise<void> {
    await this.ask('end').catch(() => undefined);
    this.holding.abort();
  }

  private async ask(
    step: StepRequest['step'],
    { area, limitMs = ANSWER_MS, stop }: { area?: Rect; limitMs?: number; stop?: AbortSignal } = {},
  ): Promise<SelfTestView | null> {
    const ask = await connectToApp(userDataFolder());
    if (!ask) throw new Error('The app has stopped.');
    const signal = AbortSignal.timeout(limitMs);
    return request(ask, { step, area }, stop ? AbortSignal.any([signal, stop]) : signal).catch(
      (error: unknown) => {
        throw signal.aborted ? new Error('The app does not answer.') : error;
      },
    );
  }
}
