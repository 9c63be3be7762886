import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test as base } from '@playwright/test';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CACHE } from '../build/cache.ts';
import { buildDeb } from '../build/package/deb.ts';
import { packageUnpacked } from '../build/package/index.ts';
import { RELEASE } from '../build/package/stage.ts';
import { ROOT } from '../build/paths.ts';
import { createBitmap, crop, pixelWords } from '../core/pixels/bitmap.ts';
import manifest from '../package.json' with { type: 'json' };
import { startDesktop, type Desktop } from './support/desktops/desktop.ts';
import { pathWithoutSpectacle } from './support/desktops/plasma.ts';
import { select, test as onWayland, waitForOverlay } from './support/desktops/wayland-scene.ts';
import { PATIENT } from './support/desktops/session.ts';
import { App } from './support/app/app.ts';
import { waitForGuideBar } from './support/app/guide.ts';
import { FULL } from './support/full-run.ts';
import { drawText } from './support/pictures/lettering.ts';
import { countDifferences, noise, readPicture, solid, writePng } from './support/pictures/pictures.ts';
import { run } from './support/system/processes.ts';
import { decodeFrames, probe } from './support/pictures/video.ts';
import { writeSettings } from './support/app/windows.ts';

const WALLPAPER = noise({ width: 1280, height: 720 }, 1);
const NO_DISPLAY = { env: { DISPLAY: '' } };

const test = base.extend<{ desktop: Desktop }>({
  desktop: async ({}, use) => {
    const desktop = await startDesktop();
    await desktop.setWallpaper(WALLPAPER);
    await use(desktop);
    await desktop.stop();
  },
});
// One at a time, since they all build in the checkout.
test.describe.configure({ mode: 'default', timeout: 300_000 });

const focused = (desktop: Desktop) => desktop.xdotool('getwindowfocus', 'getwindowname').catch(() => '');

/** Starts the app, snips with the hotkey and a drag, and gives the saved file. */
async function snipWith(desktop: Desktop, command: string): Promise<string> {
  const userData = join(desktop.home, '.config/Blitsnip');
  mkdirSync(userData);
  writeFileSync(join(userData, 'state.json'), JSON.stringify({ welcomed: true }));
  desktop.spawn(command);
  await expect.poll(() => existsSync(join(userData, 'channel.json')), { timeout: 120_000 }).toBe(true);
  await desktop.xdotool('key', 'Print');
  await expect.poll(() => focused(desktop)).toBe('Blitsnip overlay');
  await desktop.xdotool('mousemove', 20, 30, 'mousedown', 1, 'mousemove', 219, 129, 'mouseup', 1);
  await desktop.xdotool('key', 'ctrl+s');

  const folder = join(desktop.home, 'Pictures/Blitsnip');
  const saved = () => (existsSync(folder) ? readdirSync(folder).filter((name) => name[0] !== '.') : []);
  await expect.poll(saved).toHaveLength(1);
  const file = join(folder, saved()[0]!);
  const wanted = crop(WALLPAPER, { x: 20, y: 30, width: 200, height: 100 });
  expect(countDifferences(await readPicture(file), wanted)).toBe(0);
  return file;
}

/** By the command, with the app that `snipWith` started. */
async function recordWith(desktop: Desktop, command: string): Promise<void> {
  const file = join(desktop.home, 'clip.mp4');
  const blue = (0xff << 24) | (200 << 16) | (90 << 8) | 30;
  const wallpaper = createBitmap(WALLPAPER, 'rgba');
  pixelWords(wallpaper).fill(blue);
  await desktop.setWallpaper(wallpaper);
  await desktop.run(command, ['record', '--region', '320x200+40+40', '--duration', '1', '-o', file]);
  const { width, height, duration } = await probe(file);
  expect([width, height, Math.round(duration)]).toEqual([320, 200, 1]);
  const { data } = (await decodeFrames(file)).at(-1)!;
  [30, 90, 200].forEach((level, channel) => expect(Math.abs(data[channel]! - level)).toBeLessThan(8));
  await desktop.setWallpaper(WALLPAPER);
}

/** The formats that load a library or a page of their own. */
async function writeGuidesWith(desktop: Desktop, command: string): Promise<void> {
  await desktop.setWallpaper(solid(WALLPAPER, [30, 90, 200]));
  for (const [format, signature] of Object.entries({ pdf: '%PDF', docx: 'PK', gif: 'GIF89a' })) {
    const file = join(desktop.home, `guide.${format}`);
    const writing = desktop.run(command, ['guide', '--region', '320x200+40+40', '-o', file]);
    await waitForGuideBar(desktop);
    await desktop.xdotool('mousemove', 100, 100, 'click', 1);
    await desktop.run(command, ['guide', '--stop']);
    await writing;
    expect(readFileSync(file, 'latin1').slice(0, signature.length)).toBe(signature);
  }
  await desktop.setWallpaper(WALLPAPER);
}

async function readWith(desktop: Desktop, command: string): Promise<void> {
  const file = join(desktop.home, 'words.png');
  const languages =
    'Packed and ready\nGröße ändern\nfenêtre fermée\n¿Añadir más?\nnão há ações\nОткрыть папку\n設定を変更する\n请选择文件';
  await writePng(await drawText(languages, 'black', 'white', { font: 'Noto-Sans-CJK-JP', size: 18 }), file);
  expect(String(await desktop.run(command, ['ocr', file], NO_DISPLAY))).toBe(`${languages}\n`);
}

async function redactClipWith(desktop: Desktop, command: string): Promise<void> {
  const [still, clip, safe] = ['still.png', 'secret.mp4', 'safe.mp4'].map((name) => join(desktop.home, name));
  await writePng(await drawText('Write to\nada@example.com', 'black', 'white', { size: 24 }), still);
  const film = [
    '-loop',
    '1',
    '-i',
    still,
    '-t',
    '1',
    '-vf',
    'pad=480:200:color=white',
    '-pix_fmt',
    'yuv420p',
  ];
  await run('ffmpeg', [...film, clip]);
  await desktop.run(command, ['redact', clip, safe]);
  await writePng((await decodeFrames(safe)).at(-1)!, still);
  expect(String(await desktop.run(command, ['ocr', still]))).toBe('Write to\n');
}

/** Gives the file of the snip. */
async function doEachJobWith(desktop: Desktop, command: string): Promise<string> {
  const snip = await snipWith(desktop, command);
  for (const job of [recordWith, readWith, redactClipWith, writeGuidesWith]) await job(desktop, command);
  return snip;
}

async function npmInstall(desktop: Desktop, source: string): Promise<string> {
  const prefix = join(desktop.home, 'installed');
  await run('npm', ['install', '--prefix', prefix, '--prefer-offline', '--no-audit', '--no-fund', source]);
  // The offline Electron is fetched once for all tests.
  if (existsSync(CACHE)) symlinkSync(CACHE, join(desktop.home, '.cache/blitsnip'));
  return join(prefix, 'node_modules/.bin/blitsnip');
}

test('the app in the .deb works outside the checkout', FULL, async ({ desktop }) => {
  expect(await buildDeb(await packageUnpacked(), 'tested')).toBe(0);
  const deb = join(
    RELEASE,
    readdirSync(RELEASE).find((name) => name.startsWith(`tested_${manifest.version}_`))!,
  );
  await run('dpkg-deb', ['--extract', deb, join(desktop.home, 'my apps')]);
  rmSync(deb);
  const folder = join(desktop.home, 'my apps/opt/blitsnip');
  const command = join(folder, 'blitsnip');
  expect(readFileSync(join(desktop.home, 'my apps/usr/share/applications/blitsnip.desktop'), 'utf8')).toMatch(
    /^Exec=\/opt\/blitsnip\/blitsnip-app [^]*^X-KDE-DBUS-Restricted-Interfaces=org.kde.KWin.ScreenShot2$/m,
  );
  // As a file manager finds the program for a double click, once dpkg's triggers have run.
  const share = join(desktop.home, 'my apps/usr/share');
  const asInstalled = { env: { XDG_DATA_DIRS: share } };
  await desktop.run('update-mime-database', [join(share, 'mime')], asInstalled);
  for (const [name, content] of [
    ['named.blitsnip', 'x'],
    ['unnamed', '\x89BLITSNIP\r\n\x1a'],
  ]) {
    writeFileSync(join(desktop.home, name), content, 'latin1');
    const found = await desktop.run(
      'gio',
      ['info', '-a', 'standard::content-type', join(desktop.home, name)],
      asInstalled,
    );
    expect(String(found)).toContain('application/x-blitsnip');
  }
  expect(readFileSync(join(share, 'applications/blitsnip.desktop'), 'utf8')).toMatch(
    /^MimeType=.*application\/x-blitsnip;/m,
  );
  const snip = await doEachJobWith(desktop, command);

  const bmp = join(desktop.home, 'copy.bmp');
  await desktop.run(command, ['convert', snip, bmp], NO_DISPLAY);
  expect(countDifferences(await readPicture(bmp), await readPicture(snip))).toBe(0);

  const piped = await desktop.run(command, ['convert', '-', '-', '--format', 'png'], {
    ...NO_DISPLAY,
    input: readFileSync(bmp),
  });
  expect(countDifferences(await readPicture(piped), await readPicture(snip))).toBe(0);
  await expect(desktop.run(command, ['convert', '--no-such-flag'])).rejects.toThrow('ended with 64');
  expect(countDifferences(await readPicture(await desktop.run(command, ['full', '-r'])), WALLPAPER)).toBe(0);

  const fuses = await getCurrentFuseWire(join(folder, 'blitsnip-app'));
  const {
    RunAsNode,
    EnableNodeOptionsEnvironmentVariable,
    EnableNodeCliInspectArguments,
    OnlyLoadAppFromAsar,
  } = FuseV1Options;
  const states = [
    RunAsNode,
    EnableNodeOptionsEnvironmentVariable,
    EnableNodeCliInspectArguments,
    OnlyLoadAppFromAsar,
  ];
  expect(String.fromCharCode(...states.map((fuse) => fuses[fuse]))).toBe('0001');

  await desktop.run(join(folder, 'blitsnip-app'), ['--no-sandbox', bmp]);
  await expect.poll(() => focused(desktop)).toContain('copy.bmp');

  // Opened from a file manager, a bad picture gets a dialog in the user's language.
  writeSettings(desktop, { language: 'de' });
  writeFileSync(bmp, 'BM');
  desktop.spawn(join(folder, 'blitsnip-app'), ['--no-sandbox', bmp]);
  await expect.poll(() => focused(desktop)).not.toContain('copy.bmp');
  const words = join(desktop.home, 'dialog.png');
  const readDialog = async () => {
    await desktop.run(command, ['capture', '--window', 'active', '-o', words]);
    return String(await desktop.run(command, ['ocr', words]));
  };
  await expect.poll(readDialog, { timeout: 30_000 }).toMatch(/Das Bild.*Die Datei/s);
});

onWayland(
  'Plasma: a package snips through KWin, with the pointer only on request',
  FULL,
  async ({ open }) => {
    const command = join(await packageUnpacked(), 'blitsnip');
    // With neither a portal nor Spectacle, only KWin can give a picture.
    const { desktop, page } = await open('Plasma', { portals: false });
    const env = { PATH: pathWithoutSpectacle(desktop) };
    const area = { x: 101, y: 53, width: 533, height: 411 };
    const capture = async (...flags: string[]) =>
      readPicture(await desktop.run(command, ['capture', ...flags, '-o', '-'], { env }));
    const differences = async (...flags: string[]) =>
      countDifferences(await capture('--region', '533x411+101+53', ...flags), crop(page, area));
    const doctor = async () => String(await desktop.run(command, ['doctor'], { env }));
    await desktop.xdotool('mousemove', 120, 440);
    expect(await doctor()).toContain('Install Spectacle');
    await expect(capture()).rejects.toThrow('portal');

    // The app writes its menu entry as it starts.
    writeSettings(desktop, {});
    writeFileSync(join(desktop.home, '.config/Blitsnip/state.json'), '{"welcomed":true,"toldOfPng":true}');
    desktop.spawn(command, [], env);
    await expect.poll(doctor, PATIENT).toMatch(/^(?![^]*Spectacle)[^]*App +running/);
    expect(await differences()).toBe(0);
    expect(await differences('--cursor')).toBeGreaterThan(50);

    const app = new App(desktop);
    desktop.spawn(command, ['gui'], env);
    await waitForOverlay(app, page);
    await select(desktop, area);
    expect(countDifferences(await app.save(), crop(page, area))).toBe(0);

    await desktop.run('kscreen-doctor', ['output.1.scale.1.25']);
    expect(await capture()).toMatchObject({ width: 1280, height: 720 });
  },
);

test('installed from the tarball, it does each job', FULL, async ({ desktop }) => {
  await run('npm', ['pack', ROOT, '--pack-destination', desktop.home]);
  const tarball = readdirSync(desktop.home).find((name) => name.endsWith('.tgz'))!;
  const command = await npmInstall(desktop, join(desktop.home, tarball));
  await doEachJobWith(desktop, command);
});

test('installed from a git URL, it does each job', FULL, async ({ desktop }) => {
  test.skip(!existsSync(join(ROOT, '.git')), 'This copy is no git repository.');
  const command = await npmInstall(desktop, `git+${pathToFileURL(ROOT).href}`);
  await doEachJobWith(desktop, command);
});
