import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build, type BuildOptions, type OutputFile } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { messageOf } from '../../core/errors.ts';
import { DIST, ROOT } from '../paths.ts';
import { compileKernels } from './kernels.ts';
import { languageFiles, withoutEnglish } from './languages.ts';
import { LATE_LIBRARIES, lateLibraries, LCMS_MODULE, LIBRARY_OPTIONS } from './libraries.ts';
import { pageHtml } from './page.ts';

interface Output {
  path: string;
  contents: Uint8Array | string;
}

const COMMAND = path.join(ROOT, manifest.bin.blitsnip);

/** Electron 33, the oldest we run on, has Node 20.18 and Chromium 130. */
export const NODE: BuildOptions = {
  platform: 'node',
  format: 'cjs',
  target: 'node20.18',
  external: Object.keys(manifest.dependencies),
  // The `main` of jsonc-parser loads its parts in a way that cannot be bundled.
  mainFields: ['module', 'main'],
  // A real import() takes turns of the event loop, in which a packaged command's Chromium would start first.
  supported: { 'dynamic-import': false },
  outExtension: { '.js': '.cjs' },
  plugins: [lateLibraries],
  inject: ['build/bundle/import-meta.ts'],
  define: {
    'import.meta.url': 'bundleUrl',
    'import.meta.dirname': '__dirname',
    'import.meta.filename': '__filename',
  },
};
const BROWSER: BuildOptions = {
  platform: 'browser',
  target: 'chrome130',
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
};

async function compile(options: BuildOptions): Promise<OutputFile[]> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    outdir: DIST,
    entryNames: '[name]',
    bundle: true,
    logLevel: 'warning',
    ...options,
    write: false,
  });
  return outputFiles;
}

function filesIn(folder: string, pattern: RegExp, recursive = false): string[] {
  if (!existsSync(path.join(ROOT, folder))) return [];
  return readdirSync(path.join(ROOT, folder), { encoding: 'utf8', recursive })
    .filter((file) => pattern.test(file))
    .map((file) => path.join(ROOT, folder, file));
}

function copied(file: string, folder: string): Output {
  return { path: path.join(folder, path.basename(file)), contents: readFileSync(file) };
}

function command(): Promise<Output[]> {
  const entryPoints = { cli: 'app/cli/main.ts', packaged: 'app/packaged/main.ts' };
  // Every run parses all of it. Names stay, for stack traces.
  const smaller = { minifyWhitespace: true, minifySyntax: true };
  return compile({ ...NODE, ...smaller, entryPoints, banner: { js: '#!/usr/bin/env node' } });
}

async function workers(): Promise<Output[]> {
  const entryPoints = [
    ...filesIn('app', /\.worker\.ts$/, true).map((file) => ({ in: file, out: path.basename(file, '.ts') })),
    { in: 'native/gdi/hdr/child.ts', out: 'hdr-reader' },
    { in: 'native/gdi/track/child.ts', out: 'input-listener' },
  ];
  const code = await compile({ ...NODE, entryPoints });
  return [...code, ...(await recognitionModel())];
}

async function recognitionModel(): Promise<Output[]> {
  const folder = path.join(DIST, 'recognition');
  return [
    { path: path.join(folder, 'kernels.wasm'), contents: await compileKernels() },
    ...filesIn('app/recognition/model', /\.bin$/).map((file) => copied(file, folder)),
  ];
}

async function libraries(): Promise<Output[]> {
  // What a library prints would land in a picture on standard output.
  const code = await Promise.all(
    LATE_LIBRARIES.map((name) =>
      compile({ ...NODE, entryPoints: { [name]: name }, drop: ['console'], ...LIBRARY_OPTIONS[name] }),
    ),
  );
  return [...code.flat(), copied(path.join(ROOT, LCMS_MODULE), DIST)];
}

async function launcher(): Promise<Output[]> {
  const code = await compile({ ...NODE, entryPoints: { launcher: 'build/electron/launch.ts' } });
  return [...code, copied(path.join(ROOT, 'build/electron/default-app.cjs'), DIST)];
}

function mainProcess(): Promise<Output[]> {
  return compile({ ...NODE, entryPoints: { main: 'app/main/main.ts' } });
}

async function preload(): Promise<Output[]> {
  return compile({
    ...BROWSER,
    entryPoints: ['app/preload/preload.ts'],
    format: 'cjs',
    external: ['electron'],
    outExtension: { '.js': '.cjs' },
  });
}

async function pages(): Promise<Output[]> {
  const outdir = path.join(DIST, 'renderer');
  const entryPoints = filesIn('renderer/pages', /^[^.]+\.tsx$/);
  const loader = { '.svg': 'dataurl', '.png': 'dataurl' } as const;
  const outputs: Output[] = await compile({
    ...BROWSER,
    entryPoints,
    outdir,
    format: 'iife',
    jsx: 'automatic',
    loader,
    plugins: [withoutEnglish],
  });
  for (const name of entryPoints.map((entry) => path.basename(entry, '.tsx'))) {
    const styles = path.join(outdir, `${name}.css`);
    if (!outputs.some((output) => output.path === styles)) outputs.push({ path: styles, contents: '' });
    outputs.push({ path: path.join(outdir, `${name}.html`), contents: pageHtml(name) });
  }
  return outputs;
}

function icons(): Output[] {
  return filesIn('build/icons', /\.(png|ico|svg)$/).map((file) => copied(file, path.join(DIST, 'icons')));
}

/** Replaces the file in one step, since a running app may load it at any moment. */
async function publish(output: Output): Promise<void> {
  const partial = `${output.path}.${process.pid}.partial`;
  await mkdir(path.dirname(output.path), { recursive: true });
  await writeFile(partial, output.contents, { mode: output.path === COMMAND ? 0o755 : 0o644 });
  await rename(partial, output.path);
}

/** Builds dist/: everything, or only what the `blitsnip` command needs. */
export async function bundle(target: 'all' | 'cli'): Promise<void> {
  const parts = [
    command,
    workers,
    libraries,
    launcher,
    ...(target === 'all' ? [mainProcess, preload, pages, languageFiles, icons] : []),
  ];
  // One broken part does not hold back the others, and every part's errors show in one run.
  const results = await Promise.allSettled(
    parts.map(async (part) => Promise.all((await part()).map(publish))),
  );
  const failures = results.filter((result) => result.status === 'rejected');
  if (failures.length > 0) {
    throw new Error(failures.map(({ reason }) => messageOf(reason)).join('\n'));
  }
}
