// The command and the clipboard on a Windows that has no Visual C++ runtime.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { callOnWindows, openWindowsNode } from '../../build/wine/windows-node.ts';
import { startDesktop } from '../../e2e/support/desktop.ts';
import { countDifferences, noise, pixelAt, readPicture } from '../../e2e/support/pictures.ts';

const PATIENT = { timeout: 60_000, interval: 20 };

/** Puts a file header before a DIB that has no palette, so that ImageMagick can be the judge. */
function readDib(dib) {
  const header = Buffer.alloc(14);
  header.write('BM');
  header.writeUInt32LE(14 + dib.length, 2);
  header.writeUInt32LE(14 + Buffer.from(dib).readUInt32LE(0), 10);
  return readPicture(Buffer.concat([header, dib]));
}

describe.runIf(process.platform === 'linux')('on a clean Windows', () => {
  const wallpaper = noise({ width: 642, height: 480 }, 5);
  let desktop, node, keeper;
  const call = (probe, ...args) =>
    callOnWindows(node, fileURLToPath(new URL(`probes/${probe}.ts`, import.meta.url)), ...args);
  const file = (name) => join(desktop.home, name);

  function blitsnip(args, env = {}) {
    const options = { env: { ...node.env, ...env }, cwd: desktop.home, encoding: 'utf8' };
    return spawnSync(node.command, [...node.args, join(DIST, 'cli.cjs'), ...args], options);
  }

  /** Has a second process hold something, until `release`. */
  async function hold(name, ...args) {
    const folder = mkdtempSync(file('holder-'));
    const holding = call('holder', name, folder, ...args);
    await Promise.race([holding, vi.waitUntil(() => existsSync(join(folder, 'ready')), PATIENT)]);
    const release = () => {
      writeFileSync(join(folder, 'quit'), '');
      return holding;
    };
    return { folder, release };
  }

  beforeAll(async () => {
    await bundle('cli');
    desktop = await startDesktop({ width: 642, height: 480, windowManager: false });
    await desktop.setWallpaper(wallpaper);
    node = await openWindowsNode(desktop.env);
    node.env.WINEDLLOVERRIDES += ';vcruntime140=';
    keeper = await hold('holdDesktop');
  });

  afterAll(async () => {
    await keeper?.release();
    await node?.close();
    await desktop?.stop();
  });

  it('capture -c needs no app, and another process pastes every pixel after it has ended', async () => {
    expect(blitsnip(['capture', '-c'])).toMatchObject({ status: 0, stderr: '' });
    const { png, dibV5, dib } = await call('clipboard', 'paste');
    for (const picture of [await readPicture(png), await readDib(dibV5), await readDib(dib)])
      expect(countDifferences(picture, wallpaper)).toBe(0);
  });

  it('a clear pixel pastes as white, not black, for programs that take the DIB', async () => {
    await call('clipboard', 'copyHalfClear');
    const picture = await readDib((await call('clipboard', 'paste')).dibV5);
    expect([0, 1].map((x) => pixelAt(picture, x, 0).join())).toEqual(['255,255,255,255', '255,0,0,255']);
  });

  it('a copy fails aloud while another program holds the clipboard, and goes through once it lets go', async () => {
    const { folder, release } = await hold('holdClipboard');
    onTestFinished(release);
    const { status, stderr } = blitsnip(['capture', '-c']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('holding the clipboard')]);
    await call('clipboard', 'copyTextPastHolder', folder, 'снимок 🙂');
    const { text, png } = await call('clipboard', 'paste');
    expect([Buffer.from(text).toString('utf16le'), png]).toEqual(['снимок 🙂\0', null]);
  });

  it('a file is copied as Explorer copies one', async () => {
    await call('clipboard', 'copyFile', 'C:/Видео/截图 1.mp4');
    expect(await call('clipboard', 'pasteFiles')).toEqual(['C:\\Видео\\截图 1.mp4']);
  });
});
