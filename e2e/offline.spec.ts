import { expect, test as base } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronCommand } from '../build/electron/command.ts';
import { ensureElectron } from '../build/electron/index.ts';
import { App } from './support/app/app.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { drawText } from './support/pictures/lettering.ts';

const test = base.extend({
  desktop: async ({}, provide) => {
    const desktop = await startDesktop();
    await provide(desktop);
    await desktop.stop();
  },
});

/** Gives a reader of the addresses that the program's process tree uses. A socket with none reaches nobody. */
function watchSockets(desktop, command: string[]): () => string {
  const trace = join(desktop.home, 'trace');
  desktop.spawn('strace', [
    '-D',
    '-f',
    '--seccomp-bpf',
    '-e',
    'trace=connect,bind,sendto,sendmsg,sendmmsg',
    '-o',
    trace,
    ...command,
  ]);
  return () => readFileSync(trace, { encoding: 'utf8', flag: 'a+' });
}

test('the watcher sees a network socket in a child process', async ({ desktop }) => {
  const listen = "const s = require('net').createServer().listen(0, '127.0.0.1', () => s.close())";
  const sockets = watchSockets(desktop, ['sh', '-c', '"$0" -e "$1"; true', process.execPath, listen]);
  await expect.poll(sockets).toContain('AF_INET');
});

test('history, settings, typed text and recognition use no network address', async ({ desktop }) => {
  const { executable } = await ensureElectron();
  const sockets = watchSockets(desktop, [executable, ...electronCommand().args]);
  // Keys and pointer only: Playwright's own connection is a network socket.
  const app = new App(desktop);
  for (const keys of ['ctrl+h', 'ctrl+comma']) {
    await app.waitForFocus('Blitsnip');
    const [home] = await app.visibleWindows('Blitsnip');
    await app.press(keys);
    const focused = () => desktop.xdotool('getwindowfocus', 'getwindowname').catch(() => '');
    await expect.poll(focused).toMatch(/history|settings/i);
    await desktop.xdotool('windowactivate', '--sync', home);
  }
  await app.startSnip();
  await app.select({ x: 100, y: 100, width: 400, height: 300 });
  await app.press('t');
  await app.click({ x: 150, y: 200 });
  await desktop.xdotool('type', 'mispeled wrods');
  await app.press('Escape');
  const picture = await app.save();
  expect(picture.width).toBe(400);

  await desktop.setWallpaper(await drawText('Offline words'));
  await app.startSnip();
  await app.select({ x: 0, y: 0, width: 400, height: 300 });
  await app.press('x');
  await expect
    .poll(() => app.clipboard('UTF8_STRING').then(String, () => ''), { timeout: 60_000 })
    .toContain('Offline');
  expect(sockets()).toContain('AF_UNIX');
  expect(sockets().match(/.*AF_INET.*/g)).toBeNull();
});
