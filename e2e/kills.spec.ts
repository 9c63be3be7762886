import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readParts } from '../app/main/services/entries/entry-file.ts';
import { electronCommand } from '../build/electron/command.ts';
import { ensureElectron } from '../build/electron/index.ts';
import { POLL, userDataOf } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { isFullRun } from './support/full-run.ts';
import { countDifferences, noise, readPicture } from './support/pictures/pictures.ts';

/** A round starts the app, so the usual run is short. app/files/killed-write.test.ts has more. */
const ROUNDS = Number(process.env.KILL_ROUNDS ?? (isFullRun ? 12 : 3));

test('the app, killed while it writes a snip, its history or its settings, leaves every file whole', async () => {
  test.setTimeout(ROUNDS * 20_000);
  const desktop = await startDesktop({ width: 640, height: 480 });
  try {
    const wallpaper = noise({ width: 640, height: 480 }, 8);
    await desktop.setWallpaper(wallpaper);
    const userData = userDataOf(desktop);
    const folders = [join(desktop.home, 'Pictures/Blitsnip'), join(userData, 'history'), userData];
    for (const folder of folders) mkdirSync(folder, { recursive: true });
    const [settings, channel] = [join(userData, 'settings.json'), join(userData, 'channel.json')];
    // The counter makes every save write the settings too.
    writeFileSync(settings, JSON.stringify({ nameTemplate: 'snip {counter}' }));
    const filesIn = (folder, ending) =>
      readdirSync(folder)
        .filter((name) => name.endsWith(ending))
        .map((name) => join(folder, name));
    const { executable } = await ensureElectron();

    for (const [round, waitMs] of fc
      .sample(fc.double({ min: 0, max: 2, noNaN: true }), { seed: 8, numRuns: ROUNDS })
      .entries()) {
      rmSync(channel, { force: true });
      const app = desktop.spawn(executable, electronCommand(['--background']).args);
      const exited = once(app, 'exit');
      await expect.poll(() => existsSync(channel), POLL).toBe(true);
      // One snip goes through first, so that every kill has whole files around it to spoil.
      const entriesBefore = filesIn(folders[1], '.snip').length;
      expect((await blitsnip(desktop, 'full')).code).toBe(0);
      await expect.poll(() => filesIn(folders[1], '.snip'), POLL).toHaveLength(entriesBefore + 1);
      const folder = folders[round % 3];
      const litterBefore = filesIn(folder, '.tmp').length;
      let killed = false;
      // The app is held still for a look, so the kill is sure to fall within a write.
      const watcher = watch(folder, (_event, name) => {
        if (killed || !name?.endsWith('.tmp')) return;
        for (const until = performance.now() + waitMs; performance.now() < until;);
        process.kill(app.pid, 'SIGSTOP');
        while (!/\) T/.test(readFileSync(`/proc/${app.pid}/stat`, 'utf8')));
        killed = filesIn(folder, '.tmp').length > litterBefore;
        process.kill(-app.pid, killed ? 'SIGKILL' : 'SIGCONT');
      });
      while (!killed) {
        const entries = filesIn(folders[1], '.snip').length;
        await blitsnip(desktop, 'full');
        await expect.poll(() => killed || filesIn(folders[1], '.snip').length > entries, POLL).toBe(true);
      }
      watcher.close();
      await exited;
      expect(JSON.parse(readFileSync(settings, 'utf8')).nameTemplate).toBe('snip {counter}');
    }

    expect(folders.flatMap((folder) => filesIn(folder, '.tmp')).length, 'kills in mid-write').toBeGreaterThan(
      0,
    );
    const saved = filesIn(folders[0], '.bmp').map((path) => readFileSync(path));
    const entries = await Promise.all(
      filesIn(folders[1], '.snip').map((path) => readParts(path, ['picture', 'document'])),
    );
    expect(saved.length).toBeGreaterThanOrEqual(ROUNDS);
    expect(entries.length).toBeGreaterThanOrEqual(ROUNDS);
    for (const bytes of [...saved, ...entries.map(({ picture }) => picture)]) {
      expect(countDifferences(await readPicture(bytes), wallpaper)).toBe(0);
    }
  } finally {
    await desktop.stop();
  }
});
