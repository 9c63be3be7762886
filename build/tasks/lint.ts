import { existsSync } from 'node:fs';
import { messageOf } from '../../core/errors.ts';
import solution from '../../tsconfig.json' with { type: 'json' };
import { findCycles } from '../lint/cycles.ts';
import { say } from '../log.ts';
import { ROOT } from '../paths.ts';
import { run, runTool } from '../process.ts';

const FLAKE8 = '/usr/bin/flake8';

function orEverything(paths: string[]): string[] {
  return paths.length > 0 ? paths : ['.'];
}

/** A path may be of a kind that one tool does not read. */
const ANY_PATH = '--no-error-on-unmatched-pattern';

/** Prettier's style, at a thirtieth of the cost. The options stay in Prettier's file, where editors find them. */
function oxfmt(mode: '--check' | '--write', paths: string[]): Promise<number> {
  return runTool(['oxfmt'], [mode, '--config=.prettierrc.json', ANY_PATH, ...orEverything(paths)]);
}

/** The training scripts, which run on Debian only. */
function flake8(paths: string[]): Promise<number> | number {
  const python = paths.length > 0 ? paths.filter((path) => path.endsWith('.py')) : ['build/model'];
  if (python.length === 0 || !existsSync(FLAKE8)) return 0;
  return run(FLAKE8, ['--max-line-length=120', ...python], { cwd: ROOT });
}

/** Always of all the code, since a cycle has no one file. */
async function cycles(): Promise<number> {
  const folders = solution.references.map(({ path }) => path);
  const problems = await findCycles(ROOT, folders).then(
    (found) => found.map((cycle) => `Import cycle: ${cycle.join(' -> ')}`),
    (error: unknown) => [messageOf(error)],
  );
  for (const problem of problems) say(problem);
  return problems.length > 0 ? 1 : 0;
}

export async function lint(paths: string[]): Promise<number> {
  const codes = await Promise.all([
    runTool(['eslint'], ['--max-warnings=0', '--no-warn-ignored', ...orEverything(paths)]),
    runTool(['oxlint'], [ANY_PATH, ...orEverything(paths)]),
    oxfmt('--check', paths),
    cycles(),
    flake8(paths),
  ]);
  return Math.max(...codes);
}

export function format(paths: string[]): Promise<number> {
  return oxfmt('--write', paths);
}
