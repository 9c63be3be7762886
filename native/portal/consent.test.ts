import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { fakePortal, fakeService } from '../../e2e/support/desktops/fake-portal.ts';
import { startNewPortal } from '../../e2e/support/desktops/newer-desktops.ts';
import { startBus } from '../../e2e/support/desktops/test-bus.ts';
import { noise, writePng } from '../../e2e/support/pictures/pictures.ts';
import { openPortalCapture } from './capture.ts';

// An AppImage that a file manager has started. No desktop entry has this name.
vi.mock('./app-id.ts', async (original) => ({
  ...(await original()),
  ownAppId: async () => 'Blitsnip.AppImage',
}));

test.runIf(process.platform === 'linux')(
  'portal 1.21: the consent outlasts a restart, whatever the unit is called',
  async () => {
    const { env, file } = await startBus();
    const askers = [];
    await fakeService(env, 'org.freedesktop.impl.portal.PermissionStore', () => [
      'a{sas}',
      [...new Set(askers)].map((id) => [id, ['yes']]),
    ]);
    await startNewPortal(
      env,
      (id) => id === 'blitsnip',
      (_member, _body, appId) => {
        askers.push(appId);
        return [0, { uri: ['s', String(pathToFileURL(file))] }];
      },
    );
    const start = () => openPortalCapture({ ...env, XDG_CURRENT_DESKTOP: 'GNOME' });
    const prepare = () => writePng(noise({ width: 4, height: 4 }, 1), file);

    const { consent } = start();
    expect(await consent.isNeeded()).toBe(true);
    await prepare();
    await consent.ask(new AbortController().signal);

    const restarted = start();
    expect(await restarted.consent.isNeeded()).toBe(false);
    await prepare();
    await restarted.freeze();
    // The command has no window for GNOME to ask with, and so stays nameless.
    await prepare();
    await start().freeze();
    expect(askers).toEqual(['blitsnip', 'blitsnip', '']);
  },
);

test.runIf(process.platform === 'linux').each([
  ['1.16 knows the unit by no name', 1, false],
  ['1.18 knows it by its own', 2, true],
])('with a consent for nameless programs, portal %s', async (_portal, settings, isNeeded) => {
  const { env } = await startBus();
  await fakeService(env, 'org.freedesktop.impl.portal.PermissionStore', () => ['a{sas}', [['', ['yes']]]]);
  const lacksRegistry = () => {
    throw new Error('No such method');
  };
  await fakePortal(env, lacksRegistry, (portal) => (portal.endsWith('.Settings') ? settings : 2));
  expect(await openPortalCapture({ ...env, XDG_CURRENT_DESKTOP: 'GNOME' }).consent.isNeeded()).toBe(isNeeded);
});
