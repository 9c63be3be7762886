import { describe, expect, onTestFinished, test } from 'vitest';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { waitForWindow } from '../../../e2e/support/programs/programs.ts';
import { openX11Focus } from './focus.ts';

const PATIENT = { timeout: 10_000, interval: 10 };

async function openWindow(desktop, name) {
  let log = '';
  const xev = desktop.spawn('xev', ['-name', name, '-event', 'keyboard']);
  xev.stdout.on('data', (chunk) => (log += chunk));
  return { id: await waitForWindow(desktop, { title: name }), typed: () => log };
}

describe.runIf(process.platform === 'linux')('X11 focus', { timeout: 30_000 }, () => {
  test.each([true, false])('hands the keyboard back (window manager: %s)', async (windowManager) => {
    const desktop = await startDesktop({ windowManager });
    onTestFinished(() => desktop.stop());
    const focus = openX11Focus(desktop.env.DISPLAY);
    expect(focus.current()).toBeNull();

    const first = await openWindow(desktop, 'first');
    const second = await openWindow(desktop, 'second');
    for (const [window, key] of [
      [first, 'a'],
      [second, 'b'],
      [first, 'c'],
    ]) {
      focus.give(window.id);
      await expect.poll(() => focus.current(), PATIENT).toBe(window.id);
      await desktop.xdotool('key', key);
      await expect.poll(window.typed, PATIENT).toContain(`"${key}"`);
    }

    focus.give(0x7654321);
    expect(focus.current()).toBe(first.id);
  });
});
