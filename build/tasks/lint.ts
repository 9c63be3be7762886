import { runTool } from '../process.ts';

function orEverything(paths: string[]): string[] {
  return paths.length > 0 ? paths : ['.'];
}

function prettier(mode: '--check' | '--write', paths: string[]): Promise<number> {
  return runTool(['prettier'], [mode, '--log-level=warn', '--ignore-unknown', ...orEverything(paths)]);
}

export async function lint(paths: string[]): Promise<number> {
  const codes = await Promise.all([
    runTool(['eslint'], ['--max-warnings=0', '--no-warn-ignored', ...orEverything(paths)]),
    prettier('--check', paths),
  ]);
  return Math.max(...codes);
}

export function format(paths: string[]): Promise<number> {
  return prettier('--write', paths);
}
