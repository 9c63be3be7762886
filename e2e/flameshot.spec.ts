// Scripts and key bindings written for Flameshot 12 work with the name changed.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { userDataOf } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { editFile } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { readPicture, writePng } from './support/pictures/pictures.ts';
import { settingsFileOf, writeSettings } from './support/app/windows.ts';

const AREA = { x: 10, y: 20, width: 100, height: 50 };
const MONITORS = [
  { x: 0, y: 0, width: 640, height: 480, primary: true },
  { x: 640, y: 0, width: 800, height: 600 },
];

const flagsIn = (help) =>
  [...String(help).matchAll(/^ +(?:(-\w), )?(--[\w-]+)/gm)].flatMap(([, ...flags]) => flags.filter(Boolean));

test(
  'a region is spelled in any of its ways, lies within its screen, and Ctrl+C copies under -g',
  FULL,
  async ({ open }) => {
    const { app, desktop, wallpaper } = await open({ monitors: MONITORS, debugger: false });
    const raw = async (...args) => readPicture((await blitsnip(desktop, ...args, '-r')).stdout);
    expectPartOf(await raw('full', '--region', '100,50,10,20'), wallpaper, AREA);
    expectPartOf(await raw('screen', '-n', '1', '--region', '100x50+10+20'), wallpaper, { ...AREA, x: 650 });
    await desktop.xdotool('mousemove', 5, 5);
    expectPartOf(await raw('screen', '--region', '100 50 600 20'), wallpaper, { ...AREA, x: 600, width: 40 });
    expect(await blitsnip(desktop, 'screen', '--region', 'screen0')).toMatchObject({ code: 64 });

    const script = blitsnip(desktop, 'gui', '-g', '--region', '100x50+10+20');
    await app.waitForOverlay();
    await app.press('ctrl+c');
    expect(String((await script).stdout)).toBe('100x50+10+20\n');
    expectPartOf(await app.clipboardPicture(), wallpaper, AREA);
  },
);

test('config, launcher, quit and --background', FULL, async ({ open }) => {
  const { app, desktop, wallpaper } = await open();
  const run = (...args) => blitsnip(desktop, ...args);
  const changed = await run(
    'config',
    '-f',
    'shot %F_%H-%M',
    '-a',
    'true',
    '-t',
    'false',
    '-s',
    'false',
    '-m',
    'red',
  );
  expect(String(changed.stdout)).toMatch(/example: shot \d{4}-\d\d-\d\d_\d\d-\d\d\n$/);
  expect(JSON.parse(readFileSync(settingsFileOf(desktop), 'utf8'))).toEqual({
    version: 1,
    nameTemplate: 'shot {date}_{hour}-{minute}',
    trayIcon: false,
    overlayHint: false,
  });
  expect(existsSync(join(desktop.home, '.config/autostart/blitsnip.desktop'))).toBe(true);
  expect(await run('config', '-f', '%A')).toMatchObject({
    code: 64,
    stderr: expect.stringContaining('no field for %A'),
  });
  await app.startSnip();
  await expect((await app.page('overlay')).locator('.crosshair')).toHaveCount(1);
  await expect((await app.page('overlay')).locator('.hint')).toHaveCount(0);
  await app.press('Escape');

  for (const [command, title] of [
    ['config', 'Blitsnip settings'],
    ['launcher', 'Blitsnip'],
  ]) {
    expect((await run(command)).code).toBe(0);
    await app.closeWindow(title);
  }

  await writePng(wallpaper, join(desktop.home, 'a.png'));
  const editor = await editFile(app, join(desktop.home, 'a.png'));
  await app.press('n');
  await app.click(await editor.onScreen({ x: 50, y: 50 }));
  await expect(editor.page.getByText('Unsaved')).toBeVisible();
  for (const [answer, code] of [
    ['Keep editing', 2],
    ['Discard', 0],
  ]) {
    const quitting = run('quit');
    await app.clickButton(editor.page, answer);
    expect((await quitting).code).toBe(code);
  }
  const isRunning = () => existsSync(join(userDataOf(desktop), 'channel.json'));
  expect([isRunning(), (await run('quit')).code, isRunning()]).toEqual([false, 0, false]);

  try {
    expect([(await run('--background')).code, isRunning()]).toEqual([0, true]);
    expect(await app.visibleWindows('Blitsnip')).toEqual([]);
  } finally {
    await run('quit');
  }
  expect((await run('config', '--check')).code).toBe(0);
  writeSettings(desktop, { format: 'tiff' });
  expect(await run('config', '--check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('“format”'),
  });
});

test('every flag of the installed Flameshot is known, and regions mean the same', FULL, async ({ open }) => {
  const { desktop } = await open({ monitors: MONITORS, debugger: false });
  for (const command of ['gui', 'screen', 'full', 'config', 'launcher']) {
    const flags = flagsIn(await desktop.run('flameshot', [command, '--help']));
    expect(flags).toContain('--help');
    for (const flag of flags) {
      // A flag that takes a value takes the first, and the second is refused before anything runs.
      const { stderr } = await blitsnip(desktop, command, flag, '--first', '--second');
      expect(stderr, `${command} ${flag}`).not.toContain(`unknown option '${flag}'`);
    }
  }
  for (const args of [
    ['full', '--region', '100.50.600.20'],
    ['screen', '-n', '1', '--region', '100,50,10,20'],
    ['screen', '-n', '0'],
  ]) {
    const theirs = await readPicture(await desktop.run('flameshot', [...args, '-r']));
    const ours = await readPicture((await blitsnip(desktop, ...args, '-r')).stdout);
    expectPartOf(ours, theirs, { x: 0, y: 0, width: theirs.width, height: theirs.height });
  }
});
