// Finds import cycles in esbuild's graph of the code. Oxlint's rule for them does not follow `import()`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const CODE = /(?<!\.d)\.(tsx?|c?js)$/;

/** What each file imports at run time. Imports of types alone are left out. */
async function importGraph(root: string, folders: readonly string[]): Promise<Map<string, string[]>> {
  const files = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => CODE.test(name))
      .map((name) => join(root, folder, name)),
  );
  const { metafile } = await build({
    stdin: { contents: files.map((file) => `import(${JSON.stringify(file)});`).join(''), resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    packages: 'external',
    loader: { '.css': 'empty' },
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  return new Map(
    Object.entries(metafile.inputs).map(([file, { imports }]) => [file, imports.map(({ path }) => path)]),
  );
}

/** Each cycle lists its files in the order of import, and ends with the first one again. */
export async function findCycles(root: string, folders: readonly string[]): Promise<string[][]> {
  const graph = await importGraph(root, folders);
  const visited = new Set<string>();
  function cyclesFrom(file: string, chain: readonly string[]): string[][] {
    if (chain.includes(file)) return [[...chain.slice(chain.indexOf(file)), file]];
    if (visited.has(file)) return [];
    visited.add(file);
    return (graph.get(file) ?? []).flatMap((next) => cyclesFrom(next, [...chain, file]));
  }
  return [...graph.keys()].flatMap((file) => cyclesFrom(file, []));
}
