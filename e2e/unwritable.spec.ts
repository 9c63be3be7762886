import { expect, test as base } from '@playwright/test';
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { userDataOf } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { startDesktop, type Desktop } from './support/desktops/desktop.ts';
import { visibleWindowsTitled } from './support/desktops/window-watch.ts';
import { mountSmallDisk } from './support/system/small-disk.ts';

const test = base.extend<{ desktop: Desktop }>({
  desktop: async ({}, provide) => {
    const desktop = await startDesktop();
    await provide(desktop);
    await desktop.stop();
  },
});

// A command that waits for the app gives up after a minute.
test.describe.configure({ timeout: 40_000 });

const fill = (disk: string): void =>
  expect(() => writeFileSync(join(disk, 'filler'), Buffer.alloc(2 ** 25))).toThrow('ENOSPC');

const failure = (words: string) => ({ code: 1, stderr: expect.stringContaining(words) });

for (const [options, cause] of [
  ['ro', 'the disk is read-only'],
  ['size=64k', 'the disk is full'],
]) {
  test(`when ${cause} under the data folder, the app and its commands say so`, async ({ desktop }) => {
    const disk = await mountSmallDisk(desktop, options);
    if (options !== 'ro') fill(disk);
    symlinkSync(disk, userDataOf(desktop));
    const refusal = failure(`Nothing can be written to ${userDataOf(desktop)}: ${cause}.`);
    for (const args of [
      ['full', '-p', desktop.home],
      ['gui'],
      ['config'],
      ['record', '-o', join(desktop.home, 'a.mp4')],
    ])
      expect(await blitsnip(desktop, ...args), args[0]).toMatchObject(refusal);
    expect((await blitsnip(desktop, 'capture', '-o', join(desktop.home, 'a.bmp'))).code).toBe(0);

    const app = startCommand(desktop);
    await expect.poll(() => visibleWindowsTitled(desktop.x, 'Error')).toHaveLength(1);
    await desktop.run('wmctrl', ['-F', '-c', 'Error']);
    expect(await app.ended).toMatchObject(refusal);
  });
}

test('a read-only folder for temporary files, or for -p, is named at once', async ({ desktop }) => {
  const disk = await mountSmallDisk(desktop, 'ro');
  const refusal = failure(`Nothing can be written to ${disk}: the disk is read-only.`);
  expect(await blitsnip(desktop, 'gui', '-p', disk)).toMatchObject(refusal);
  desktop.env.TMPDIR = disk;
  expect(await blitsnip(desktop, 'full')).toMatchObject(refusal);
});

test('a start that fails late does not keep the command waiting, and leaves no socket', async ({
  desktop,
}) => {
  mkdirSync(join(userDataOf(desktop), 'channel.json'), { recursive: true });
  expect(await blitsnip(desktop, 'full')).toMatchObject(failure('Run blitsnip alone to see why.'));
  expect(readdirSync(desktop.env.XDG_RUNTIME_DIR).filter((name) => name.startsWith('blitsnip'))).toEqual([]);
});

test('on a disk that fills under the app, only what needs that disk fails', async ({ desktop }) => {
  const disk = await mountSmallDisk(desktop, 'size=20m');
  symlinkSync(disk, userDataOf(desktop));
  try {
    expect((await blitsnip(desktop, '--background')).code).toBe(0);
    fill(disk);
    expect(await blitsnip(desktop, 'full', '-p', disk)).toMatchObject(failure('the disk is full.'));
    expect(await blitsnip(desktop, 'config', '-t', 'false')).toMatchObject(failure('the disk is full.'));
    expect((await blitsnip(desktop, 'full', '-p', desktop.home)).code).toBe(0);
    // A second start gives way to the first.
    expect((await blitsnip(desktop)).code).toBe(0);
  } finally {
    expect((await blitsnip(desktop, 'quit')).code).toBe(0);
  }
});
