// Compiles core/recognition/kernels to WebAssembly. The compiler takes seconds, so its result is cached.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { MOST_PAGES } from '../../core/recognition/kernel.ts';
import { cachedFolder } from '../cache.ts';
import { ROOT } from '../paths.ts';
import { runTool } from '../process.ts';

const SOURCE = path.join(ROOT, 'core/recognition/kernels');
const OPTIONS = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd,threads'],
  ...['--importMemory', '--sharedMemory', '--maximumMemory', String(MOST_PAGES)],
];

export async function compileKernels(): Promise<Buffer> {
  const hash = createHash('sha1').update([manifest.devDependencies.assemblyscript, ...OPTIONS].join());
  for (const file of readdirSync(SOURCE).sort()) hash.update(readFileSync(path.join(SOURCE, file)));
  const folder = await cachedFolder(`kernels-${hash.digest('hex').slice(0, 12)}`, async (scratch) => {
    const outFile = path.join(scratch, 'out', 'kernels.wasm');
    const code = await runTool(['assemblyscript', 'asc'], ['index.ts', '--outFile', outFile, ...OPTIONS], {
      cwd: SOURCE,
    });
    if (code !== 0) throw new Error('AssemblyScript could not compile the kernels. Its reason is above.');
    return path.dirname(outFile);
  });
  return readFileSync(path.join(folder, 'kernels.wasm'));
}
