import { existsSync } from 'node:fs';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { DIST, ROOT } from '../paths.ts';
import { addRuntime, findRuntime } from './runtime.ts';

export const RELEASE = path.join(ROOT, 'release');
export const STAGE = path.join(RELEASE, 'stage');
const MODULES = path.join(ROOT, 'node_modules');

/** Source maps, types, and Tesseract's builds for browsers and for its older engine. */
const UNUSED = /\.(map|d\.ts|wasm\.js)$|tesseract-core(-(relaxed)?simd)?\.(js|wasm)$/;
/** What starts the app from a checkout or an npm install. */
const LAUNCHER = /(launcher|default-app)\.cjs$/;

type Needs = Partial<Record<'dependencies' | 'optionalDependencies', Record<string, string>>>;

/** Adds the folders of the named packages and of all they need. Other systems' optional ones are not installed. */
async function collect(names: string[], parents: string[], found: Set<string>): Promise<void> {
  for (const name of names) {
    const folder = parents.map((parent) => path.join(parent, name)).find((each) => existsSync(each));
    if (!folder || found.has(folder)) continue;
    found.add(folder);
    const needs = JSON.parse(await readFile(path.join(folder, 'package.json'), 'utf8')) as Needs;
    const needed = Object.keys({ ...needs.dependencies, ...needs.optionalDependencies });
    await collect(needed, [path.join(folder, 'node_modules'), ...parents], found);
  }
}

/** Lays out the app without the `electron` package, which electron-builder refuses as a dependency. */
export async function stage(): Promise<void> {
  await rm(STAGE, { recursive: true, force: true });
  await cp(DIST, path.join(STAGE, 'app/dist'), { recursive: true, filter: (file) => !LAUNCHER.test(file) });
  const { name, productName, version, description, license, desktopName } = manifest;
  const staged = { name, productName, version, description, license, desktopName, main: 'dist/packaged.cjs' };
  await writeFile(path.join(STAGE, 'app/package.json'), JSON.stringify(staged));

  const folders = new Set<string>();
  const shipped = Object.keys(manifest.dependencies).filter((each) => each !== 'electron');
  await collect(shipped, [MODULES], folders);
  for (const folder of folders) {
    const copy = path.join(STAGE, 'modules', path.relative(MODULES, folder));
    await cp(folder, copy, { recursive: true, dereference: true, filter: (file) => !UNUSED.test(file) });
  }
  if (process.platform === 'win32') await addRuntime(path.join(STAGE, 'modules'), findRuntime());
}
