import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { DIST } from '../paths.ts';
import { say } from '../log.ts';
import { exitCodeOf, run } from '../process.ts';
import type { ElectronCommand } from './command.ts';
import { electronCommand, ensureElectron } from './index.ts';
import { displayProblem, explainFailedStart } from './problems.ts';

const LIBRARY_NOT_FOUND = 127;
/** How Electron ends when it gives up before any code of ours has run. */
const FAILED_START = [LIBRARY_NOT_FOUND, ...(['SIGTRAP', 'SIGABRT', 'SIGILL'] as const).map(exitCodeOf)];

async function prepareStart(appArgs: string[]): Promise<ElectronCommand & { executable: string }> {
  const problem = displayProblem(process.platform, process.env);
  if (problem) throw new Error(problem);
  if (!existsSync(path.join(DIST, 'main.cjs'))) throw new Error('The app is not built. Run: npm run build');

  const { executable } = await ensureElectron();
  return { executable, ...electronCommand(appArgs) };
}

/**
 * Starts the built app so that it outlives this process. `onFailure` hears of a start that went wrong, and
 * `onRefused` that another instance was there first.
 */
export async function launchInBackground(
  appArgs: string[],
  onFailure: (error: Error) => void,
  onRefused?: () => void,
): Promise<void> {
  const { executable, args, env } = await prepareStart(appArgs);
  spawn(executable, args, { env, cwd: homedir(), detached: true, stdio: 'ignore' })
    .once('error', onFailure)
    .once('exit', (code, signal) => {
      if (code === 0) onRefused?.();
      else onFailure(new Error(`The app ended with ${code ?? signal}. Run blitsnip alone to see why.`));
    })
    .unref();
}

/** Starts the built app, waits for it to quit, and returns its exit code. */
export async function launchApp(appArgs: string[]): Promise<number> {
  const { executable, args, env } = await prepareStart(appArgs);
  const code = await run(executable, args, { env });
  if (process.platform !== 'linux' || !FAILED_START.includes(code)) return code;

  // The app keeps the terminal to itself, so the reason is read from a second start that only asks for the version.
  const probe = spawnSync(executable, ['--version', ...args], { env, encoding: 'utf8', timeout: 10_000 });
  const explanation = explainFailedStart(probe.stderr, executable);
  if (!explanation) return code;
  say(explanation);
  return 1;
}
