// Input that comes in the millisecond in which the frozen screen shows, far sooner than xdotool could start.
import { DIM_OPACITY } from '../core/pixels/dimming.ts';
import { Screen } from './support/hands/screen.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { startWindowManager, WINDOW_MANAGERS } from './support/desktops/window-managers.ts';
import { writeSettings } from './support/app/windows.ts';

const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };
const AREA = { x: 101, y: 183, width: 603, height: 351 };
const PATCH = { x: 20, y: 400, width: 8, height: 8 };
const ROUNDS = 4;
const PATIENCE_MS = 15_000;

function dragAndMoveOn(screen) {
  screen.holdAt(AREA);
  screen.moveTo({ x: AREA.x + AREA.width - 1, y: AREA.y + AREA.height - 1 });
  screen.release();
  screen.moveTo({ x: 900, y: 100 });
}

for (const name of WINDOW_MANAGERS) {
  const when = name === 'openbox' ? {} : FULL;

  test(`under ${name} a key or a whole drag counts from the first moment`, when, async ({ open }) => {
    const { app, desktop, wallpaper } = await open({
      debugger: false,
      windowManager: false,
      prepare(desktop) {
        // Under KWin, Spectacle has PrintScreen.
        writeSettings(desktop, { hotkeys: { region: ['F9'] } });
        return startWindowManager(desktop, name);
      },
    });
    const screen = new Screen(desktop);
    await screen.setWallpaper(wallpaper);
    const snipAtOnce = (select) =>
      app.savedAfter(() => {
        screen.press('F9');
        const deadline = performance.now() + PATIENCE_MS;
        while (!screen.shows([PATCH], 1 - DIM_OPACITY) && performance.now() < deadline);
        select(screen);
        screen.press('Ctrl', 'S');
      });
    for (let round = 0; round < ROUNDS; round++) {
      expectPartOf(await snipAtOnce(dragAndMoveOn), wallpaper, AREA);
      expect(await snipAtOnce(() => screen.press('Ctrl', 'A'))).toMatchObject({ width: SCREEN.width });
    }
    screen.x.close();
  });
}
