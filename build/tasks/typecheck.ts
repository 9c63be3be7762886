import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import solution from '../../tsconfig.json' with { type: 'json' };
import { STAND_IN_VERSION } from '../electron/stand-in.ts';
import { say } from '../log.ts';
import { fetchPackage } from '../npm-pack.ts';
import { ROOT } from '../paths.ts';
import { interruptedBy, runTool } from '../process.ts';

const PROJECTS = solution.references.map((reference) => reference.path);
const ELECTRON_PROJECTS = ['app', 'app/preload'];

/** The native compiler is several times quicker. The linter still needs TypeScript 6, for its API. */
async function check(label: string, config: string): Promise<number> {
  const code = await runTool(['typescript-native', 'tsc'], ['--project', config]);
  if (code !== 0) say(`The type check failed in ${label}.`);
  return code;
}

async function checkAgainstStandIn(project: string): Promise<number> {
  const types = [path.join(await fetchPackage(`electron@${STAND_IN_VERSION}`), 'electron.d.ts')];
  const folder = await mkdtemp(path.join(tmpdir(), 'blitsnip-types-'));
  const config = {
    extends: path.join(ROOT, project, 'tsconfig.json'),
    compilerOptions: { paths: { electron: types, 'electron/*': types } },
    files: types,
  };
  try {
    await writeFile(path.join(folder, 'tsconfig.json'), JSON.stringify(config));
    return await check(`${project}, against Electron ${STAND_IN_VERSION}`, folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Checks the named projects, or all. Those that use Electron are checked against both versions that we run on. */
export async function typecheck(names: string[]): Promise<number> {
  const projects = names.length > 0 ? names : PROJECTS;
  const unknown = projects.find((project) => !PROJECTS.includes(project));
  if (unknown !== undefined) {
    say(`Unknown project "${unknown}". The projects are: ${PROJECTS.join(', ')}.`);
    return 64;
  }
  const queue = projects.flatMap((project) => [
    () => check(project, project),
    ...(ELECTRON_PROJECTS.includes(project) ? [() => checkAgainstStandIn(project)] : []),
  ]);
  const codes: number[] = [];
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next && !interruptedBy(); next = queue.shift()) codes.push(await next());
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
  return Math.max(...codes);
}
