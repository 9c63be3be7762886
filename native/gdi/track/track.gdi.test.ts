import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { callOnWindows, openWindowsNode } from '../../../build/wine/windows-node.ts';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';

const CODES = {
  ...{ Shift: 0x10, Ctrl: 0x11, Alt: 0x12, RightAlt: 0xa5, Backspace: 8, Tab: 9, Enter: 13, Esc: 27 },
  ...{ Space: 32, Left: 0x25, Delete: 0x2e, F5: 0x74, Pad1: 0x61, Minus: 0xbd, Q: 81, S: 83, 7: 55 },
};
const KEYS = {
  'Shift+Ctrl+S': 'Ctrl+Shift+S',
  'Alt+Left': 'Alt+Left',
  'Ctrl+Minus': 'Ctrl+-',
  'Shift+Tab': 'Shift+Tab',
  Enter: 'Enter',
  Esc: 'Escape',
  'F5+F5+F5': 'F5',
  ...Object.fromEntries(
    'S 7 Shift+S Space Minus Backspace Delete Ctrl+Backspace Ctrl+Left Ctrl+RightAlt+Q RightAlt+Q Ctrl+Alt+Q Alt+Pad1'
      .split(' ')
      .map((chord) => [chord, 'typing']),
  ),
  'Ctrl+Shift': '',
  Left: '',
};
const PLACES = Array.from({ length: 40 }, (_, i) => ({ x: 50 + ((i * 37) % 280), y: 50 + ((i * 53) % 280) }));
const told = (inputs) => inputs.map(({ kind, keys, button }) => keys?.join('+') ?? button ?? kind).join(' ');

describe.skipIf(process.platform === 'darwin')('the Windows input track', () => {
  let heard;
  beforeAll(async () => {
    const desktop = process.platform === 'linux' ? await startDesktop() : undefined;
    const node = await openWindowsNode(desktop?.env);
    const chords = Object.keys(KEYS).map((chord) => chord.split('+').map((key) => CODES[key]));
    try {
      const probe = fileURLToPath(new URL('../probes/track.ts', import.meta.url));
      heard = await callOnWindows(node, probe, 'listen', PLACES, chords);
    } finally {
      await node.close();
      await desktop?.stop();
    }
  });

  it('gives fast clicks that are taken late each their place, and a time just before their own', () => {
    expect(heard.clicks).toMatchObject(
      PLACES.flatMap((position) => ['press', 'release'].map((kind) => ({ kind, button: 'left', position }))),
    );
    heard.times.forEach(({ before, after }, index) => {
      expect(heard.clicks[2 * index].at).toBeLessThanOrEqual(after);
      expect(heard.clicks[2 * index].at).toBeGreaterThan(before - 100);
    });
  });

  it('names the buttons as programs see them', () => {
    expect(told(heard.buttons)).toBe('right right middle middle wheel');
    // Only Wine gives made-up input a device, as a real mouse has.
    if (process.platform === 'linux') expect(told(heard.swapped)).toBe('left left');
  });

  it('names shortcuts, and never what is typed', () => {
    expect(Object.fromEntries(Object.keys(KEYS).map((chord, i) => [chord, told(heard.keys[i])]))).toEqual(
      KEYS,
    );
    for (const input of heard.keys.flat().filter(({ kind }) => kind === 'typing'))
      expect(Object.keys(input)).toEqual(['kind', 'at']);
  });

  it('hears nothing once it is closed', () => {
    expect(heard.afterClose).toEqual([]);
  });
});
