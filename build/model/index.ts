// Usage: npm run model. Trains the built-in model anew; docs/recognition-internals.md says how.
import { existsSync } from 'node:fs';
import { copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { loadKernels } from '../../core/recognition/kernel.ts';
import { compileKernels } from '../bundle/kernels.ts';
import { CACHE } from '../cache.ts';
import { ROOT } from '../paths.ts';
import { run } from '../process.ts';
import { Random } from '../random.ts';
import { ensureSystemPackages } from '../system-packages.ts';
import { chooseCharacters } from './characters.ts';
import { readCorpus } from './corpus.ts';
import { writeSamples } from './samples.ts';
import { writeUsage } from './usage.ts';

const MODEL = path.join(ROOT, 'app/recognition/model');
const TORCH = '2.14.1';
const PAGES = 1500;
const SEED = 7;
const BATCHES = 27_000;

/** Debian's PyTorch has neither the optimiser nor the 16-bit arithmetic that make the training this short. */
async function fetchPython(): Promise<string> {
  const folder = path.join(CACHE, `torch-${TORCH}`);
  const python = path.join(folder, 'bin/python');
  const create = ['create', '-y', '-p', folder, '-c', 'conda-forge', `pytorch-cpu=${TORCH}`, 'numpy'];
  if (!existsSync(python) && (await run('micromamba', create).catch(() => 1)) !== 0)
    throw new Error('npm run model needs micromamba, and could not install PyTorch with it.');
  return python;
}

export async function trainModel(): Promise<number> {
  if (process.platform !== 'linux') throw new Error('npm run model works on Debian only.');
  if (!(await ensureSystemPackages('test', 'model'))) return 1;
  loadKernels(await compileKernels());
  const python = await fetchPython();
  const folder = await mkdtemp(path.join(tmpdir(), 'blitsnip-model-'));
  try {
    const corpus = await readCorpus(new Random(SEED));
    const characters = chooseCharacters(corpus);
    writeUsage(path.join(folder, 'usage.bin'), corpus, characters);
    await writeSamples(folder, PAGES, SEED, corpus, characters);
    const script = path.join(ROOT, 'build/model/train.py');
    const code = await run(python, ['-B', script, folder, String(BATCHES), path.join(folder, 'network.bin')]);
    if (code !== 0) return code;
    for (const name of ['network.bin', 'usage.bin'])
      await copyFile(path.join(folder, name), path.join(MODEL, name));
    return 0;
  } finally {
    await rm(folder, { recursive: true });
  }
}
