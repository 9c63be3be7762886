import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { grabKeyboard } from '../native/x11/protocol/input.ts';
import { POLL, userDataOf } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { draftsOf } from './support/app/recording.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { fillHistory, historyFiles } from './support/app/history.ts';
import { noise } from './support/pictures/pictures.ts';
import { visibleWindowsTitled } from './support/desktops/window-watch.ts';
import { settingsFileOf, writeSettings } from './support/app/windows.ts';

const SMALL = { width: 800, height: 600 };
const AREA = { x: 100, y: 100, width: 300, height: 200 };

async function selfTest(desktop) {
  const { code, stdout, stderr } = await blitsnip(desktop, 'doctor', '--self-test', '--json');
  const report = JSON.parse(String(stdout));
  const failed = report.selfTest.steps.filter(({ passed }) => !passed);
  return { code, stderr, report, failures: failed.map(({ name, detail }) => `${name}: ${detail}`) };
}

/** Gives the app a temporary folder of its own, so that what it leaves there shows. */
const ownTemporaryFolder = (desktop) => (desktop.env.TMPDIR = join(desktop.home, '.cache'));
const leftovers = (desktop) => readdirSync(desktop.env.TMPDIR).filter((name) => name.includes('self-test'));

test(
  'passes on two unequal monitors whatever the settings, and leaves nothing behind',
  FULL,
  async ({ open }) => {
    const settings = { afterCapture: 'pin', format: 'jpeg', cursor: true, nameTemplate: 'shot-{counter}' };
    const { desktop, app } = await open({
      debugger: false,
      monitors: [
        { x: 0, y: 0, width: 640, height: 480 },
        { x: 640, y: 50, width: 800, height: 600, primary: true },
      ],
      async prepare(desktop) {
        ownTemporaryFolder(desktop);
        writeSettings(desktop, settings);
        await fillHistory(desktop, 1, noise({ width: 4, height: 4 }, 1));
      },
    });
    const history = historyFiles(desktop);
    await desktop.xdotool('mousemove', 33, 44);
    const { code, stderr, report, failures } = await selfTest(desktop);
    expect([code, failures]).toEqual([0, []]);
    expect(stderr).toMatch(/takes the pointer .* the clipboard/);
    const drags = report.selfTest.steps.filter(({ name }) => name === 'drag').map(({ detail }) => detail);
    expect(drags).toEqual(['640x480+0+0', '640x480+0+0', '800x600+640+50', '901x246+240+180']);
    expect(report.selfTest.steps).toContainEqual(expect.objectContaining({ name: 'record', passed: true }));
    expect(report.app.snipFolder).toBe(app.folder);
    expect(await desktop.xdotool('getmouselocation')).toContain('x:33 y:44');

    // Quitting finishes whatever is still to be written.
    await blitsnip(desktop, 'quit');
    expect([app.savedFiles(), leftovers(desktop), historyFiles(desktop)]).toEqual([[], [], history]);
    expect(JSON.parse(readFileSync(settingsFileOf(desktop), 'utf8'))).toEqual(settings);
    expect(JSON.parse(readFileSync(join(userDataOf(desktop), 'state.json'), 'utf8')).lastRegion).toBeFalsy();
  },
);

test('finds one wrong pixel on the clipboard and one in the file', async ({ open }) => {
  const { desktop, app } = await open(SMALL);
  await app.electron.evaluate(({ clipboard, nativeImage }) => {
    const spoil = (image) => {
      const pixels = image.toBitmap();
      pixels[pixels.length - 2] ^= 1;
      return nativeImage.createFromBitmap(pixels, image.getSize());
    };
    const { writeImage, write } = clipboard;
    if (writeImage) clipboard.writeImage = (image) => writeImage(spoil(image));
    else
      clipboard.write = async ([item]) => {
        const png = Buffer.from(await (await item.getType('image/png')).arrayBuffer());
        const spoilt = new Blob([spoil(nativeImage.createFromBuffer(png)).toPNG()], { type: 'image/png' });
        return write([new item.constructor({ 'image/png': spoilt })]);
      };
    const fs = process.mainModule.require('node:fs');
    const { link } = fs.promises;
    fs.promises.link = (from, to) => {
      const bytes = fs.readFileSync(from);
      bytes[bytes.length - 1] ^= 1;
      fs.writeFileSync(from, bytes);
      return link(from, to);
    };
  });
  const { code, stderr, failures } = await selfTest(desktop);
  expect(failures).toEqual([
    expect.stringMatching(/^copy: .* has 1 wrong pixel, the first at 799,599/),
    expect.stringMatching(/^save: .* has 1 wrong pixel, the first at 799,0/),
  ]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('failed at: copy, save')]);
});

test('finds a recording that cannot be read back', FULL, async ({ open }) => {
  const { desktop, app } = await open(SMALL);
  await app.electron.evaluate(() => {
    const fs = process.mainModule.require('node:fs');
    const { rename } = fs.promises;
    fs.promises.rename = (from, to) => {
      if (to.endsWith('self-test.mp4')) fs.truncateSync(from, 100);
      return rename(from, to);
    };
  });
  expect((await selfTest(desktop)).failures).toEqual([expect.stringMatching(/^record: .*moov/)]);
});

test('leaves no recording behind when it is killed during its own', FULL, async ({ open }) => {
  const { desktop } = await open({ ...SMALL, prepare: ownTemporaryFolder });
  const { child, ended } = startCommand(desktop, 'doctor', '--self-test');
  await expect.poll(() => visibleWindowsTitled(desktop.x, 'Blitsnip recording'), POLL).not.toEqual([]);
  child.kill('SIGKILL');
  await ended;
  await expect.poll(() => leftovers(desktop), POLL).toEqual([]);
  await blitsnip(desktop, 'quit');
  expect([historyFiles(desktop), draftsOf(desktop)]).toEqual([[], []]);
});

test('finds an overlay that takes no drag at its edge', FULL, async ({ open }) => {
  const { desktop, app } = await open(SMALL);
  await (
    await app.page('overlay')
  ).evaluate(() =>
    addEventListener('pointerdown', (event) => event.clientY < 5 && event.stopImmediatePropagation(), true),
  );
  expect((await selfTest(desktop)).failures).toEqual(['drag: It selected nothing, not 800x600+0+0.']);
});

test('finds an overlay that lies two pixels off', FULL, async ({ open }) => {
  const { desktop, app } = await open(SMALL);
  await (await app.page('overlay')).evaluate(() => (document.body.style.translate = '2px'));
  // The first round may see the X server's copy of the screen, which is in place, and then fails on its drag.
  expect((await selfTest(desktop)).failures).toContainEqual(expect.stringMatching(/^overlay: Only \d+% of/));
});

test('finds a hotkey that another program swallows', FULL, async ({ open }) => {
  const { desktop } = await open(SMALL);
  const { x } = desktop;
  x.ask(grabKeyboard(x.root, 'asynchronous'));
  const { code, failures } = await selfTest(desktop);
  expect([code, failures]).toEqual([1, [expect.stringMatching(/^hotkey: PrintScreen started no snip/)]]);
});

test('passes at 150%', FULL, async ({ open }) => {
  const { desktop } = await open({ scale: 1.5, debugger: false });
  expect((await selfTest(desktop)).failures).toEqual([]);
});

test('gives the settings back when it is killed midway', FULL, async ({ open }) => {
  const { desktop, app, wallpaper } = await open({ ...SMALL, prepare: ownTemporaryFolder });
  const { child, ended } = startCommand(desktop, 'doctor', '--self-test');
  await app.waitForFocus('Blitsnip overlay');
  child.kill('SIGKILL');
  await ended;
  await desktop.xdotool('mouseup', 1);
  await expect.poll(() => leftovers(desktop), POLL).toEqual([]);
  await app.waitForOverlayToClose();
  await app.startSnip();
  await app.select(AREA);
  expectPartOf(await app.save(), wallpaper, AREA);
  await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(1);
});

test('leaves a recording alone', FULL, async ({ open }) => {
  const { desktop } = await open(SMALL);
  const path = join(desktop.home, 'clip.webm');
  const { ended } = startCommand(desktop, 'record', '--region', '200x100+0+0', '-o', path);
  await expect.poll(() => visibleWindowsTitled(desktop.x, 'Blitsnip recording'), POLL).not.toEqual([]);
  expect((await selfTest(desktop)).failures).toEqual(['app: A recording is under way. Stop it first.']);
  await blitsnip(desktop, 'record', '--stop');
  expect((await ended).code).toBe(0);
});

test('starts the app if need be, and ends it again', FULL, async () => {
  const desktop = await startDesktop(SMALL);
  try {
    const { code, stdout } = await blitsnip(desktop, 'doctor', '--self-test');
    expect([code, String(stdout)]).toEqual([0, expect.stringMatching(/ok +app +started for the test/)]);
    await expect.poll(() => existsSync(join(userDataOf(desktop), 'channel.json')), POLL).toBe(false);
  } finally {
    await desktop.stop();
  }
});
