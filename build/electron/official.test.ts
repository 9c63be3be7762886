import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

/** Holds one file, "electron", with the text "a build". */
const ZIP = Buffer.from(
  'UEsDBBQAAAAAACY4lF3fmIPMBwAAAAcAAAAIAAAAZWxlY3Ryb25hIGJ1aWxkUEsBAhQDFAAAAAAAJjiUXd+Yg8wHAAAABwAAAAgAAAAAAAAAAAAAAIABAAAAAGVsZWN0cm9uUEsFBgAAAAABAAEANgAAAC0AAAAAAA==',
  'base64',
);

describe.runIf(process.platform === 'linux')("Electron's installer against a local mirror", () => {
  let root: string;
  let official: typeof import('./official.ts');
  const mirror = createServer((request, response) => {
    const name = `electron-v${official.OFFICIAL_VERSION}-linux-${process.arch}.zip`;
    const sums = `${createHash('sha256').update(ZIP).digest('hex')} *${name}\n`;
    response.end(request.url!.endsWith('.zip') ? ZIP : sums);
  });

  beforeEach(async () => {
    root = mkdtempSync(path.join(tmpdir(), 'blitsnip-official-'));
    mkdirSync(path.join(root, 'build'));
    await once(mirror.listen(0, '127.0.0.1'), 'listening');
    vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${(mirror.address() as AddressInfo).port}/`);
    vi.stubEnv('ELECTRON_GET_USE_PROXY', undefined);
    vi.stubEnv('electron_config_cache', path.join(root, 'downloads'));
    vi.resetModules();
    vi.doMock('../paths.ts', () => ({ ROOT: root }));
    official = await import('./official.ts');
  });

  afterEach(async () => {
    await once(mirror.close(), 'close');
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true });
  });

  test('unpacks a build whose checksum is right', async () => {
    vi.stubEnv('electron_use_remote_checksums', '1');
    expect(readFileSync(await official.downloadOfficial(), 'utf8')).toBe('a build');
    expect(official.findOfficial()).toBeDefined();
  });

  test("unpacks it without the installer's native unzip, as on Windows", async () => {
    vi.stubEnv('electron_use_remote_checksums', '1');
    vi.stubEnv('NODE_OPTIONS', '--no-addons');
    await expect(official.downloadOfficial(false)).rejects.toThrow();
    expect(readFileSync(await official.downloadOfficial(true), 'utf8')).toBe('a build');
  });

  test.each([false, true])(
    'refuses a build that is not the published one, and leaves nothing (own unzip: %s)',
    async (ownUnzip) => {
      await expect(official.downloadOfficial(ownUnzip)).rejects.toThrow(/checksum/);
      expect(readdirSync(path.join(root, 'node_modules/.cache/blitsnip'))).toEqual([]);
    },
  );
});
