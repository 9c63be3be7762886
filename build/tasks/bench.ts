import path from 'node:path';
import { bundle } from '../bundle/index.ts';
import { ROOT } from '../paths.ts';
import { run } from '../process.ts';

/** Runs the named suites of e2e/bench/suites, or all. */
export async function bench(names: string[]): Promise<number> {
  await bundle('all');
  const script = path.join(ROOT, 'e2e/bench/main.ts');
  return run(process.execPath, ['--import', import.meta.resolve('tsx'), script, ...names], { cwd: ROOT });
}
