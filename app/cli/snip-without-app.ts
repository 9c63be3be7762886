import { setTimeout as sleep } from 'node:timers/promises';
import type { ScriptSnip } from '../../core/ipc/scripts.ts';
import { freezeDesktop, type FrozenDesktop } from '../../native/freeze.ts';
import { hasEarlyCurtain, openEarlyCurtain, openScreenCapture } from '../../native/index.ts';
import type { EarlyCurtain } from '../../native/types.ts';
import type { Ask } from '../channel/client.ts';
import { userDataFolder } from '../channel/paths.ts';
import { chosenSettingsIn } from '../files/settings-file.ts';
import { CancelledError } from './exit.ts';
import type { Done } from './hand-over.ts';
import { warnOfHdrFallbacks } from './hdr-warning.ts';
import { interruptible } from './interrupt.ts';

// An app that is not running takes a second or two to start, so the command then freezes the screen itself.
// What talks to the app loads only once the curtain shows.

const wantsCursor = (): boolean => chosenSettingsIn(userDataFolder()).cursor === true;

interface Frozen {
  readonly desktop: FrozenDesktop;
  readonly curtain: EarlyCurtain | null;
}

async function curtainFor(
  { area, acceptOnSelect }: ScriptSnip,
  cursor: boolean,
): Promise<EarlyCurtain | null> {
  // No overlay follows, unless there turns out to be no last region.
  if (area && acceptOnSelect) return null;
  return openEarlyCurtain({ cursor, acceptsSelection: acceptOnSelect, isSelected: area !== undefined });
}

/** Null where only the app can do it, or say why it cannot be done. */
async function freeze(request: ScriptSnip, signal: AbortSignal): Promise<Frozen | null> {
  const capture = await openScreenCapture().catch(() => null);
  let curtain: EarlyCurtain | null = null;
  try {
    if (!capture || (await capture.consent?.isNeeded())) return null;
    warnOfHdrFallbacks();
    const cursor = wantsCursor();
    curtain = await curtainFor(request, cursor);
    return { desktop: await freezeDesktop(capture, { cursor, signal }, curtain), curtain };
  } catch (error) {
    await curtain?.close();
    throw error;
  } finally {
    capture?.close();
  }
}

async function snipNow(request: ScriptSnip, signal: AbortSignal, started?: Promise<Ask>): Promise<Done> {
  if (await hasEarlyCurtain()) throw new Error('Another snip is under way.');
  const { desktop, curtain } = (await freeze(request, signal)) ?? {};
  const ended = new AbortController();
  try {
    curtain?.show().catch((error: unknown) => ended.abort(error));
    void curtain?.cancelled.then(() => ended.abort(new CancelledError()));
    const wanted = AbortSignal.any([signal, ended.signal]);
    const { handOver, startApp } = await import('./hand-over.ts');
    const starting = started ?? startApp(wanted);
    const ask = await Promise.race([starting, rejection(wanted)]);
    const { encodeDesktop } = await import('../channel/frozen-desktop.ts');
    const body = desktop ? encodeDesktop({ ...desktop, curtains: curtain?.windows ?? [] }) : undefined;
    return await handOver({ content: { ...request, delayMs: 0 }, body }, (message) => ask(message, wanted));
  } catch (error) {
    throw ended.signal.aborted ? ended.signal.reason : error;
  } finally {
    await curtain?.close();
  }
}

const rejection = (signal: AbortSignal): Promise<never> =>
  new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason as Error)));

/** A delay counts from now. If the app is there before it is over, the app waits out the rest. */
export function snipWithoutApp(request: ScriptSnip): Promise<Done> {
  return interruptible(async (signal) => {
    if (request.delayMs === 0) return snipNow(request, signal);
    const due = performance.now() + request.delayMs;
    const { handOver, startApp } = await import('./hand-over.ts');
    const over = new AbortController();
    try {
      const starting = startApp(AbortSignal.any([signal, over.signal]));
      const ask = await Promise.race([starting, sleep(request.delayMs, null, { signal: over.signal })]);
      if (!ask) return await snipNow(request, signal, starting);
      const delayMs = Math.max(0, Math.round(due - performance.now()));
      return await handOver({ content: { ...request, delayMs } }, ask);
    } finally {
      over.abort();
    }
  });
}
