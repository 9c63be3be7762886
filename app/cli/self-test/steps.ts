import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../../core/errors.ts';

const WAIT_MS = 8000;
const LOOK_EVERY_MS = 30;

export type StepName =
  | 'desktop'
  | 'app'
  | 'hdr'
  | 'record'
  | 'border'
  | 'layered'
  | 'script'
  | 'pattern'
  | 'hotkey'
  | 'overlay'
  | 'drag'
  | 'copy'
  | 'save'
  | 'time';

export interface StepResult {
  readonly name: StepName;
  /** Null for the steps before the first snip. */
  readonly snip: string | null;
  readonly passed: boolean;
  readonly detail: string;
}

/** Looks until `problem` finds none. When time is up, or `signal` fires, it throws the last that was found. */
export async function until(signal: AbortSignal, problem: () => Promise<string | null>): Promise<void> {
  const deadline = performance.now() + WAIT_MS;
  for (let found; (found = await problem()) !== null; await sleep(LOOK_EVERY_MS)) {
    if (signal.aborted) throw new Error(`Time ran out. ${found}`);
    if (performance.now() > deadline) throw new Error(found);
  }
}

/** The outcome of each step so far. */
export class Steps {
  readonly all: StepResult[] = [];
  snip: string | null = null;

  /** `work` says what it saw, or throws what went wrong. */
  async passes(name: StepName, work: () => Promise<string>): Promise<boolean> {
    const outcome = await work().then(
      (detail) => ({ passed: true, detail }),
      (error: unknown) => ({ passed: false, detail: messageOf(error) }),
    );
    this.all.push({ name, snip: this.snip, ...outcome });
    return outcome.passed;
  }
}

export function stepsAsText(steps: readonly StepResult[]): string {
  return steps
    .flatMap(({ name, snip, passed, detail }, index) => [
      ...(snip !== null && snip !== steps[index - 1]?.snip ? [snip] : []),
      `  ${(passed ? 'ok' : 'FAILED').padEnd(8)}${name.padEnd(9)}${detail}`,
    ])
    .join('\n');
}
