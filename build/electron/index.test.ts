import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const download = vi.fn();
const say = vi.fn();
let cache: string;

/** What a newly started process would choose. */
async function start(platform = 'linux') {
  vi.resetModules();
  vi.doMock('../cache.ts', () => ({ CACHE: cache }));
  vi.doMock('../log.ts', () => ({ say }));
  vi.doMock('./stand-in.ts', () => ({ STAND_IN_VERSION: '33.2.1', ensureStandIn: async () => 'stand-in' }));
  vi.doMock('./official.ts', () => ({
    OFFICIAL_VERSION: '45.0.0',
    findOfficial: () => undefined,
    downloadOfficial: download,
  }));
  const { ensureElectron } = await import('./index.ts');
  vi.stubGlobal('process', { ...process, platform, arch: 'x64' });
  return ensureElectron().finally(() => vi.unstubAllGlobals());
}

beforeEach(() => {
  cache = mkdtempSync(path.join(tmpdir(), 'blitsnip-choice-'));
  download.mockReset().mockRejectedValue(new Error('fetch failed'));
  say.mockReset();
});

afterEach(() => {
  vi.useRealTimers();
  rmSync(cache, { recursive: true });
});

test('a failed download brings the stand-in and one line', async () => {
  expect(await start()).toEqual({ executable: 'stand-in', version: '33.2.1', standIn: true });
  expect(say.mock.calls).toEqual([
    [expect.stringMatching(/^Electron 45.0.0 could not be downloaded.*33.2.1\.$/)],
  ]);
});

test('the official build is tried again a day later, not at every start', async () => {
  await start();
  download.mockResolvedValue('official');
  expect((await start()).standIn).toBe(true);
  vi.setSystemTime(Date.now() + 25 * 60 * 60_000);
  expect(await start()).toEqual({ executable: 'official', version: '45.0.0', standIn: false });
});

test('where there is no stand-in, the error names the cause', async () => {
  await expect(start('win32')).rejects.toThrow('could not be downloaded (fetch failed)');
});
