import { messageOf } from '../../core/errors.ts';
import { say } from '../log.ts';
import { exitCodeOf, interruptedBy } from '../process.ts';
import { ensureSystemPackages } from '../system-packages.ts';
import { type Stage, STAGES } from './stages.ts';
import { NOTHING, sum, summary, type Tally, withExitCode } from './tally.ts';

interface Result {
  tally: Tally;
  line: string;
}

async function runStage(stage: Stage): Promise<Result> {
  const label = stage.name.padEnd(6);
  if (stage.needsX11 && process.platform !== 'linux') {
    return { tally: NOTHING, line: `${label}skipped: it needs X11` };
  }
  console.log(`\n== ${stage.name}`);
  const started = performance.now();
  const tally = await stage.run().catch((error: unknown) => {
    say(messageOf(error));
    return withExitCode(1);
  });
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  return { tally, line: `${label}${(tally.failed > 0 ? 'FAILED' : 'ok').padEnd(7)}${seconds.padStart(6)} s` };
}

/** Runs the named stages, or all. A failed stage does not stop the later ones. */
export async function test(names: string[]): Promise<number> {
  const known = STAGES.map((stage) => stage.name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    say(`Unknown stage "${unknown}". The stages are: ${known.join(', ')}.`);
    return 64;
  }
  const stages = STAGES.filter((stage) => names.length === 0 || names.includes(stage.name));
  if (!(await ensureSystemPackages(...new Set(stages.flatMap((stage) => stage.packages))))) return 1;

  if (process.platform !== 'linux') say('Suites that need X11 run on Linux only, and are skipped here.');

  const results: Result[] = [];
  for (const stage of stages) {
    results.push(await runStage(stage));
    const signal = interruptedBy();
    if (signal) return exitCodeOf(signal);
  }
  const total = sum(results.map(({ tally }) => tally));
  console.log(['', ...results.map(({ line }) => line), summary(total)].join('\n'));
  return total.failed > 0 ? 1 : 0;
}
