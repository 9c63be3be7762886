import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { NAMED_KEYS, parseHotkey } from '../../../core/settings/hotkey.ts';
import { startDesktop, type Desktop } from '../../../e2e/support/desktops/desktop.ts';
import { outputOf } from '../../../e2e/support/system/processes.ts';
import { spawnScript } from '../../../e2e/support/system/script.ts';
import { Connection } from '../protocol/connection.ts';
import { grabKey, grabKeyboard, queryPointer, ungrabKeyboard } from '../protocol/input.ts';
import { openX11KeyGrabber } from './keys.ts';

// Keys are pressed by keycode, as a keyboard does, whatever the layout.
const [CTRL, SHIFT, ALT, SUPER, PRINT, CAPS, NUM, SCROLL] = [37, 50, 64, 133, 107, 66, 77, 78];
const [US_1, US_Q, US_A, US_X, F12] = [10, 24, 38, 53, 96];
const PATIENT = { timeout: 10_000, interval: 10 };

describe.runIf(process.platform === 'linux')('X11 hotkeys', { timeout: 30_000 }, () => {
  let desktop: Desktop;
  beforeAll(async () => {
    desktop = await startDesktop();
    // The first fake key swaps the server's keyboard, and its layout with it.
    await desktop.xdotool('key', SHIFT);
  }, 30_000);
  afterAll(() => desktop.stop());

  const press = (...keycodes) => desktop.xdotool('key', '--delay', 0, keycodes.join('+'));

  async function setLayout(layout) {
    onTestFinished(() => desktop.run('setxkbmap', ['us']));
    await desktop.run('setxkbmap', [layout]);
  }

  function connect() {
    const x = new Connection(desktop.env.DISPLAY);
    onTestFinished(() => x.close());
    return x;
  }

  function listen(...names) {
    const grabber = openX11KeyGrabber(desktop.env.DISPLAY);
    onTestFinished(() => grabber.close());
    const fired = [];
    const grab = (name) => grabber.grab(parseHotkey(name), () => fired.push(name));
    for (const name of [...names, 'Ctrl+F12']) expect(grab(name), name).toBe(true);
    /** What has fired since the last call. A last key marks the end, so that silence can be told too. */
    async function heard() {
      await press(CTRL, F12);
      await expect.poll(() => fired.at(-1), PATIENT).toBe('Ctrl+F12');
      return fired.splice(0).slice(0, -1);
    }
    return { grabber, grab, fired, heard };
  }

  test('PrintScreen fires, and each modifier makes it another hotkey', async () => {
    const names = ['PrintScreen', 'Ctrl+PrintScreen', 'Shift+PrintScreen', 'Alt+PrintScreen'];
    const { heard } = listen(...names);
    for (const modifiers of [[], [CTRL], [SHIFT], [ALT], [CTRL, SHIFT]]) await press(...modifiers, PRINT);
    await desktop.xdotool('key', 'Print');
    expect(await heard()).toEqual([...names, 'PrintScreen']);
  });

  test('a press that came before the release still fires, and a later one does not', async () => {
    const { grabber, heard } = listen('PrintScreen');
    execFileSync('xdotool', ['key', String(PRINT)], { env: desktop.env });
    grabber.release(parseHotkey('PrintScreen'));
    await press(PRINT);
    expect(await heard()).toEqual(['PrintScreen']);
  });

  test('every named key and function key fires', async () => {
    const names = [...NAMED_KEYS, 'F1', 'F13', 'F24'];
    const { heard } = listen(...names);
    const keys = 'Print Scroll_Lock Insert Delete Home End Prior Next Up Down Left Right space Return Escape';
    await desktop.xdotool('key', ...keys.split(' '), 67, 191, 202);
    expect(await heard()).toEqual(names);
  });

  test('fires under NumLock, CapsLock and ScrollLock', async () => {
    await setLayout('us');
    await desktop.run('xmodmap', ['-e', 'add mod3 = Scroll_Lock']);
    const { heard } = listen('PrintScreen', 'Super+Shift+X');
    const states = new Set();
    const x = connect();
    for (const lock of [NUM, CAPS, NUM, SCROLL, NUM, CAPS, NUM, SCROLL]) {
      await press(lock);
      states.add(x.ask(queryPointer(x.root)).modifiers);
      await press(PRINT);
      await press(SUPER, SHIFT, US_X);
      expect(await heard()).toEqual(['PrintScreen', 'Super+Shift+X']);
    }
    expect(states.size).toBe(8);
  });

  test.each([
    ['ru', US_A],
    ['ru,us', US_A],
    ['us,ru', US_A],
    ['fr', US_Q],
  ])('fires under the layout %s', async (layout, keyA) => {
    await setLayout(layout);
    const names = ['Super+Shift+X', 'Ctrl+A', 'Ctrl+1', 'PrintScreen'];
    const { heard } = listen(...names);
    for (const keys of [[SUPER, SHIFT, US_X], [CTRL, keyA], [CTRL, US_1], [PRINT]]) await press(...keys);
    expect(await heard()).toEqual(names);
  });

  test('fires while the second layout is the active one', async () => {
    await setLayout('us,ru');
    const { heard } = listen('Super+Shift+X');
    // xdotool switches to the layout that has the letter, which is on the key of X.
    await press(SUPER, SHIFT, 'Cyrillic_che');
    expect(await heard()).toEqual(['Super+Shift+X']);
  });

  test('follows a letter to its new key when the layout changes', async () => {
    const { heard } = listen('Ctrl+A');
    await setLayout('fr');
    await heard();
    await press(CTRL, US_A);
    expect(await heard()).toEqual([]);
    await press(CTRL, US_Q);
    expect(await heard()).toEqual(['Ctrl+A']);
  });

  test('is refused a key that another client owns, until that one lets go', async () => {
    const owner = openX11KeyGrabber(desktop.env.DISPLAY);
    onTestFinished(() => owner.close());
    owner.grab(parseHotkey('PrintScreen'), () => undefined);
    const { grab, heard } = listen();
    expect(grab('PrintScreen')).toBe(false);
    owner.release(parseHotkey('PrintScreen'));
    await press(PRINT);
    expect(await heard()).toEqual([]);
    expect(grab('PrintScreen')).toBe(true);
    await press(PRINT);
    expect(await heard()).toEqual(['PrintScreen']);
  });

  test('a refused hotkey keeps none of its grabs', async () => {
    const x = connect();
    const take = (state) => x.tell(grabKey(x.root, { keycode: PRINT, state }, 'asynchronous'));
    const withNumLock = 16;
    take(withNumLock);
    expect(listen().grab('PrintScreen')).toBe(false);
    expect(() => take(0)).not.toThrow();
  });

  test('a held key fires once and leaves the keyboard free', async () => {
    await desktop.run('xset', ['r', 'rate', '30', '100']);
    onTestFinished(() => desktop.run('xset', ['r', 'rate', '660', '25']));
    const x = connect();
    const { fired, heard } = listen('PrintScreen');
    await desktop.xdotool('keydown', PRINT, 'sleep', 0.3);
    await expect.poll(() => fired, PATIENT).toEqual(['PrintScreen']);
    await expect.poll(() => x.ask(grabKeyboard(x.root, 'asynchronous')), PATIENT).toBe('granted');
    // The key is still down, and really repeats.
    await expect.poll(() => x.nextEvent()?.readUInt8(1), PATIENT).toBe(PRINT);
    x.tell(ungrabKeyboard());
    await desktop.xdotool('keyup', PRINT, 'key', '--delay', 0, PRINT, PRINT);
    expect(await heard()).toEqual(['PrintScreen', 'PrintScreen', 'PrintScreen']);
  });

  test('lets the process exit once closed', async () => {
    const child = spawnScript(
      desktop,
      `import { execFile } from 'node:child_process';
       import { openKeyGrabber } from './native/index.ts';
       const grabber = await openKeyGrabber();
       grabber.grab({ modifiers: [], key: 'PrintScreen' }, () => { console.log('fired'); grabber.close(); });
       execFile('xdotool', ['key', 'Print']);`,
    );
    expect(String(await outputOf(child))).toBe('fired\n');
  });

  test('outlives its server', async () => {
    const doomed = await startDesktop({ windowManager: false });
    const grabber = openX11KeyGrabber(doomed.env.DISPLAY);
    onTestFinished(() => grabber.close());
    grabber.grab(parseHotkey('PrintScreen'), () => undefined);
    await doomed.stop();
    expect(() => grabber.grab(parseHotkey('F1'), () => undefined)).toThrow('Lost the connection');
    expect(() => grabber.release(parseHotkey('PrintScreen'))).not.toThrow();
  });
});
