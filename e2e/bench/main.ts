// Usage: npm run bench [-- SUITE...]. Every file in suites/ is a suite, named after it.
import { readdirSync } from 'node:fs';
import { cpus, loadavg, totalmem } from 'node:os';
import { basename } from 'node:path';
import { say } from '../../build/log.ts';
import { ensureSystemPackages, type Purpose } from '../../build/system-packages.ts';
import { messageOf } from '../../core/errors.ts';
import { formatFigures, isMissed, type Figure } from './figures.ts';

interface Suite {
  run(): Promise<Figure[]>;
  /** The groups of Debian packages that it needs, from build/system-packages.ts. */
  readonly packages?: readonly Purpose[];
}

const SUITES = new URL('suites/', import.meta.url);

/** Whether the suite ran and met all its targets. */
async function runSuite(name: string): Promise<boolean> {
  console.log(`\n== ${name}`);
  try {
    const suite = (await import(new URL(`${name}.ts`, SUITES).href)) as Suite;
    if (!(await ensureSystemPackages(...(suite.packages ?? [])))) return false;
    const figures = await suite.run();
    console.log(formatFigures(figures));
    return !figures.some(isMissed);
  } catch (error) {
    say(messageOf(error));
    return false;
  }
}

async function main(names: string[]): Promise<number> {
  const files = readdirSync(SUITES).filter((file) => /^[^.]+\.ts$/.test(file));
  const known = files.map((file) => basename(file, '.ts')).sort();
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    say(`Unknown suite "${unknown}". The suites are: ${known.join(', ')}.`);
    return 64;
  }
  console.log(
    `${cpus().length} x ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ` +
      `${process.platform}, Node ${process.versions.node}, load ${loadavg()[0]?.toFixed(1)}`,
  );
  const failed: string[] = [];
  for (const name of names.length > 0 ? names : known) if (!(await runSuite(name))) failed.push(name);
  console.log(
    failed.length > 0 ? `\nFailed, or missed a target: ${failed.join(', ')}` : '\nEvery target met.',
  );
  return failed.length > 0 ? 1 : 0;
}

process.exitCode = await main(process.argv.slice(2));
