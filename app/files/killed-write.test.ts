import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { sweepTemporaryFiles } from './write.ts';

const KILLS = isFullRun ? 100 : 20;
const SIZE = 512 * 1024;

/** Saves go through `createNewFile`; the history and the settings through `replaceFile`. */
const WRITER = `
  import { createNewFile, replaceFile } from './write.ts';
  const forever = async (write) => { for (let n = 1; ; n++) await write(Buffer.alloc(${SIZE}, 1 + (n % 255))); };
  forever((bytes) => createNewFile(process.argv[2] + '/new', bytes));
  forever((bytes) => replaceFile(process.argv[2] + '/replaced', bytes));
  console.log('writing');`;

test('kills leave every file whole, and their litter is swept', { timeout: 120_000 }, async () => {
  const root = mkdtempSync(join(tmpdir(), 'blitsnip-kill-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const writer = join(root, 'writer.cjs');
  buildSync({
    stdin: { contents: WRITER, resolveDir: import.meta.dirname },
    bundle: true,
    platform: 'node',
    outfile: writer,
  });
  let midWrite = 0;
  for (const delay of fc.sample(fc.integer({ min: 1, max: 30 }), { seed: 8, numRuns: KILLS })) {
    const folder = mkdtempSync(join(root, 'round-'));
    writeFileSync(join(folder, 'replaced'), Buffer.alloc(SIZE, 255));
    const child = spawn(process.execPath, [writer, folder]);
    await once(child.stdout, 'data');
    await sleep(delay);
    child.kill('SIGKILL');
    await once(child, 'exit');

    const litter = () => readdirSync(folder).filter((name) => name.endsWith('.tmp'));
    const left = litter();
    if (left.length > 0) midWrite++;
    await sweepTemporaryFiles(folder);
    expect(litter()).toEqual(left);
    for (const name of readdirSync(folder)) utimesSync(join(folder, name), 1, 1);
    await sweepTemporaryFiles(folder);
    expect(litter()).toEqual([]);
    expect(readdirSync(folder)).toContain('replaced');
    for (const name of readdirSync(folder)) {
      const bytes = readFileSync(join(folder, name));
      expect(bytes.equals(Buffer.alloc(SIZE, bytes[0])), name).toBe(true);
    }
    rmSync(folder, { recursive: true });
  }
  expect(midWrite).toBeGreaterThan(KILLS / 4);
});
