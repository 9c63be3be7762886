import { parseHotkey } from '../core/settings/hotkey.ts';
import { openX11KeyGrabber } from '../native/x11/input/keys.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';

const AREA = { x: 100, y: 100, width: 500, height: 300 };

// X11 key codes, which name a key by its place: A is Q on a French keyboard.
const KEY = { print: 107, super: 133, shift: 50, ctrl: 37, q: 24, r: 27, a: 38, s: 39, x: 53 };

const KEYBOARDS = [
  { name: 'NumLock and CapsLock', layout: 'us', locks: ['Num_Lock', 'Caps_Lock'], arrowKey: KEY.a },
  { name: 'a Russian layout', layout: 'ru', locks: [], arrowKey: KEY.a },
  { name: 'a French layout', layout: 'fr', locks: [], arrowKey: KEY.q },
];

for (const { name, layout, locks, arrowKey } of KEYBOARDS) {
  test(`hotkeys and tool keys work with ${name}`, async ({ open }) => {
    const { app, wallpaper } = await open({
      async prepare(desktop) {
        // The first fake key press swaps the server's keyboard, and with it the layout.
        await desktop.xdotool('key', 'shift', ...locks);
        await desktop.run('setxkbmap', [layout]);
      },
    });
    const overlay = await app.page('overlay');
    for (const [round, hotkey] of [`${KEY.print}`, `${KEY.super}+${KEY.shift}+${KEY.x}`].entries()) {
      await app.startSnip(hotkey);
      await app.select(AREA);
      await app.press(`${KEY.r}`);
      await expect(overlay.getByRole('button', { name: 'Rectangle', pressed: true })).toBeVisible();
      await app.press(`${arrowKey}`);
      await expect(overlay.getByRole('button', { name: 'Arrow', pressed: true })).toBeVisible();
      expectPartOf(await app.save(`${KEY.ctrl}+${KEY.s}`), wallpaper, AREA);
      expect(app.savedFiles()).toHaveLength(round + 1);
    }
  });
}

test('a hotkey that another program owns is named, and another is offered', async ({ open }) => {
  let rival;
  const { app, wallpaper } = await open({
    prepare(desktop) {
      rival = openX11KeyGrabber(desktop.env.DISPLAY);
      for (const key of ['PrintScreen', 'Shift+PrintScreen']) rival.grab(parseHotkey(key), () => undefined);
    },
  });
  try {
    const message = (await app.page('toast')).getByRole('alert');
    await expect(message).toContainText('owns PrintScreen. For “Region”, press Super+Shift+X.');
    await expect(message).toContainText('owns Shift+PrintScreen. For “All screens”, press Ctrl+Super+A.');
    await app.startSnip('ctrl+super+a');
    expectPartOf(await app.save(), wallpaper, { x: 0, y: 0, width: 1280, height: 720 });
  } finally {
    rival.close();
  }
});
