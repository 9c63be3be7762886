import { expect, test } from 'vitest';
import { appIdIn } from './app-id.ts';

test.each([
  ['app-gnome-blitsnip-4711.scope', 'blitsnip'],
  ['app-blitsnip-9f3ac0.scope', 'blitsnip'],
  ['app-blitsnip@autostart.service', 'blitsnip'],
  ['app-gnome-my\\x2dtool-12.scope', 'my-tool'],
  ['app-org.gnome.Terminal.slice/vte-spawn-1c2d.scope', ''],
  ['session-2.scope', ''],
])('a program in %s has the app id "%s"', (unit, id) => {
  expect(appIdIn(`0::/user.slice/user-1000.slice/user@1000.service/app.slice/${unit}\n`)).toBe(id);
});
