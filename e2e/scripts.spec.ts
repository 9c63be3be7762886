import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { userDataOf } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { noise, readPicture } from './support/pictures/pictures.ts';

const AREA = { x: 101, y: 83, width: 403, height: 251 };
const GEOMETRY = '403x251+101+83';
const LEFT = { x: 0, y: 0, width: 800, height: 600 };
const RIGHT = { x: 800, y: 0, width: 640, height: 600, primary: true };

test("gui takes Flameshot's flags, waits for the user and exits with the right code", async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  const gui = async (args, act) => {
    const ended = blitsnip(desktop, 'gui', ...args);
    await app.waitForOverlay();
    await act();
    return ended;
  };
  expect(await gui(['-c'], () => app.press('Escape'))).toMatchObject({ code: 2 });

  const raw = await gui(['-s', '-r'], () => app.select(AREA));
  expect(raw.code).toBe(0);
  expectPartOf(await readPicture(raw.stdout, 'png'), wallpaper, AREA);

  const file = join(desktop.home, 'shot.png');
  const nudged = await gui(['--region', GEOMETRY, '-g', '-c', '-p', file], () =>
    app.press('Right', 'Return'),
  );
  expect([nudged.code, String(nudged.stdout)]).toEqual([0, '403x251+102+83\n']);
  expectPartOf(await readPicture(file), wallpaper, { ...AREA, x: 102 });
  expectPartOf(await app.clipboardPicture(), wallpaper, { ...AREA, x: 102 });

  const again = await blitsnip(desktop, 'gui', '--last-region', '-s', '-p', file);
  expect(again.stderr).toContain('shot (2).png');
  expectPartOf(await readPicture(join(desktop.home, 'shot (2).png')), wallpaper, { ...AREA, x: 102 });

  expect(await gui([], () => app.press('ctrl+a', 'ctrl+s'))).toMatchObject({ code: 0 });
  expect(app.savedFiles()).toHaveLength(1);

  expect((await blitsnip(desktop, 'gui', '--region', GEOMETRY, '-s', '--pin')).code).toBe(0);
  await app.page('pin');
});

test('an interrupted command takes its overlay away, and a second one is told to wait', async ({ open }) => {
  const { app, desktop } = await open();
  const { child, ended } = startCommand(desktop, 'gui');
  await app.waitForOverlay();
  expect(await blitsnip(desktop, 'full', '-c')).toMatchObject({
    code: 1,
    stderr: 'blitsnip: Another snip is under way.\n',
  });
  child.kill('SIGINT');
  expect((await ended).code).toBe(2);
  await app.waitForOverlayToClose();
});

test('full and screen save, print and refuse', FULL, async ({ open }) => {
  const { desktop, wallpaper } = await open({ monitors: [LEFT, RIGHT] });
  const folder = join(desktop.home, 'shots');
  mkdirSync(folder);
  const runs = await Promise.all([1, 2, 3].map(() => blitsnip(desktop, 'full', '-p', folder, '-d', '50')));
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect(readdirSync(folder)).toHaveLength(3);
  expectPartOf(await readPicture(join(folder, readdirSync(folder)[0])), wallpaper, { ...LEFT, width: 1440 });

  await desktop.xdotool('mousemove', 900, 100);
  expectPartOf(await readPicture((await blitsnip(desktop, 'screen', '-r')).stdout), wallpaper, RIGHT);
  expectPartOf(
    await readPicture((await blitsnip(desktop, 'screen', '-n', '0', '-r')).stdout),
    wallpaper,
    LEFT,
  );

  for (const [args, code, words] of [
    [['screen', '-n', '2', '-r'], 1, 'There is no screen 2'],
    [['full', '-p', '/no/such/folder/a.png'], 1, 'There is no folder /no/such/folder'],
    [['full', '-p', join(folder, `${'n'.repeat(300)}.png`)], 1, 'too long'],
    [['gui', '--region', '10x10+5000+0'], 1, 'lies on no screen'],
    [['gui', '--region', 'wide'], 64, 'WxH+X+Y'],
    [['full', '--upload'], 64, '--upload'],
    [['open', 'missing.bmp'], 1, 'missing.bmp'],
  ]) {
    expect(await blitsnip(desktop, ...args)).toMatchObject({ code, stderr: expect.stringContaining(words) });
  }
});

test('a command starts the app, which keeps the clipboard after the command has gone', FULL, async () => {
  const desktop = await startDesktop();
  try {
    const wallpaper = noise({ width: 1280, height: 720 }, 3);
    await desktop.setWallpaper(wallpaper);
    expect(await blitsnip(desktop, 'capture', '--region', GEOMETRY, '-c')).toMatchObject({ code: 0 });
    await new Promise((resolve) => setTimeout(resolve, 5000));
    const pasted = await desktop.run('xclip', ['-selection', 'clipboard', '-target', 'image/png', '-out']);
    expectPartOf(await readPicture(pasted), wallpaper, AREA);
  } finally {
    // The app ends with its X server.
    await desktop.stop();
  }
});

test('open shows a file in the editor', async ({ open }) => {
  const { app, desktop } = await open();
  const file = join(desktop.home, 'part.bmp');
  await blitsnip(desktop, 'capture', '--region', GEOMETRY, '-o', file);
  expect((await blitsnip(desktop, 'open', file)).code).toBe(0);
  await app.waitForFocus('part.bmp - Blitsnip editor');
});

test('only its own user can reach the channel', async ({ open }) => {
  const { desktop } = await open();
  const file = join(userDataOf(desktop), 'channel.json');
  await expect.poll(() => statSync(file, { throwIfNoEntry: false })?.mode.toString(8)).toBe('100600');
  const { socket } = JSON.parse(readFileSync(file, 'utf8'));
  expect(statSync(dirname(socket)).mode.toString(8)).toBe('40700');

  const content = {
    command: 'snip',
    area: 'all',
    delayMs: 0,
    acceptOnSelect: true,
    clipboard: false,
    pin: false,
    raw: true,
    geometry: false,
  };
  for (const line of [
    JSON.stringify({ secret: 'guess', content, bodyBytes: 0 }),
    'not json',
    'x'.repeat(100_000),
  ]) {
    const client = connect(socket);
    client.write(`${line}\n`);
    expect(await client.toArray().catch(() => [])).toEqual([]);
  }
  expect((await blitsnip(desktop, 'full', '-r')).stdout.length).toBeGreaterThan(1000);
});
