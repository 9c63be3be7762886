// The command and the clipboard on a Windows that has no Visual C++ runtime.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { addRuntime } from '../../build/package/runtime.ts';
import { DIST } from '../../build/paths.ts';
import { fetchNativePackages } from '../../build/wine/binaries.ts';
import { callOnWindows, openWindowsNode } from '../../build/wine/windows-node.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { countDifferences, noise, pixelAt, readPicture } from '../../e2e/support/pictures/pictures.ts';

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

  it.runIf(isFullRun)(
    'a clear pixel pastes as white, not black, for programs that take the DIB',
    async () => {
      await call('clipboard', 'copyHalfClear');
      const picture = await readDib((await call('clipboard', 'paste')).dibV5);
      expect([0, 1].map((x) => pixelAt(picture, x, 0).join())).toEqual(['255,255,255,255', '255,0,0,255']);
    },
  );

  it('a copy fails aloud while another program holds the clipboard, and goes through once it lets go', async () => {
    const { folder, release } = await hold('holdClipboard');
    onTestFinished(release);
    const { status, stderr } = blitsnip(['capture', '-c']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('holding the clipboard')]);
    await call('clipboard', 'copyTextPastHolder', folder, 'снимок 🙂');
    const { text, png } = await call('clipboard', 'paste');
    expect([Buffer.from(text).toString('utf16le'), png]).toEqual(['снимок 🙂\0', null]);
  });

  it.runIf(isFullRun)(
    'rich text is copied as HTML whose header counts bytes, and as plain text',
    async () => {
      await call('clipboard', 'copyRichText', '<h2>Шаг 🙂</h2>', 'Шаг\n🙂');
      const html = Buffer.from(await call('clipboard', 'pasteHtml'));
      const placeOf = (name: string) => Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(String(html))[1]);
      const part = (name: string) => String(html.subarray(placeOf(`Start${name}`), placeOf(`End${name}`)));
      expect(part('Fragment')).toBe('<h2>Шаг 🙂</h2>');
      expect(part('HTML')).toMatch(/^<html>.*<\/html>$/);
      expect(Buffer.from((await call('clipboard', 'paste')).text).toString('utf16le')).toBe('Шаг\r\n🙂\0');
    },
  );

  it('a file is copied as Explorer copies one', async () => {
    await call('clipboard', 'copyFiles', 'C:/Видео/截图 1.mp4', 'C:/b.png');
    expect(await call('clipboard', 'pasteFiles')).toEqual(['C:\\Видео\\截图 1.mp4', 'C:\\b.png']);
  });

  it.runIf(isFullRun)('a name that Windows forbids is refused as that', () => {
    const { status, stderr } = blitsnip(['capture', '-o', 'at 12:30.bmp']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Windows does not allow : in a name')]);
  });

  it.runIf(isFullRun)('a file that a viewer holds is named as that, and stays as it was', async () => {
    const sharing = { [file('read.bmp')]: 1, [file('written.bmp')]: 3 };
    for (const path of Object.keys(sharing)) writeFileSync(path, 'old');
    onTestFinished((await hold('holdFiles', sharing)).release);
    for (const path of Object.keys(sharing)) {
      const { status, stderr } = blitsnip(['capture', '-o', path]);
      expect([status, stderr]).toEqual([1, expect.stringContaining('another program has it open')]);
      expect(readFileSync(path, 'utf8')).toBe('old');
    }
    expect(readdirSync(desktop.home).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  it.runIf(isFullRun)(
    'an app that runs as administrator is named as that, by commands and doctor',
    async () => {
      const socket = '\\\\.\\pipe\\blitsnip-test';
      mkdirSync(file('data/Blitsnip'), { recursive: true });
      writeFileSync(
        file('data/Blitsnip/channel.json'),
        JSON.stringify({ socket, clientSecret: 'a', serverSecret: 'b' }),
      );
      onTestFinished((await hold('holdReadOnlyPipe', socket)).release);
      // Wine sets APPDATA itself, whatever it is given.
      writeFileSync(file('data.cjs'), `process.env.APPDATA = ${JSON.stringify(file('data'))};`);
      const env = { NODE_OPTIONS: '--require ./data.cjs' };
      const { status, stderr } = blitsnip(['gui'], env);
      expect([status, stderr]).toEqual([1, expect.stringContaining('The app runs as administrator')]);
      const { app, notes } = JSON.parse(blitsnip(['doctor', '--json'], env).stdout);
      expect(app.state).toContain('as administrator');
      expect(notes).toEqual([expect.stringContaining('Visual C++')]);
    },
  );

  it.runIf(isFullRun)('JPEG and WebP work once the runtime lies where the installer puts it', async () => {
    for (const modules of await fetchNativePackages()) cpSync(modules, file('modules'), { recursive: true });
    // Wine now takes any copy but its own.
    const WINEDLLOVERRIDES = `${node.env.WINEDLLOVERRIDES}n`;
    const env = { NODE_PATH: `Z:${file('modules')}`, WINEDLLOVERRIDES };
    expect(blitsnip(['capture', '-o', 'a.jpg'], env).stderr).toContain('Visual C++ Redistributable');

    // Without its mark, Wine's copy stands in for Microsoft's.
    const wines = readFileSync(join(node.env.WINEPREFIX, 'drive_c/windows/system32/vcruntime140.dll'));
    const mark = wines.indexOf('Wine builtin DLL');
    writeFileSync(file('runtime.dll'), wines.fill(0, mark, mark + 16));
    await addRuntime(file('modules'), file('runtime.dll'));
    for (const name of ['a.jpg', 'a.webp']) {
      expect(blitsnip(['capture', '-o', name], env)).toMatchObject({ status: 0, stderr: '' });
      expect(await readPicture(file(name))).toMatchObject({ width: 642, height: 480 });
    }
  });
});
