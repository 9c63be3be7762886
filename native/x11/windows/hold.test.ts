import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { openPlainWindow, setProperties } from '../../../e2e/support/programs/plain-windows.ts';
import { X11Hold } from './hold.ts';
import { readStack } from './stack.ts';

const AREA = { x: 0, y: 0, width: 300, height: 200 };

describe.runIf(process.platform === 'linux')('held windows', () => {
  test('stay under a menu, and come over a frame whose program is listed only after it shows', async () => {
    const desktop = await startDesktop({ windowManager: false });
    onTestFinished(() => desktop.stop());
    vi.stubEnv('DISPLAY', desktop.env.DISPLAY);
    onTestFinished(() => vi.unstubAllEnvs());
    const { x } = desktop;
    const topmost = () => readStack(x)[0].id;
    const window = openPlainWindow(x, { ...AREA, popup: true, hidden: true });
    const hold = new X11Hold();
    await hold.take([{ window, area: AREA }], window);
    onTestFinished(() => hold.release());

    const frame = openPlainWindow(x, { ...AREA, popup: true });
    const client = openPlainWindow(x, { ...AREA, parent: frame });
    await sleep(200);
    expect(topmost()).toBe(frame);
    setProperties(x, x.root, { _NET_CLIENT_LIST: [client] });
    await expect.poll(topmost, { timeout: 15_000 }).toBe(window);
  });
});
