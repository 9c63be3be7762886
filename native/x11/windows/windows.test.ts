import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../../build/paths.ts';
import { inflate } from '../../../core/pixels/geometry.ts';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { countDifferences, noise, solid, writePng } from '../../../e2e/support/pictures/pictures.ts';
import { openPlainWindow, setProperties } from '../../../e2e/support/programs/plain-windows.ts';
import { windowBounds } from '../../../e2e/support/programs/programs.ts';
import { waitFor } from '../../../e2e/support/system/wait.ts';
import { openX11Wheel } from '../input/wheel.ts';
import { Connection } from '../protocol/connection.ts';
import { changeProperty } from '../protocol/properties.ts';
import { atom } from '../protocol/queries.ts';
import { configureWindow, destroyWindow } from '../protocol/windows.ts';
import { openX11Windows } from './windows.ts';

const PATIENT = { timeout: 15_000, interval: 20 };
const BOX = { x: 100, y: 100, width: 200, height: 150 };
const COVER = { x: 150, y: 60, width: 400, height: 400, popup: true, colour: 0xff0000 };

async function open(options = {}) {
  const desktop = await startDesktop(options);
  const x = new Connection(desktop.env.DISPLAY);
  onTestFinished(async () => {
    x.close();
    await desktop.stop();
  });
  const windows = openX11Windows(desktop.env.DISPLAY);
  const find = (id) => windows.list().find((window) => window.id === id);
  async function start(command, args, env) {
    const child = desktop.spawn(command, args, env);
    // Listed only once it is active: before that, the window manager may still be placing its frame.
    return waitFor(`${command} is active`, () => {
      const window = find(windows.active());
      return window?.pid === child.pid ? window : undefined;
    });
  }
  return { desktop, windows, find, start, plain: (spec) => openPlainWindow(x, spec) };
}

/** An xterm full of text, and its frame as xwd sees it. xterm paints only what it is told is laid bare. */
async function openText({ desktop, start }) {
  const script = 'printf "\\033[?25l"; seq -s " " 1000 1400; printf "\\033]2;ready\\007"; exec cat';
  const window = await start('xterm', ['-geometry', '60x20+100+100', '-e', 'sh', '-c', script]);
  await expect.poll(() => desktop.xdotool('getwindowname', window.id), PATIENT).toBe('ready');
  let seen = await desktop.screenshot(window.frame);
  const change = async () => countDifferences(seen, (seen = await desktop.screenshot(window.frame)));
  await expect.poll(change, PATIENT).toBe(0);
  return { window, seen };
}

describe.runIf(process.platform === 'linux')('X11 windows', () => {
  test('the one in use is the topmost program when none is active, with or without a title bar', async () => {
    const { windows, start, plain } = await open();
    await start('xterm', []);
    const bare = await start('feh', ['--borderless', join(ROOT, 'build/icons/icon-256.png')]);
    expect(bare.frame).toEqual(bare.client);
    // Like a tray's, it takes the focus and has no title.
    const untitled = plain(BOX);
    await expect.poll(() => windows.active(), PATIENT).toBe(untitled);
    expect(windows.inUse().id).toBe(bare.id);
  });

  test('are listed topmost first, with title, program, pid and bounds', async () => {
    const { desktop, windows, start } = await open();
    const title = 'снимок 截图 스샷 é';
    const lower = await start('xterm', ['-T', title, '-geometry', '40x8+50+60'], { LC_ALL: 'C.UTF-8' });
    const upper = await start('xlogo', []);
    expect(windows.list()).toEqual([upper, lower]);
    expect(lower).toMatchObject({
      title,
      program: 'XTerm',
      client: await windowBounds(desktop, `${lower.id}`),
    });
    const tree = String(await desktop.run('xwininfo', ['-children', '-id', `${lower.id}`]));
    expect(lower.frame).toEqual(await windowBounds(desktop, /Parent window id: (\w+)/.exec(tree)[1]));
    expect(lower.frame.y).toBeLessThan(lower.client.y - 10);
    expect(windows.list({ withoutPids: [upper.pid] })).toEqual([lower]);

    await desktop.xdotool('windowactivate', '--sync', lower.id);
    await expect.poll(() => windows.list(), PATIENT).toEqual([lower, upper]);
    await desktop.xdotool('windowminimize', '--sync', lower.id, 'set_num_desktops', 2);
    await desktop.xdotool('set_desktop_for_window', upper.id, 1);
    await expect.poll(() => windows.list(), PATIENT).toEqual([]);
    await expect(windows.grab(lower.id, 'frame')).rejects.toThrow('minimised');
  });

  test.each([
    ['_NET_WM_NAME', 'UTF8_STRING', Buffer.from('é 截图'), 'é 截图'],
    ['WM_NAME', 'STRING', Buffer.from('café', 'latin1'), 'café'],
    ['WM_NAME', 'STRING', Buffer.from('é 截图'), 'é 截图'],
    ['WM_NAME', 'COMPOUND_TEXT', Buffer.from('café \x1b-L\xb4\xd0', 'latin1'), 'café '],
  ])('take their title from a %s of type %s', async (name, type, bytes, title) => {
    const {
      desktop: { x },
      plain,
      find,
    } = await open({ windowManager: false });
    const id = plain(BOX);
    x.tell(changeProperty(id, atom(x, name), atom(x, type), bytes));
    expect(find(id).title).toBe(title);
  });

  test.each(['destroyed', 'moved'])(
    'are listed rightly or left out when a frame is %s between any two requests',
    async (change) => {
      const {
        desktop: { x },
        windows,
        plain,
      } = await open({ windowManager: false });
      const steady = plain({ ...BOX, x: 600 });
      let [left, frame] = [0, 0];
      const { send } = Connection.prototype;
      const spy = vi.spyOn(Connection.prototype, 'send').mockImplementation(function (request) {
        // On the same connection, so that the server keeps the order.
        if (this !== x && left-- === 0)
          this.tell(change === 'moved' ? configureWindow(frame, { x: 150 }) : destroyWindow(frame));
        return send.call(this, request);
      });
      onTestFinished(() => spy.mockRestore());
      let rounds = 0;
      do {
        left = Infinity;
        frame = plain(BOX);
        const client = plain({ x: 10, y: 10, width: 180, height: 130, parent: frame });
        setProperties(x, x.root, { _NET_CLIENT_LIST: [client] });
        left = rounds++;
        const listed = windows.list();
        expect(listed.at(-1).id).toBe(steady);
        if (change === 'moved') expect(listed).toHaveLength(2);
        for (const each of listed.slice(0, -1))
          expect([each.id, each.client]).toEqual([client, inflate(each.frame, -10)]);
        x.tryTell(destroyWindow(frame));
      } while (left < 0);
      expect(rounds).toBeGreaterThan(40);
    },
  );

  test('can be asked for the active one more often than the server takes clients', async () => {
    const { windows, start } = await open({ serverArgs: ['-maxclients', '64'] });
    const { id } = await start('xterm', []);
    for (let round = 0; round < 70; round++) expect([windows.active(), windows.inUse().id]).toEqual([id, id]);
  });

  test('leave out what cannot be seen, and keep menus and tooltips', async () => {
    const { windows, plain } = await open({ windowManager: false });
    const popup = (spec) => plain({ ...BOX, popup: true, ...spec });
    const type = (name) => ({ _NET_WM_WINDOW_TYPE: [`_NET_WM_WINDOW_TYPE_${name}`] });
    const kept = [
      popup({ properties: type('POPUP_MENU') }),
      popup({ properties: type('TOOLTIP'), clickThrough: true }),
      popup({ properties: { _NET_WM_WINDOW_OPACITY: [0x80000000] } }),
    ];
    popup({ hidden: true });
    popup({ clickThrough: true });
    popup({ properties: { _NET_WM_WINDOW_OPACITY: [0] } });
    popup({ properties: { WM_STATE: [3, 0] } });
    popup({ properties: type('DESKTOP') });
    popup({ x: -500 });
    popup({ width: 1, height: 1 });
    expect(windows.list().map(({ id }) => id)).toEqual(kept.reverse());
  });

  test('lose the shadow that they draw themselves', async () => {
    const { windows, plain, find } = await open();
    const properties = { _GTK_FRAME_EXTENTS: [10, 20, 5, 30] };
    const id = plain({ ...BOX, popup: true, colour: 0x00ff00, properties });
    const frame = { x: 110, y: 105, width: 170, height: 115 };
    expect(find(id)).toMatchObject({ frame, client: frame });
    expect(await windows.grab(id, 'frame')).toMatchObject({
      origin: frame,
      bitmap: { width: 170, height: 115 },
    });
  });

  test('give their own content in view, covered and partly off the screen', async () => {
    const scene = await open();
    const { desktop, windows, plain, find } = scene;
    const { window, seen } = await openText(scene);
    const client = await desktop.screenshot(window.client);
    const differences = async (part, expected) =>
      countDifferences((await windows.grab(window.id, part)).bitmap, expected);
    expect(await differences('frame', seen)).toBe(0);

    plain(COVER);
    expect(await differences('frame', seen)).toBe(0);
    expect(await differences('client', client)).toBe(0);
    expect(countDifferences(await desktop.screenshot(COVER), solid(COVER, [255, 0, 0]))).toBe(0);

    await desktop.xdotool('windowmove', window.id, 1100, 600);
    await expect.poll(() => find(window.id).frame.x, PATIENT).toBeGreaterThan(1000);
    expect(await differences('frame', seen)).toBe(0);
  });

  test('give their content when covered, if it is only a background picture', async () => {
    const { desktop, windows, plain, start } = await open();
    const picture = noise(BOX, 5);
    await writePng(picture, join(desktop.home, 'noise.png'));
    const window = await start('feh', ['--geometry', '200x150+100+100', join(desktop.home, 'noise.png')]);
    await expect
      .poll(async () => countDifferences(await desktop.screenshot(window.client), picture), PATIENT)
      .toBe(0);
    plain(COVER);
    expect(countDifferences((await windows.grab(window.id, 'client')).bitmap, picture)).toBe(0);
  });

  test('are still listed when hung, and then a covered or vanished one is an error', async () => {
    const scene = await open();
    const { windows, plain, find } = scene;
    const { window } = await openText(scene);
    plain(COVER);
    process.kill(window.pid, 'SIGSTOP');
    expect(find(window.id)).toBeDefined();
    await expect(windows.grab(window.id, 'frame')).rejects.toThrow('is not responding');
    const grabbing = windows.grab(window.id, 'frame');
    process.kill(window.pid, 'SIGKILL');
    await expect(grabbing).rejects.toThrow('has been closed');
  });

  test('are hung if they take pings and leave one unanswered', async () => {
    const { windows, plain } = await open({ windowManager: false });
    const id = plain({ ...BOX, paints: true, properties: { WM_PROTOCOLS: ['_NET_WM_PING'] } });
    plain(COVER);
    await expect(windows.grab(id, 'frame')).rejects.toThrow('is not responding');
  });

  test('come from the screen on a server without Composite, which says when it cannot', async () => {
    const { windows, plain } = await open({ windowManager: false, serverArgs: ['-extension', 'Composite'] });
    const id = plain({ ...BOX, colour: 0x0000ff });
    expect(countDifferences((await windows.grab(id, 'frame')).bitmap, solid(BOX, [0, 0, 255]))).toBe(0);
    await expect(windows.grab(plain({ ...BOX, x: 1200 }), 'frame')).rejects.toThrow('partly off the screen');
    plain(inflate(BOX, -20));
    await expect(windows.grab(id, 'frame')).rejects.toThrow('is covered');
  });

  test('get the wheel where the pointer was put', async () => {
    const { desktop } = await open({ windowManager: false });
    let log = '';
    const xev = desktop.spawn('xev', [
      '-geometry',
      '300x300+400+200',
      '-event',
      'button',
      '-event',
      'expose',
    ]);
    xev.stdout.on('data', (chunk) => (log += chunk));
    await expect.poll(() => log, PATIENT).toContain('Expose');
    const wheel = openX11Wheel(desktop.env.DISPLAY);
    wheel.moveTo({ x: 601, y: 403 });
    for (const notches of [2, 0, -1]) wheel.turn(notches);
    for (const notches of [1, -1]) wheel.turn(notches, 'x');
    const presses = () =>
      [...log.matchAll(/ButtonPress[^]*?root:\((.*?)\)[^]*?button (\d)/g)].map((m) => `${m[2]} at ${m[1]}`);
    await expect.poll(presses, PATIENT).toEqual([5, 5, 4, 7, 6].map((button) => `${button} at 601,403`));
  });
});
