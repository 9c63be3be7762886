import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { now } from '../../../core/input/clock.ts';
import { startDesktop, type Desktop } from '../../../e2e/support/desktops/desktop.ts';
import { openTerminal } from '../../../e2e/support/programs/programs.ts';
import { Connection, X11 } from '../protocol/index.ts';
import { request, u8 } from '../protocol/wire.ts';
import { watchX11Input } from './track.ts';
import { fakeInput } from './wheel.ts';

// Keys are pressed by keycode, as a keyboard does, and named here as on a US one.
const KEYCODES = {
  ...{ Ctrl: 37, Shift: 50, Alt: 64, RightAlt: 108, Super: 133, Caps: 66, Num: 77, Volume: 123 },
  ...{ Esc: 9, Tab: 23, Enter: 36, Space: 65, Backspace: 22, Delete: 119, Left: 113, Home: 110, F5: 71 },
  ...{ 1: 10, Minus: 20, Equal: 21, Q: 24, E: 26, U: 30, A: 38, S: 39, Comma: 59 },
  ...{ PadEnter: 104, PadPlus: 86, Pad4: 83 },
};

describe.runIf(process.platform === 'linux')('the X11 input track', { timeout: 30_000 }, () => {
  let desktop: Desktop, x: Connection;
  beforeAll(async () => {
    desktop = await startDesktop();
    x = new Connection(desktop.env.DISPLAY);
    // The first fake key swaps the server's keyboard, and its layout with it.
    press('Shift');
  }, 30_000);
  afterAll(() => (x.close(), desktop.stop()));

  function watch() {
    const track = watchX11Input(desktop.env.DISPLAY);
    onTestFinished(() => track.close());
    return track;
  }

  const down = (key) => fakeInput(x, 'keyPress', KEYCODES[key]);
  const up = (key) => fakeInput(x, 'keyRelease', KEYCODES[key]);
  function press(chord) {
    chord.split('+').forEach(down);
    chord.split('+').reverse().forEach(up);
  }

  function click(position, button = 1) {
    fakeInput(x, 'motion', 0, position);
    fakeInput(x, 'buttonPress', button);
    fakeInput(x, 'buttonRelease', button);
  }

  const told = (track) => track.take().map(({ kind, keys, button }) => keys?.join('+') ?? button ?? kind);

  async function expectKeys(layout, expected) {
    const track = watch();
    onTestFinished(() => desktop.run('setxkbmap', ['-option', '', 'us']));
    await desktop.run('setxkbmap', layout.split(' '));
    const heard = Object.keys(expected).map((chords) => {
      chords.split(' ').forEach(press);
      return [chords, told(track).join(' ')];
    });
    expect(Object.fromEntries(heard)).toEqual(expected);
  }

  test('a change of focus has its place among keys that are taken late', async () => {
    const track = watch();
    press('Esc');
    await openTerminal(desktop, 'focused');
    await sleep(5);
    press('F5');
    expect(told(track).join(' ')).toMatch(/^Escape (focus )+F5$/);
  });

  test('fast clicks that are taken late each have their place, and a time just before their own', async () => {
    const track = watch();
    const clicks = Array.from({ length: 600 }, (_, index) => {
      const [position, before] = [{ x: (index * 37) % 600, y: (index * 53) % 400 }, now()];
      fakeInput(x, 'motion', 0, position);
      fakeInput(x, 'buttonPress', 1);
      const after = now();
      fakeInput(x, 'motion', 0, { x: position.x + 5, y: position.y });
      fakeInput(x, 'buttonRelease', 1);
      return { position, before, after };
    });
    await sleep(300);
    const asked = now();
    const taken = track.take();
    const slack = now() - asked + 5;
    expect(taken).toHaveLength(2 * clicks.length);
    clicks.forEach(({ position, before, after }, index) => {
      const [pressed, released] = taken.slice(2 * index);
      expect(pressed).toMatchObject({ kind: 'press', button: 'left', position });
      expect(released).toMatchObject({ kind: 'release', position: { ...position, x: position.x + 5 } });
      expect(pressed.at).toBeLessThanOrEqual(after);
      expect(pressed.at).toBeGreaterThan(before - slack);
    });
    expect(track.take()).toEqual([]);
  });

  test('clicks that a window manager holds back have their own places', () => {
    const track = watch();
    x.tell(X11.grabButton(x.root, ['buttonPress']));
    const places = [10, 200, 400].map((at) => ({ x: at, y: at }));
    for (const place of places) click(place);
    x.tell(X11.ungrabButton(x.root));
    x.tell(X11.ungrabPointer());
    expect(track.take().map(({ position }) => position)).toEqual(places.flatMap((place) => [place, place]));
  });

  test('buttons are named as programs see them, for a left-handed user too', () => {
    const track = watch();
    const usual = [...x.ask(X11.getPointerMapping())].filter(Boolean);
    const setMapping = (map) =>
      x.ask({ ...request('SetPointerMapping', 116, [u8(...map)], map.length), read: () => 0 });
    for (const button of [1, 2, 3, 4, 5, 8]) click({ x: 5, y: 5 }, button);
    expect(told(track)).toEqual(['left', 'left', 'middle', 'middle', 'right', 'right', 'wheel', 'wheel']);
    onTestFinished(() => void setMapping(usual));
    setMapping([3, 2, 1, ...usual.slice(3)]);
    for (const button of [1, 3]) click({ x: 5, y: 5 }, button);
    expect(told(track)).toEqual(['right', 'right', 'left', 'left']);
  });

  test('shortcuts are named, and typing is not', () =>
    expectKeys('us', {
      'Shift+Ctrl+S Alt+Tab Super+E RightAlt+A': 'Ctrl+Shift+S Alt+Tab Super+E Alt+A',
      'Enter PadEnter Tab Shift+Tab Esc F5': 'Enter Enter Tab Shift+Tab Escape F5',
      'Ctrl+Minus Ctrl+PadPlus Ctrl+Comma Ctrl+Space Alt+Left': 'Ctrl+- Ctrl++ Ctrl+, Ctrl+Space Alt+Left',
      'A 1 Shift+A Space Comma Backspace Delete': 'typing '.repeat(7).trim(),
      'Ctrl+Backspace Ctrl+Left Ctrl+Shift+Left Ctrl+Shift+Delete': 'typing typing typing Ctrl+Shift+Delete',
      'Ctrl Shift Alt Super Ctrl+Shift Left Shift+Left Home Volume Pad4': '',
      'Num Caps Pad4 A Ctrl+S Caps Num': 'typing typing Ctrl+S',
      'Ctrl+Shift+U+E+1 Ctrl+Shift+E': 'Ctrl+Shift+U typing typing Ctrl+Shift+E',
    }));

  test.each([
    ['ru', { 'Ctrl+S Ctrl+Comma S Comma': 'Ctrl+S Ctrl+, typing typing' }],
    ['fr', { 'Ctrl+Q Ctrl+1 Shift+1': 'Ctrl+A Ctrl+1 typing' }],
    ['de', { 'RightAlt+Q Ctrl+RightAlt+Q RightAlt+Enter Equal E': 'typing '.repeat(5).trim(), RightAlt: '' }],
    ['us,de -option grp:caps_toggle', { 'RightAlt+Q Caps RightAlt+Q Alt+Q Caps': 'Alt+Q typing Alt+Q' }],
    ['us -option ctrl:nocaps', { 'Caps+S': 'Ctrl+S' }],
  ])('under the layout %s', expectKeys);

  test('typing carries nothing but its time', () => {
    const track = watch();
    press('Shift+A');
    expect(track.take()).toEqual([{ kind: 'typing', at: expect.any(Number) }]);
  });

  test('a held key counts once, and not at all if it was down before', async () => {
    await desktop.run('xset', ['r', 'rate', '50', '100']);
    onTestFinished(() => desktop.run('xset', ['r', 'rate']));
    down('Enter');
    const track = watch();
    await sleep(150);
    up('Enter');
    down('F5');
    await sleep(150);
    up('F5');
    expect(told(track)).toEqual(['F5']);
  });

  test('nothing is heard from before the start or after the end', () => {
    press('F5');
    const track = watch();
    expect(track.take()).toEqual([]);
    track.close();
    press('F5');
    expect(track.take()).toEqual([]);
  });
});
