import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { openEventTester } from '../../../e2e/support/programs/event-tester.ts';
import { changeWindowAttributes } from '../protocol/windows.ts';
import { closeOpenMenus } from './menus.ts';

const DRAGS = 200;

describe.runIf(process.platform === 'linux')('looking for open menus', () => {
  test('swallows no press, moves none, and takes none for a menu', async () => {
    const desktop = await startDesktop({ windowManager: false });
    onTestFinished(() => desktop.stop());
    const { window, heard } = await openEventTester(desktop, { width: 320, height: 240 });
    // Now it looks like a menu, as a tooltip or some docks do.
    desktop.x.tell(changeWindowAttributes(window, { overrideRedirect: 1 }));

    let isDragging = true;
    const drag = 'mousemove 20 30 mousedown 1 mousemove 200 100 sleep 0.003 mouseup 1 sleep 0.003'.split(' ');
    const drags = desktop.xdotool(...Array(DRAGS).fill(drag).flat()).finally(() => (isDragging = false));
    for (; isDragging; await nextTurn()) await closeOpenMenus(desktop.x, []);
    await drags;
    await expect
      .poll(heard, { timeout: 10_000 })
      .toEqual(Array(DRAGS).fill(['ButtonPress 20,30', 'ButtonRelease 200,100']).flat());
  });
});
