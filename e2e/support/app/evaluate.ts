import type { ElectronApplication } from '@playwright/test';

/** Runs in the app: `source` once for each id, however often it is asked. */
function answerOnce(modules: unknown, [id, source, argument]: [number, string, unknown]): unknown {
  const answers = ((globalThis as { answers?: Map<number, unknown> }).answers ??= new Map());
  const work = (0, eval)(`(${source})`) as (modules: unknown, argument: unknown) => unknown;
  if (!answers.has(id)) answers.set(id, work(modules, argument));
  return answers.get(id);
}

/** The debugger holds an answer weakly, and loses it if the app collects garbage just then, as it does at each rest. */
export function keepAnswersOf(electron: ElectronApplication): void {
  const evaluate = electron.evaluate.bind(electron);
  let count = 0;
  electron.evaluate = (async (work: unknown, argument: unknown) => {
    const question: [number, string, unknown] = [++count, String(work), argument];
    for (;;) {
      try {
        return await evaluate(answerOnce, question);
      } catch (error) {
        if (!String(error).includes('promise was garbage collected')) throw error;
      }
    }
  }) as ElectronApplication['evaluate'];
}
