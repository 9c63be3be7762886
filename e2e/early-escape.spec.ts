// An Esc that follows the hotkey before the overlay has the keyboard.
import { setTimeout as sleep } from 'node:timers/promises';
import { untilQuiet } from './bench/outside/usage.ts';
import { blitsnip } from './support/app/command.ts';
import { expect, test } from './support/fixtures.ts';
import { Screen } from './support/hands/screen.ts';
import { openEventTester } from './support/programs/event-tester.ts';

const AREA = { x: 301, y: 283, width: 403, height: 251 };

async function withProgramInFront(open, options = {}) {
  const { app, desktop } = await open(options);
  const program = await openEventTester(desktop, { width: 200, height: 200 });
  await app.waitForFocus('Event Tester');
  const screen = new Screen(desktop);
  // The first fake key makes the server swap keyboards.
  screen.press('Ctrl');
  const presses = () => program.heard().filter((event) => event.startsWith('KeyPress')).length;
  await expect.poll(presses).toBe(1);
  async function printThenEscape(gapMs) {
    await untilQuiet(app.electron.process().pid);
    screen.press('Print');
    await sleep(gapMs);
    screen.press('Escape');
  }
  // A command is refused while a snip is under way.
  const expectNoSnip = () =>
    expect.poll(async () => (await blitsnip(desktop, 'full', '--region', '8x8+0+0', '--raw')).code).toBe(0);
  return { app, screen, presses, printThenEscape, expectNoSnip };
}

test('Esc cancels a snip whose overlay has yet to show, and no other program gets it', async ({ open }) => {
  const { app, screen, presses, printThenEscape, expectNoSnip } = await withProgramInFront(open);
  // The overlay shows only once its page has answered.
  const [page] = await app.processesOf('overlay');
  process.kill(page, 'SIGSTOP');
  try {
    await printThenEscape(80);
    await expectNoSnip();
  } finally {
    process.kill(page, 'SIGCONT');
  }
  expect(presses()).toBe(1);

  screen.press('Escape');
  await expect.poll(presses).toBe(2);
  await app.startSnip();
  await app.select(AREA);
  expect(await app.save()).toMatchObject({ width: AREA.width, height: AREA.height });
  screen.x.close();
});

test('Esc cancels as the overlay takes the keyboard, too', async ({ open }) => {
  // Freezing this many pixels takes long enough for the first gaps to fall before that.
  const size = { width: 3840, height: 2160 };
  const { app, screen, presses, printThenEscape, expectNoSnip } = await withProgramInFront(open, size);
  for (const gapMs of [25, 50, 75, 100]) {
    await printThenEscape(gapMs);
    await expectNoSnip();
    await app.waitForOverlayToClose();
  }
  expect(presses()).toBe(1);
  screen.x.close();
});
