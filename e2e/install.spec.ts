import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test as base } from '@playwright/test';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CACHE } from '../build/cache.ts';
import { packageUnpacked } from '../build/package/index.ts';
import { ROOT } from '../build/paths.ts';
import { crop } from '../core/pixels/bitmap.ts';
import { startDesktop, type Desktop } from './support/desktop.ts';
import { FULL } from './support/full-run.ts';
import { drawText } from './support/lettering.ts';
import { countDifferences, noise, readPicture, writePng } from './support/pictures.ts';
import { run } from './support/processes.ts';

const WALLPAPER = noise({ width: 1280, height: 720 }, 1);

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

async function npmInstall(desktop: Desktop, source: string): Promise<string> {
  const prefix = join(desktop.home, 'installed');
  await run('npm', ['install', '--prefix', prefix, '--prefer-offline', '--no-audit', '--no-fund', source]);
  // The offline Electron is fetched once for all tests.
  if (existsSync(CACHE)) symlinkSync(CACHE, join(desktop.home, '.cache/blitsnip'));
  return join(prefix, 'node_modules/.bin/blitsnip');
}

test('the packaged app works outside the checkout', FULL, async ({ desktop }) => {
  const folder = join(desktop.home, 'my apps');
  cpSync(await packageUnpacked(), folder, { recursive: true });
  const command = join(folder, 'blitsnip');
  const noDisplay = { env: { DISPLAY: '' } };
  const snip = await snipWith(desktop, command);

  const bmp = join(desktop.home, 'copy.bmp');
  await desktop.run(command, ['convert', snip, bmp], noDisplay);
  expect(countDifferences(await readPicture(bmp), await readPicture(snip))).toBe(0);

  const words = join(desktop.home, 'words.png');
  await writePng(await drawText('Packed and ready'), words);
  expect(String(await desktop.run(command, ['ocr', words], noDisplay))).toContain('Packed and ready');

  const piped = await desktop.run(command, ['convert', '-', '-', '--format', 'png'], {
    ...noDisplay,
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
});

test('installed from the tarball, it takes a snip', FULL, async ({ desktop }) => {
  await run('npm', ['pack', ROOT, '--pack-destination', desktop.home]);
  const tarball = readdirSync(desktop.home).find((name) => name.endsWith('.tgz'))!;
  await snipWith(desktop, await npmInstall(desktop, join(desktop.home, tarball)));
});

test('installed from a git URL, it takes a snip', FULL, async ({ desktop }) => {
  test.skip(!existsSync(join(ROOT, '.git')), 'This copy is no git repository.');
  await snipWith(desktop, await npmInstall(desktop, `git+${pathToFileURL(ROOT).href}`));
});
