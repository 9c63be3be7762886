import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { callOnWindows, openWindowsNode } from '../../build/wine/windows-node.ts';
import { crop } from '../../core/pixels/bitmap.ts';
import { translate } from '../../core/pixels/geometry.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { countDifferences, pixelAt, solid } from '../../e2e/support/pictures/pictures.ts';

const PROBE = fileURLToPath(new URL('probes/windows.ts', import.meta.url));
const PATIENT = { timeout: 60_000, interval: 50 };
const [RED, GREEN, BLUE] = [0x0000ff, 0x00ff00, 0xff0000];
const box = (x, y, width = 100, height = 80) => ({ x, y, width, height });

/** From the bottom of the stack to its top. */
const SCENE = {
  covered: { ...box(20, 300), colour: GREEN },
  cover: { ...box(60, 320), colour: RED },
  offScreen: { ...box(760, 300), colour: GREEN },
  hidden: { ...box(200, 300), colour: RED, hidden: true },
  minimised: { ...box(200, 300), colour: RED, minimised: true },
  clear: { ...box(400, 450), colour: RED, alpha: 0 },
  clickThrough: { ...box(550, 450), colour: RED, alpha: 1, clickThrough: true },
  translucent: { ...box(400, 300), colour: BLUE, alpha: 128 },
  framed: {
    ...box(50, 40, 300, 200),
    title: 'снимок 截图 🙂',
    colour: BLUE,
    framed: true,
    children: [
      { ...box(10, 10), colour: GREEN, children: [{ ...box(80, 5, 50, 20), colour: RED }] },
      { ...box(150, 10), colour: RED, hidden: true },
    ],
  },
  ownTitleBar: { ...box(400, 20), title: 'No frame', colour: GREEN },
  widget: { ...box(400, 120), title: 'Widget', colour: RED, tool: true },
};

describe.runIf(process.platform === 'linux')('Win32 windows of another process', () => {
  let desktop, node, showing, pid, id, listed;
  const call = (...args) => callOnWindows(node, PROBE, ...args);
  const file = (name) => join(desktop.home, name);
  const contents = (name) => (existsSync(file(name)) ? readFileSync(file(name), 'utf8') : '');
  const entry = (name, windows = listed) => windows.find((window) => window.id === id[name]);

  beforeAll(async () => {
    // Without a window manager Wine draws the frames, and nothing but the program orders its windows.
    desktop = await startDesktop({ width: 800, height: 600, windowManager: false });
    node = await openWindowsNode(desktop.env);
    showing = call('showWindows', desktop.home, Object.values(SCENE));
    await Promise.race([showing, vi.waitUntil(() => contents('ready').includes('}'), PATIENT)]);
    const ready = JSON.parse(contents('ready'));
    pid = ready.pid;
    id = Object.fromEntries(Object.keys(SCENE).map((name, i) => [name, ready.ids[i]]));
    listed = await call('list');
  });

  afterAll(async () => {
    if (desktop) writeFileSync(file('quit'), '');
    await showing?.catch(() => undefined);
    await node?.close();
    await desktop?.stop();
  });

  it('are listed topmost first, without those that cannot be seen', async () => {
    const names = ['widget', 'ownTitleBar', 'framed', 'translucent', 'offScreen', 'cover', 'covered'];
    expect(listed.map((window) => window.id)).toEqual(names.map((name) => id[name]));
    expect(await call('list', [pid])).toEqual([]);
  });

  it('have a title, a program, bounds and their visible controls, innermost first', () => {
    const { client } = entry('framed');
    expect(client.y).toBeGreaterThan(50);
    expect(entry('framed')).toMatchObject({
      title: 'снимок 截图 🙂',
      program: 'node',
      pid,
      frame: box(50, 40, 300, 200),
      controls: [box(client.x + 90, client.y + 15, 20, 20), box(client.x + 10, client.y + 10)],
    });
  });

  it('lose their shadow, or are left out as cloaked, when DWM says so', async () => {
    const windows = await call('listWithDwm', id.cover, 7);
    expect(entry('cover', windows)).toBeUndefined();
    expect(entry('framed', windows).frame).toEqual(box(57, 40, 286, 193));
  });

  it('give their frame or their client area', async () => {
    const { frame, client } = entry('framed');
    const [whole, inner] = await call('grab', [id.framed, 'frame'], [id.framed, 'client']);
    expect(countDifferences(whole, await desktop.screenshot(frame))).toBe(0);
    expect(countDifferences(inner, await desktop.screenshot(client))).toBe(0);
    expect([pixelAt(inner, 9, 9), pixelAt(inner, 10, 10)]).toEqual([
      [0, 0, 255, 255],
      [0, 255, 0, 255],
    ]);
  });

  it('show on the screen when layered, though Wine leaves blending to a compositor', async () => {
    const area = box(400, 300);
    for (const picture of [await call('screen', area), ...(await call('grab', [id.translucent, 'frame']))]) {
      expect(countDifferences(picture, solid(area, [0, 0, 255]))).toBe(0);
    }
  });

  it('are an error, not a wrong picture, when PrintWindow draws nothing and the screen lacks them', async () => {
    const wanted = [id.covered, id.offScreen, id.hidden, 0x7654].map((window) => [window, 'frame']);
    const messages = ['is covered', 'partly off the screen', 'is hidden', 'does not exist'];
    expect(await call('grab', ...wanted)).toEqual(messages.map((text) => expect.stringContaining(text)));
  });

  it('give their own content, covered and off the screen, when PrintWindow draws it', async () => {
    const window = { ...box(700, 100, 200, 120), colour: GREEN, framed: true };
    const [client, frame] = await call('grabOwn', [window, { ...box(680, 120), colour: RED }]);
    expect(frame).toMatchObject({ width: 200, height: 120 });
    expect(client.height).toBeLessThan(110);
    expect(countDifferences(client, solid(client, [0, 255, 0]))).toBe(0);
  });

  it('are in use when active, or else when topmost, with or without a frame', async () => {
    // Like the taskbar, `cover` has no title.
    const titles = await call('titlesInUse', [id.framed, id.cover, 0]);
    expect(titles).toEqual([SCENE.framed.title, 'No frame', 'No frame']);
  });

  it.for([
    ['in full view', []],
    ['covered', [{ ...box(740, 100, 40, 40), colour: RED, title: 'Another' }]],
  ])('show their open menu when %s', async ([, covers], { skip }) => {
    skip(covers.length > 0 && !isFullRun);
    const window = { ...box(560, 120, 200, 120), colour: GREEN };
    const [picture, menu] = await call('grabWithMenu', [window, ...covers], { x: 571, y: 150 });
    const green = (area) => countDifferences(crop(picture, area), solid(area, [0, 255, 0]));
    // The menu, and nothing else, differs from the window's colour.
    expect(green({ ...window, x: 0, y: 0 })).toBe(menu.width * menu.height);
    expect(green(translate(menu, -window.x, -window.y))).toBe(menu.width * menu.height);
  });

  it('fill their picture at 200% when their program knows no scale', async () => {
    const picture = await call('grabStretched', { ...box(350, 50), colour: GREEN, framed: true });
    // Unstretched, or stretched amiss, it would hold black bands or a part of the frame.
    expect(picture.width).toBeGreaterThan(180);
    expect(countDifferences(picture, solid(picture, [0, 255, 0]))).toBe(0);
  });

  it('get the wheel where the pointer was put', async () => {
    await call('turnWheel', { x: 251, y: 203 }, 'y', 2, 0, -1);
    await call('turnWheel', { x: 251, y: 203 }, 'x', 2);
    const turns = () =>
      contents('wheel')
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    // Turns that wait in the queue together are added up.
    const total = (sideways) =>
      turns().reduce((sum, { isSideways, delta }) => sum + (isSideways === sideways ? delta : 0), 0);
    await expect.poll(() => [total(false), total(true)], PATIENT).toEqual([-120, 240]);
    // Wine gives another place with a sideways turn, though the same window gets it.
    for (const turn of turns().filter(({ isSideways }) => !isSideways))
      expect(turn).toMatchObject({ x: 251, y: 203 });
  });

  it('let the process exit after one hangs inside PrintWindow', async () => {
    expect(await call('grabHangingMidway', { ...box(760, 20), colour: RED })).toContain('is not responding');
  });

  it('are still listed when hung, and can then be captured only in full view', async () => {
    writeFileSync(file('hang'), '');
    await expect.poll(() => existsSync(file('hung')), PATIENT).toBe(true);
    expect(entry('framed', await call('list'))).toEqual(entry('framed'));
    const [seen, covered] = await call('grab', [id.framed, 'frame'], [id.covered, 'frame']);
    expect(countDifferences(seen, await desktop.screenshot(entry('framed').frame))).toBe(0);
    expect(covered).toContain('is not responding');
  });
});
